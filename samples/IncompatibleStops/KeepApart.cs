using WmcEvrp.Search;

namespace IncompatibleStops;

/// <summary>Food and chemicals never share a van. The violation is the number of stops that would have to leave.</summary>
internal sealed class KeepApart(Goods[] goods) : IRouteRule
{
    public string Name => "keep-apart";

    public double Measure(RouteView route)
    {
        int food = 0;
        int chemicals = 0;
        foreach (int stop in route.Stops)
        {
            food += goods[stop] == Goods.Food ? 1 : 0;
            chemicals += goods[stop] == Goods.Chemicals ? 1 : 0;
        }

        return Math.Min(food, chemicals);
    }
}
