using WmcEvrp.Search;

namespace WmcEvrp.Benchmarks.OwnRules;

/// <summary>The built-in load rule as a user would write it, in the easy form.</summary>
internal class Overload(double[] demand, double capacity) : IRouteRule
{
    public string Name => "overload";

    public double Measure(RouteView route) => Excess(Load(route));

    protected double Excess(double load) => Math.Max(0, load - capacity);

    protected double DemandOf(int site) => demand[site];

    protected double Load(RouteView route)
    {
        double load = 0;
        foreach (int stop in route.Stops)
        {
            load += demand[stop];
        }

        return load;
    }
}

/// <summary>The same in the fast form, whose one figure is the route's load.</summary>
internal sealed class FastOverload(double[] demand, double capacity) : Overload(demand, capacity), IPricedByRoute
{
    public int FigureCount => 1;

    public double Summarize(RouteView route, Span<double> figures) => Excess(figures[0] = Load(route));

    public double MeasureWith(ReadOnlySpan<double> figures, int site) => Excess(figures[0] + DemandOf(site));
}
