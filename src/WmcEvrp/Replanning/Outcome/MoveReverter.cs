namespace WmcEvrp.Replanning;

/// <summary>
/// Gives stops back to their old drivers wherever the plan then keeps every rule and costs no more. The search sees no difference between
/// plans of one cost, but drivers do.
/// </summary>
internal sealed class MoveReverter
{
    /// <summary>The checker is given about this many sites in all, so that a large day is not held up.</summary>
    private const int MostSitesChecked = 20_000;

    /// <summary>However large the day, it checks this many plans.</summary>
    private const int FewestChecks = 4;

    /// <summary>A cost that is higher by this share is the same, but for rounding.</summary>
    private const double RoundingShare = 1e-12;

    private readonly Remainder _rest;
    private readonly Instance _instance;
    private readonly double _highestCost;
    private int _checksLeft;
    private Plan _plan;
    private DriverMatching _matching;

    public MoveReverter(Remainder rest, Plan plan)
    {
        _rest = rest;
        _instance = rest.Instance;
        _highestCost = plan.Cost!.Value * (1 + RoundingShare);
        _checksLeft = Math.Max(FewestChecks, MostSitesChecked / _instance.Sites.Count);
        _plan = plan;
        _matching = new DriverMatching(rest, plan);
    }

    /// <summary>The plan, with the routes of the old plan's vehicles first and in their order.</summary>
    public Plan Run()
    {
        bool hasChanged = true;
        while (hasChanged)
        {
            hasChanged = false;
            for (int driver = 0; driver < _rest.OldRoutes.Length; driver++)
            {
                hasChanged |= GiveBack(driver);
            }
        }

        var editable = EditablePlan.Of(_instance, _plan);
        EditablePlan.Route[] routes =
            [.. editable.Routes.Zip(_matching.Drivers).OrderBy(own => own.Second ?? int.MaxValue).Select(own => own.First)];
        editable.Routes.Clear();
        editable.Routes.AddRange(routes);
        return PlanChecker.Complete(_instance, editable.ToPlan(_instance) with { Status = _plan.Status });
    }

    /// <summary>Tries all that the driver has swapped with each other one, and then each stop or shipment on its own.</summary>
    private bool GiveBack(int driver)
    {
        bool hasChanged = false;
        foreach (int? other in Lost(driver).Select(DriverOf).Distinct().ToArray())
        {
            IEnumerable<int> gained = other is { } old ? Lost(old).Where(stop => DriverOf(stop) == driver) : [];
            hasChanged |= Try([.. Lost(driver).Where(stop => DriverOf(stop) == other), .. gained]);
        }

        foreach (int stop in Lost(driver).Where(stop => _instance.ShipmentAt(stop)?.Delivery != stop).ToArray())
        {
            hasChanged |= Try(_instance.ShipmentAt(stop) is { } shipment ? [stop, shipment.Delivery] : [stop]);
        }

        return hasChanged;
    }

    private int? DriverOf(int stop) => _matching.Drivers[_matching.RouteAt(stop)!.Value];

    private IEnumerable<int> OldStops(int driver) => _rest.OldRoutes[driver]?.Calls.Select(call => call.Site).Where(_instance.IsStop) ?? [];

    /// <summary>A driver's old stops that others now serve, in their old order.</summary>
    private IEnumerable<int> Lost(int driver) => _matching.RouteOf(driver) is { } own
        ? OldStops(driver).Where(stop => _matching.RouteAt(stop) is { } route && route != own)
        : [];

    private bool Try(int[] stops)
    {
        if (_checksLeft == 0 || stops.Length == 0 || Array.Exists(stops, stop => HomeOf(stop) is null) || !MayCostNoMore(stops))
        {
            return false;
        }

        _checksLeft--;
        var editable = EditablePlan.Of(_instance, _plan);
        Move(stops, route => editable.Routes[route].Calls);
        Plan edited = editable.ToPlan(_instance) with { Status = _plan.Status };
        PlanCheck check = PlanChecker.Judge(_instance, edited, allowsPartial: _plan.Status == PlanStatus.Partial);
        if (check is not { IsValid: true, Schedule: { } schedule } || schedule.Cost.Total > _highestCost)
        {
            return false;
        }

        _plan = edited;
        _matching = new DriverMatching(_rest, edited);
        return true;
    }

    private int OldDriverOf(int stop) => _rest.Situation.DriverOf[_rest.Sites.OriginOf(stop)!.Value]!.Route;

    /// <summary>The route that a stop's old driver has now, if any.</summary>
    private int? HomeOf(int stop) => _matching.RouteOf(OldDriverOf(stop));

    /// <summary>Each stop goes behind the nearest of its old predecessors that its driver has.</summary>
    private void Move(int[] stops, Func<int, List<EditablePlan.Call>> callsOf)
    {
        foreach (int stop in stops)
        {
            callsOf(_matching.RouteAt(stop)!.Value).RemoveAll(call => call.Site == stop);
            List<EditablePlan.Call> calls = callsOf(HomeOf(stop)!.Value);
            int place = OldStops(OldDriverOf(stop)).TakeWhile(site => site != stop).Reverse()
                .Select(site => calls.FindIndex(call => call.Site == site) + 1).FirstOrDefault(behind => behind > 0);
            calls.Insert(place, new EditablePlan.Call(stop, null));
        }
    }

    /// <summary>Spares the checker a move that adds to the cost of the vehicles' distance, and frees no vehicle.</summary>
    private bool MayCostNoMore(int[] stops)
    {
        Dictionary<int, List<EditablePlan.Call>> edited = stops
            .SelectMany(stop => new[] { _matching.RouteAt(stop)!.Value, HomeOf(stop)!.Value })
            .Distinct()
            .ToDictionary(route => route, route => _plan.Routes[route].Stops.Select(site => new EditablePlan.Call(site, null)).ToList());
        double before = edited.Sum(route => Driving(route.Key, route.Value));
        Move(stops, route => edited[route]);
        return edited.Values.Any(calls => calls.Count == 0)
            || edited.Sum(route => Driving(route.Key, route.Value)) <= before + Tolerance.Of(before);
    }

    private double Driving(int route, List<EditablePlan.Call> calls)
    {
        VehicleType type = _instance.Vehicles[_plan.Routes[route].Type];
        int[] home = type.Returns ? [type.End ?? type.Start] : [];
        int[] path = [type.Start, .. calls.Select(call => call.Site), .. home];
        return type.DistanceCost * path.Zip(path.Skip(1), _instance.Distance).Sum();
    }
}
