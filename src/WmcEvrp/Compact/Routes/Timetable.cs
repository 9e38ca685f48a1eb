using System.Runtime.CompilerServices;

namespace WmcEvrp.Compact;

/// <summary>When a vehicle drives each leg of its route, which is what a charger has to know.</summary>
internal sealed class Timetable
{
    /// <summary>One entry for each leg, at the number of the node that it leaves.</summary>
    public NodeTimes[] Nodes { get; private set; } = [];

    /// <summary>
    /// When a vehicle that reaches the site at <paramref name="arrival"/> leaves it. A late vehicle is put back to the end of the window,
    /// so that one delay is counted once (Nagata, Bräysy and Dullaert 2010).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Serve(Problem problem, int site, double arrival, out double lateness)
    {
        ServiceWindows windows = problem.Windows;
        double start = Lanes.Max(arrival, windows.HasGaps ? windows.At(site, arrival).Opens : windows.Opens[site]);
        lateness = Problem.Above(start - windows.Deadlines[site]);
        return start - lateness + problem.Service[site];
    }

    public void Fill(Problem problem, RouteState route)
    {
        ReadOnlySpan<int> sites = route.Nodes;
        ReadOnlySpan<double> lengths = route.Lengths;
        Vehicle vehicle = route.Vehicle;
        if (Nodes.Length < sites.Length)
        {
            Nodes = new NodeTimes[2 * sites.Length];
        }

        NodeTimes[] nodes = Nodes;
        if (route.Itinerary is { } itinerary)
        {
            FillWithStations(problem, route, itinerary);
            AddCaution(problem, route);
            return;
        }

        double clock = route.Departure ?? Departures.Usual(problem, vehicle, route.Stops);
        for (int leg = 0; leg < lengths.Length; leg++)
        {
            ref NodeTimes node = ref nodes[leg];
            node.Departure = clock;
            node.Distance = lengths[leg];
            node.Use = vehicle.Consumption * node.Distance;
            node.Duration = problem.Roads.Duration(sites[leg], sites[leg + 1], node.Distance);
            clock = Serve(problem, sites[leg + 1], clock + node.Duration, out _);
        }

        AddCaution(problem, route);
        nodes[0].Use += vehicle.InitialUse;
    }

    /// <summary>Pads each leg's use, and sums the squares of the drives' durations. A wait for a window takes some of that away.</summary>
    private void AddCaution(Problem problem, RouteState route)
    {
        if (problem.Caution is not { } caution)
        {
            return;
        }

        double squares = 0;
        for (int leg = 0; leg <= route.Count; leg++)
        {
            ref NodeTimes node = ref Nodes[leg];
            node.Use = problem.PadsLegs ? caution.PaddedUse(node.Use, route.Vehicle.Type.Battery ?? double.PositiveInfinity) : node.Use;
            node.Squares = (float)squares;
            squares += node.Duration * node.Duration;
            double arrival = node.Departure + node.Duration;
            if (problem.Windows.At(route.Nodes[leg + 1], arrival).Opens - arrival is > 0 and double wait)
            {
                squares = Math.Pow(Problem.Above(Math.Sqrt(squares) - (wait / (CautionParameters.ForgivingWait * caution.Spread))), 2);
            }
        }
    }

    /// <summary>A planner knows no stations, so their energy is taken off the use of the legs that follow them.</summary>
    private void FillWithStations(Problem problem, RouteState route, Itinerary itinerary)
    {
        double clock = itinerary.Departure;
        double bought = 0;
        for (int leg = 0; leg < route.Lengths.Length; leg++)
        {
            ref NodeTimes node = ref Nodes[leg];
            double use = (route.Vehicle.Consumption * route.Lengths[leg]) + (leg == 0 ? route.Vehicle.InitialUse : 0);
            node.Departure = clock;
            node.Distance = route.Lengths[leg];
            node.Use = Problem.Above(use - bought);
            node.Duration = problem.Roads.Duration(route.Nodes[leg], route.Nodes[leg + 1], node.Distance);
            bought = Problem.Above(bought - use) + itinerary.AmountAfter(leg);
            clock = Serve(problem, route.Nodes[leg + 1], clock + node.Duration, out _) + itinerary.ChargingAfter(leg);
        }
    }
}

/// <summary>The leg that leaves one node of a route.</summary>
internal struct NodeTimes
{
    public double Departure;
    public double Distance;
    public double Duration;

    /// <summary>The energy that the vehicle uses. On the first leg it includes what the battery lacks at the departure.</summary>
    public double Use;

    /// <summary>Under a <see cref="Caution"/>, the departure's variance over the square of the spread.</summary>
    public float Squares;
}
