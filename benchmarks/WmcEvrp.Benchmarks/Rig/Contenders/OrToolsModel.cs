using Google.OrTools.ConstraintSolver;

namespace WmcEvrp.Benchmarks.Rig.Contenders;

/// <summary>
/// An instance as an OR-Tools routing model, in whole numbers. Drives and services are rounded up and closing times down, so that its plans
/// pass the checker.
/// </summary>
internal sealed class OrToolsModel : IDisposable
{
    /// <summary>Distances go over as a matrix, since a call back into C# for each would slow the solver. This is 200 MB a copy.</summary>
    private const int MostSites = 5_000;

    /// <summary>For figures that are not whole. Rounding up then costs a route of 100 stops at most 0.01 of its time.</summary>
    private const int FineScale = 10_000;

    /// <summary>The end of a day that has none. Sums of such times stay far inside 64 bits.</summary>
    private const long Never = 1L << 50;

    private readonly Instance _instance;
    private readonly int[] _sites;
    private readonly RoutingIndexManager _indexes;

    public OrToolsModel(Instance instance)
    {
        _instance = instance;
        _sites = [.. Enumerable.Range(0, instance.Sites.Count)];
        Scale = Figures().All(double.IsInteger) ? 1 : FineScale;
        long[] changes = LoadChanges();
        long capacity = (long)instance.Vehicle.Capacity!.Value;

        // It needs a fleet size. Spare vehicles cost nothing in a plan, but each slows the search.
        int forTheLoad = (int)Math.Ceiling(1.2 * changes.Sum() / capacity) + 3;
        int vehicles = instance.Vehicle.Available ?? (HasWindows || HasShipments ? _sites.Length : forTheLoad);
        _indexes = new RoutingIndexManager(_sites.Length, vehicles, 0);
        Routing = new RoutingModel(_indexes);
        Routing.SetArcCostEvaluatorOfAllVehicles(Register((from, to) => Nearest(instance.Distance(from, to))));
        Routing.SetFixedCostOfAllVehicles(Nearest(instance.Vehicle.FixedCost));
        Routing.AddDimension(Routing.RegisterUnaryTransitVector(changes), 0, capacity, true, "load");
        if (HasWindows || HasShipments)
        {
            AddShipments(AddTime());
        }
    }

    public RoutingModel Routing { get; }

    /// <summary>What every distance, time and cost is multiplied by.</summary>
    public int Scale { get; }

    /// <summary>Savings suits capacity alone. Parallel cheapest insertion places both ends of a shipment at once.</summary>
    public FirstSolutionStrategy.Types.Value FirstSolution => HasWindows || HasShipments
        ? FirstSolutionStrategy.Types.Value.ParallelCheapestInsertion
        : FirstSolutionStrategy.Types.Value.Savings;

    private bool HasWindows => _instance.Sites.Any(site => site.Latest is not null);

    private bool HasShipments => _instance.Shipments.Count > 0;

    /// <summary>Whether the model has each of the instance's rules. Its one load counts either demands or shipments.</summary>
    public static bool CanHold(Instance instance)
    {
        IEnumerable<int> sites = Enumerable.Range(0, instance.Sites.Count);
        return instance.Sites.Count <= MostSites
            && instance.Vehicles is [{ Battery: null, Capacity: >= 1, DistanceCost: 1, TimeCost: 0, Available: not 0 } type]
            && type is { Returns: true, Underway: false, Earliest: 0, Latest: null, MaxDuration: null, MaxDistance: null }
            && instance.Sites.Skip(1).All(site => site is { Kind: SiteKind.Stop, SkipCost: null, Windows: [], Skills: [] })
            && instance.Sites.All(site => site is { Demands.Count: 0, Pickup: 0, Pickups.Count: 0, MaxRide: null })
            && instance.Sites.All(site => double.IsInteger(site.Demand) && (site.Demand == 0 || instance.Shipments.Count == 0))
            && instance.Shipments.All(goods => goods is { Amounts.Count: 0, MaxRide: null, SkipCost: null })
            && instance.Shipments.All(goods => double.IsInteger(goods.Amount))
            && sites.All(from => sites.All(to => double.IsFinite(instance.Duration(from, to))));
    }

    /// <summary>The routes, and their cost where it is not rounded.</summary>
    public Plan PlanOf(Assignment solution)
    {
        return new Plan
        {
            Cost = Scale == 1 ? solution.ObjectiveValue() : null,
            Routes = [.. Enumerable.Range(0, _indexes.GetNumberOfVehicles()).Select(RouteOf).Where(route => route.Stops.Count > 0)],
        };

        VehicleRoute RouteOf(int vehicle)
        {
            var stops = new List<int>();
            for (long index = Next(Routing.Start(vehicle)); !Routing.IsEnd(index); index = Next(index))
            {
                stops.Add(_indexes.IndexToNode(index));
            }

            return new VehicleRoute { Stops = stops };
        }

        long Next(long index) => solution.Value(Routing.NextVar(index));
    }

    public void Dispose()
    {
        Routing.Dispose();
        _indexes.Dispose();
    }

    /// <summary>Every figure that is scaled.</summary>
    private IEnumerable<double> Figures()
    {
        IEnumerable<double> costs = Roads(_instance.Distance).Append(_instance.Vehicle.FixedCost);
        IEnumerable<double> times = _instance.Sites.SelectMany(site => (double[])[site.Service, site.Earliest, site.Latest ?? 0]);
        return HasWindows ? costs.Concat(times).Concat(Roads(_instance.Duration)) : costs;

        IEnumerable<double> Roads(Func<int, int, double> figure) => _sites.SelectMany(_ => _sites, figure);
    }

    private long[] LoadChanges()
    {
        long[] changes = [0, .. _instance.Sites.Skip(1).Select(site => (long)site.Demand)];
        foreach (Shipment shipment in _instance.Shipments)
        {
            changes[shipment.Pickup] = (long)shipment.Amount;
            changes[shipment.Delivery] = -(long)shipment.Amount;
        }

        return changes;
    }

    private RoutingDimension AddTime()
    {
        IReadOnlyList<Site> sites = _instance.Sites;
        int transit = Register((from, to) => Up((from == 0 ? 0 : sites[from].Service) + _instance.Duration(from, to)));
        long dusk = Closing(sites[0]);
        Routing.AddDimension(transit, dusk, dusk, false, "time");
        RoutingDimension time = Routing.GetMutableDimension("time");
        foreach (int stop in _sites.Skip(1))
        {
            time.CumulVar(_indexes.NodeToIndex(stop)).SetRange(Up(sites[stop].Earliest), Closing(sites[stop]));
        }

        for (int vehicle = 0; vehicle < _indexes.GetNumberOfVehicles(); vehicle++)
        {
            time.CumulVar(Routing.Start(vehicle)).SetMin(Up(sites[0].Earliest));
        }

        return time;
    }

    /// <summary>The pair tells its pickup and delivery moves of a shipment, and the two constraints bind the other moves.</summary>
    private void AddShipments(RoutingDimension time)
    {
        Solver solver = Routing.solver();
        foreach (Shipment shipment in _instance.Shipments)
        {
            long pickup = _indexes.NodeToIndex(shipment.Pickup);
            long delivery = _indexes.NodeToIndex(shipment.Delivery);
            Routing.AddPickupAndDelivery(pickup, delivery);
            solver.Add(solver.MakeEquality(Routing.VehicleVar(pickup), Routing.VehicleVar(delivery)));
            solver.Add(solver.MakeLessOrEqual(time.CumulVar(pickup), time.CumulVar(delivery)));
        }
    }

    private int Register(Func<int, int, long> figure) =>
        Routing.RegisterTransitMatrix([.. _sites.Select(from => Array.ConvertAll(_sites, to => figure(from, to)))]);

    private long Nearest(double value) => (long)Math.Round(Scale * value);

    private long Up(double time) => (long)Math.Ceiling((Scale * time) - Statistics.RoundOff(time));

    private long Closing(Site site) => site.Latest is { } closes ? (long)((Scale * closes) + Statistics.RoundOff(closes)) : Never;
}
