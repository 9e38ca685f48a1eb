using WmcEvrp.Search;

namespace WmcEvrp.Benchmarks.Soak;

/// <summary>A user's rule on the timetable: how long after they are due the services start, in all.</summary>
internal sealed class Lateness(double[] due, bool isCost) : IRouteRule
{
    public string Name => "lateness";

    public bool IsCost => isCost;

    public double Measure(RouteView route)
    {
        ReadOnlySpan<double> starts = route.Starts;
        double late = 0;
        for (int index = 0; index < starts.Length; index++)
        {
            late += Math.Max(0, starts[index] - due[route.Stops[index]]);
        }

        return late;
    }
}
