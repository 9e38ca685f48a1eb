using WmcEvrp.Search;

namespace IncompatibleStops;

/// <summary>The same rule, which keeps a route's count of each kind of goods.</summary>
internal sealed class FastKeepApart(Goods[] goods) : IPricedByRoute
{
    public string Name => "keep-apart";

    public int FigureCount => 3;

    public double Measure(RouteView route) => Summarize(route, stackalloc double[FigureCount]);

    public double Summarize(RouteView route, Span<double> figures)
    {
        figures.Clear();
        foreach (int stop in route.Stops)
        {
            figures[(int)goods[stop]]++;
        }

        return Math.Min(figures[(int)Goods.Food], figures[(int)Goods.Chemicals]);
    }

    public double MeasureWith(ReadOnlySpan<double> figures, int site) => Math.Min(
        figures[(int)Goods.Food] + (goods[site] == Goods.Food ? 1 : 0),
        figures[(int)Goods.Chemicals] + (goods[site] == Goods.Chemicals ? 1 : 0));
}
