using WmcEvrp.Search;

namespace SoftWindows;

/// <summary>Each minute by which service starts after a stop is due costs 2.</summary>
internal sealed class Lateness(double[] due) : IRouteRule
{
    public string Name => "lateness";

    public bool IsCost => true;

    public double Measure(RouteView route)
    {
        double minutes = 0;
        for (int index = 0; index < route.Stops.Length; index++)
        {
            minutes += Math.Max(0, route.Starts[index] - due[route.Stops[index]]);
        }

        return 2 * minutes;
    }
}
