using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>A route as the search would drive it, for a user's rule to look at.</summary>
internal sealed class PlannedDrive(Problem problem) : RouteDrive(problem.Instance)
{
    /// <summary>When the routes in view leave, where that is not <see cref="Departures.Usual"/>.</summary>
    public double? Leaves { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RouteView View(Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        IsTimed = false;
        return new RouteView(this, vehicle.Index, stops);
    }

    public override double LengthOf(int type, ReadOnlySpan<int> stops)
    {
        RefuseStations("length");
        return problem.Roads.LengthOf(problem.Vehicles[type], stops);
    }

    protected override void Time(int type, ReadOnlySpan<int> stops)
    {
        RefuseStations("times");
        Vehicle vehicle = problem.Vehicles[type];
        double origin = problem.Clock.Origin;
        double clock = Leaves ?? Departures.Usual(problem, vehicle, stops);
        Departure = origin + clock;
        int from = vehicle.Start;
        for (int index = 0; index < stops.Length; index++)
        {
            int site = stops[index];
            double arrival = clock + problem.Roads.Duration(from, site);
            double start = Lanes.Max(arrival, problem.Windows.At(site, arrival).Opens);
            Arrivals[index] = origin + arrival;
            Starts[index] = origin + start;
            clock = start + problem.Service[site];
            from = site;
        }

        End = origin + clock + problem.Roads.Duration(from, vehicle.End);
    }

    private void RefuseStations(string figure)
    {
        if (problem.Stations is not null)
        {
            throw new InputException(
                "stations", $"they are placed after a rule has judged a route, so no rule may read its {figure}. Use only the stops");
        }
    }
}
