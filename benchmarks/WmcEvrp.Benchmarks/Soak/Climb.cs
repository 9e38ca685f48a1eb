using WmcEvrp.Search;

namespace WmcEvrp.Benchmarks.Soak;

/// <summary>A user's rule on the order of the stops, in the easy form: the height gained between stops, beyond an allowance.</summary>
internal class Climb(double[] heights, double allowance, bool isCost) : IRouteRule
{
    public string Name => "climb";

    public bool IsCost => isCost;

    public double Measure(RouteView route) => Excess(Total(route.Stops));

    protected double Excess(double climb) => Math.Max(0, climb - allowance);

    /// <summary>A route's start and end are given as -1, and add nothing.</summary>
    protected double Rise(int from, int to) => from < 0 || to < 0 ? 0 : Math.Max(0, heights[to] - heights[from]);

    protected double Total(ReadOnlySpan<int> stops)
    {
        double climb = 0;
        for (int index = 1; index < stops.Length; index++)
        {
            climb += Rise(stops[index - 1], stops[index]);
        }

        return climb;
    }
}

/// <summary>The same in the fast form. A leg's figures are its two ends, and the climb of the other legs.</summary>
internal sealed class FastClimb(double[] heights, double allowance, bool isCost) : Climb(heights, allowance, isCost), IPricedByLeg
{
    public int FigureCount => 3;

    public void Summarize(RouteView route, Span<double> figures)
    {
        double total = Total(route.Stops);
        for (int leg = 0; leg <= route.Stops.Length; leg++)
        {
            int from = leg == 0 ? -1 : route.Stops[leg - 1];
            int to = leg == route.Stops.Length ? -1 : route.Stops[leg];
            figures[FigureCount * leg] = from;
            figures[(FigureCount * leg) + 1] = to;
            figures[(FigureCount * leg) + 2] = total - Rise(from, to);
        }
    }

    public double MeasureWith(ReadOnlySpan<double> figures, in LegInsertion insertion) =>
        Excess(figures[2] + Rise((int)figures[0], insertion.Site) + Rise(insertion.Site, (int)figures[1]));
}
