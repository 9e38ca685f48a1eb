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

    /// <summary>The energy that a route with no stations lacks, summed over each time that its battery runs out.</summary>
    /// <param name="route">The route that was filled in.</param>
    /// <param name="escorts">For each leg, an index into <paramref name="rates"/>.</param>
    /// <param name="rates">The rates at which escorts charge.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ShortfallWith(RouteState route, int[] escorts, double[] rates)
    {
        NodeTimes[] legs = Nodes;
        double battery = route.Vehicle.Battery;
        double spent = 0;
        double shortfall = 0;
        for (int leg = 0; leg <= route.Count; leg++)
        {
            spent = Problem.Above(spent + legs[leg].Use - (rates[escorts[leg]] * legs[leg].Duration));
            double lacking = Problem.Above(spent - battery);
            shortfall += lacking;
            spent -= lacking;
        }

        return shortfall;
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
        Itinerary? itinerary = route.Itinerary;
        double clock = itinerary?.Departure ?? route.Departure ?? Departures.Usual(problem, vehicle, route.Stops);

        // The inner loop drives to the next charge, or to the end, so that a route with no stations is not asked about them on each leg.
        int leg = 0;
        while (leg < lengths.Length)
        {
            for (int last = itinerary?.NextChargingLeg(leg) ?? route.Count; leg <= last; leg++)
            {
                ref NodeTimes node = ref nodes[leg];
                node.Departure = clock;
                node.Distance = lengths[leg];
                node.Use = vehicle.Consumption * node.Distance;
                node.Duration = problem.Roads.Duration(sites[leg], sites[leg + 1], node.Distance);
                clock = Serve(problem, sites[leg + 1], clock + node.Duration, out _);
            }

            clock += itinerary?.ChargingAfter(leg - 1) ?? 0;
        }

        AllowForRisk(problem, route);
        nodes[0].Use += vehicle.InitialUse;
        if (itinerary is not null)
        {
            DeductCharges(itinerary, lengths.Length);
        }
    }

    /// <summary>
    /// On a day that varies, pads each leg's use and works out how uncertain each departure is. Each drive adds to that uncertainty, and a
    /// wait for a window absorbs some of it.
    /// </summary>
    private void AllowForRisk(Problem problem, RouteState route)
    {
        if (problem.RiskPolicy is not { } policy)
        {
            return;
        }

        double squares = 0;
        for (int leg = 0; leg <= route.Count; leg++)
        {
            ref NodeTimes node = ref Nodes[leg];
            node.Use = problem.PadsLegs ? policy.PaddedUse(node.Use, route.Vehicle.Type.Battery ?? double.PositiveInfinity) : node.Use;
            node.Squares = (float)squares;
            squares += node.Duration * node.Duration;
            double arrival = node.Departure + node.Duration;
            if (problem.Windows.At(route.Nodes[leg + 1], arrival).Opens - arrival is > 0 and double wait)
            {
                squares = Math.Pow(Problem.Above(Math.Sqrt(squares) - (wait / (RiskParameters.ForgivingWait * policy.Spread))), 2);
            }
        }
    }

    /// <summary>A planner knows no stations, so their energy is taken off the use of the legs that follow them.</summary>
    private void DeductCharges(Itinerary itinerary, int legs)
    {
        double bought = 0;
        for (int leg = 0; leg < legs; leg++)
        {
            double use = Nodes[leg].Use;
            Nodes[leg].Use = Problem.Above(use - bought);
            bought = Problem.Above(bought - use) + itinerary.AmountAfter(leg);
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

    /// <summary>Under a <see cref="RiskPolicy"/>, the departure's variance divided by the square of the spread.</summary>
    public float Squares;
}
