namespace WmcEvrp.Benchmarks.Soak;

/// <summary>Adds pickups, shipments and ride limits that a plan keeps. Each is in force in about a third of the days.</summary>
internal sealed class PlantedGoods
{
    private readonly Random _random;
    private readonly Site[] _sites;
    private readonly string[] _loads;
    private readonly List<Shipment> _shipments = [];

    /// <summary>A usual leg's duration and length, for the figures that no route decides.</summary>
    private readonly double _pace, _worth;

    private PlantedGoods(Random random, Instance open, double pace)
    {
        _random = random;
        _sites = [.. open.Sites];
        _loads = [.. _sites.SelectMany(site => site.Demands.Keys).Distinct().Concat(random.OneIn(4) ? ["samples"] : [])];
        _pace = pace;
        _worth = pace * open.Travel.Speed;
    }

    /// <summary>The instance has no capacities yet. Goods change no times, so the plan's timetable stays as it is.</summary>
    public static Instance AddTo(Random random, Instance open, Plan plan, double pace)
    {
        var goods = new PlantedGoods(random, open, pace);
        int[] leftOut = [.. plan.LeftOut(open)];
        if (random.OneIn(3))
        {
            goods.DrawPickups(Enumerable.Range(0, open.Sites.Count).Where(open.IsStop));
        }

        if (random.OneIn(3))
        {
            goods.DrawShipments([.. plan.Routes.Select(route => route.Stops.Where(open.IsStop).ToArray()), leftOut]);
        }

        if (random.OneIn(3))
        {
            goods.FitRides(open, PlanChecker.Check(open, plan).Schedule!, leftOut);
        }

        return open with { Sites = goods._sites, Shipments = goods._shipments };
    }

    private static bool Has(double main, IReadOnlyDictionary<string, double> named) => main > 0 || named.Count > 0;

    private double Amount() => _random.Pick(0, 1, 2, 5, 9, 0.35);

    private Dictionary<string, double> Amounts() =>
        _loads.Where(_ => _random.OneIn(3)).ToDictionary(load => load, _ => _random.Pick(1, 2, 0.35));

    private void DrawPickups(IEnumerable<int> stops)
    {
        int oneIn = _random.Pick(1, 2, 4);
        foreach (int stop in stops.Where(_ => _random.OneIn(oneIn)))
        {
            _sites[stop] = _sites[stop] with { Pickup = Amount(), Pickups = Amounts() };
        }
    }

    /// <summary>Pairs stops within each group: a route, or those left out. A pair is optional where its pickup was.</summary>
    private void DrawShipments(IReadOnlyList<int>[] groups)
    {
        int oneIn = _random.Pick(1, 2, 4);
        bool keepOwnGoods = _random.OneIn(2);
        foreach (IReadOnlyList<int> stops in groups)
        {
            int[] places = [.. Enumerable.Range(0, stops.Count)];
            _random.Shuffle(places);
            foreach (int[] pair in places.Chunk(2).Where(pair => pair.Length == 2 && _random.OneIn(oneIn)))
            {
                var shipment = new Shipment { Pickup = stops[pair.Min()], Delivery = stops[pair.Max()], Amount = Amount() };
                _shipments.Add(shipment with { Amounts = Amounts(), SkipCost = _sites[shipment.Pickup].SkipCost + _worth });
                foreach (int stop in pair.Select(place => stops[place]))
                {
                    _sites[stop] = _sites[stop] with { SkipCost = null, Demand = keepOwnGoods ? _sites[stop].Demand : 0 };
                }
            }
        }
    }

    /// <summary>Limits from the plan's own times, often with nothing to spare. Goods that it leaves out may have no chance.</summary>
    private void FitRides(Instance open, Schedule day, int[] leftOut)
    {
        int oneIn = _random.Pick(1, 2, 4);
        foreach (RouteSchedule route in day.Routes)
        {
            foreach (Visit visit in route.Visits.Where(visit => open.IsStop(visit.Site)))
            {
                LimitStop(visit.Site, visit.Start - route.Departure, route.Departure + route.Duration - visit.Departure);
            }
        }

        foreach (int stop in leftOut)
        {
            LimitStop(stop, Unplanned(), Unplanned());
        }

        ILookup<int, Visit> visits = day.Routes.SelectMany(route => route.Visits).ToLookup(visit => visit.Site);
        for (int index = 0; index < _shipments.Count; index++)
        {
            Shipment shipment = _shipments[index];
            double? ride = visits[shipment.Delivery].FirstOrDefault()?.Start - visits[shipment.Pickup].FirstOrDefault()?.Departure;
            _shipments[index] = shipment with { MaxRide = Limit(ride ?? Unplanned()) };
        }

        void LimitStop(int stop, double fromDeparture, double toEnd)
        {
            Site site = _sites[stop];
            double?[] rides = [Has(site.Demand, site.Demands) ? fromDeparture : null, Has(site.Pickup, site.Pickups) ? toEnd : null];
            _sites[stop] = site with { MaxRide = rides.Max() is { } longest ? Limit(longest) : null };
        }

        double? Limit(double ride) => _random.OneIn(oneIn) ? Math.Max(ride, 0.01 * _pace) * _random.Pick(1, 1, 1.1, 1.5) : null;

        double Unplanned() => _pace * _random.Between(0, 4);
    }
}
