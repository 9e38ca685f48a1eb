using System.Numerics;
using System.Runtime.CompilerServices;
using WmcEvrp.Charging;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Tells the scan where a route has no time to charge for one more stop, even with the fastest station at every site.
/// For each node it keeps the time at which the battery could be full again: each leg adds its drive, and the time to charge what it uses.
/// A vehicle need not arrive full, so that time may pass the end of each window by as much as one full charge takes.
/// </summary>
internal sealed class ChargingClock(Problem problem)
{
    private readonly Times?[] _times = new Times[problem.RouteSlots];
    private readonly double _timePerEnergy = 1 / problem.Stations!.FastestRate;

    /// <summary>Adds to each place the energy that it leaves no time for, at a price in units of distance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void PriceLegs(int site, InsertionPlaces places, double energyPrice)
    {
        Vector<float> timePerUnit = new(places.TimePerUnit);
        Vector<float> opens = new((float)Problem.Above(problem.Windows.Opens[site]));
        Vector<float> service = new((float)problem.Service[site]);
        Vector<float> price = new((float)(energyPrice * problem.Stations!.FastestRate));
        places.BeginLegPrices();
        foreach ((int slot, _, int firstBlock) in places.Entries)
        {
            RouteState route = places.Route(slot);
            Vehicle vehicle = route.Vehicle;
            if (!route.IsUsed || !vehicle.CanRunOut)
            {
                continue;
            }

            Times times = TimesOf(route);
            Vector<float> perDistance = new((float)(_timePerEnergy * vehicle.Consumption));
            Vector<float> closes = new(Lanes.Finite(problem.Windows.Deadlines[site] + (_timePerEnergy * vehicle.Battery)));
            for (int leg = 0, block = firstBlock; leg <= route.Count; leg += Lanes.Count, block++)
            {
                Vector<float> there = (places.Durations.There(block) * timePerUnit) + (places.Distances.There(block) * perDistance);
                Vector<float> onward = (places.Durations.Onward(block) * timePerUnit) + (places.Distances.Onward(block) * perDistance);
                Vector<float> start = Lanes.Max(Lanes.Load(times.Leaving, leg) + there, opens);
                Vector<float> lateHere = Lanes.Above(start - closes);
                Vector<float> lateAfter = Lanes.Above(start - lateHere + service + onward - Lanes.Load(times.Deadlines, leg + 1));
                places.AddPrices(block, price * (lateHere + lateAfter));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Times TimesOf(RouteState route)
    {
        Times times = _times[route.Slot] ??= new Times();
        if (!times.HoldsFor(route))
        {
            Fill(times, route);
        }

        return times;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(Times times, RouteState route)
    {
        ReadOnlySpan<int> nodes = route.Nodes;
        Vehicle vehicle = route.Vehicle;
        times.Reset(route);
        double fullCharge = _timePerEnergy * vehicle.Battery;
        double clock = vehicle.Opens + (_timePerEnergy * vehicle.InitialUse);
        for (int node = 1; node < nodes.Length; node++)
        {
            times.Leaving[node - 1] = (float)clock;
            clock += TimeToDriveAndCharge(route, node - 1);
            times.Deadlines[node] = (float)clock;
            clock = Lanes.Min(Lanes.Max(clock, problem.Windows.Opens[nodes[node]]), problem.Windows.Deadlines[nodes[node]] + fullCharge);
            clock += problem.Service[nodes[node]];
        }

        // On a route that is late already, an arrival adds to that only once it is later than it is now.
        double latest = vehicle.LatestEnd + fullCharge;
        for (int node = nodes.Length - 1; node > 0; node--)
        {
            latest = Lanes.Min(latest - problem.Service[nodes[node]], problem.Windows.Deadlines[nodes[node]] + fullCharge);
            times.Deadlines[node] = Lanes.Max(times.Deadlines[node], Lanes.Finite(latest));
            latest -= TimeToDriveAndCharge(route, node - 1);
        }
    }

    private double TimeToDriveAndCharge(RouteState route, int leg) =>
        problem.Roads.Duration(route.Nodes[leg], route.Nodes[leg + 1], route.Lengths[leg])
            + (_timePerEnergy * route.Vehicle.Consumption * route.Lengths[leg]);

    /// <summary>For each node, the time at which the battery could be full: on leaving, and the latest allowed on arrival.</summary>
    private sealed class Times : RouteCache
    {
        public float[] Leaving { get; private set; } = [];

        public float[] Deadlines { get; private set; } = [];

        public void Reset(RouteState route)
        {
            Remember(route);
            if (Leaving.Length < route.Nodes.Length + Lanes.Count)
            {
                Leaving = new float[(2 * route.Nodes.Length) + Lanes.Count];
                Deadlines = new float[Leaving.Length];
            }
        }
    }
}
