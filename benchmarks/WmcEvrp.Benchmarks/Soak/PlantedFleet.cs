namespace WmcEvrp.Benchmarks.Soak;

/// <summary>Draws a real fleet's day around a random plan. Each rule is in force in about half of them.</summary>
internal sealed class PlantedFleet
{
    private const int MostStops = 40;

    private static readonly string[] Skills = ["lift", "nurse", "keys"];
    private static readonly string[] Loads = ["cold", "frozen"];

    private readonly Random _random;
    private readonly int[] _depots;
    private readonly int[] _stops;
    private readonly List<VehicleType> _vehicles = [];
    private readonly List<ChargerType> _chargers = [];
    private readonly List<VehicleRoute> _routes = [];
    private readonly List<ChargerTour> _tours = [];
    private readonly Instance _landscape;
    private readonly Site[] _sites;
    private readonly PlantedStations _stations;

    /// <summary>A usual leg's duration, which shifts and windows are drawn in.</summary>
    private readonly double _pace;

    private PlantedFleet(Random random, int stations)
    {
        _random = random;
        int otherDepots = random.Pick(0, 0, 1, 3);
        int[] sites = [.. Enumerable.Range(1, otherDepots + stations + random.Next(1, 1 + random.Pick(5, 12, MostStops)))];
        random.Shuffle(sites);
        _depots = [0, .. sites[..otherDepots]];
        _stops = sites[otherDepots..^stations];
        _stations = new PlantedStations(random, sites[^stations..], _routes, _tours);
        DrawRoutes();
        _stations.DrawCalls();
        DrawTours();
        _stations.DrawRefills();
        (int From, int To)[] needed = [.. _routes.SelectMany(Legs), .. _tours.Select(DriveHome), .. _stations.Detours];
        _landscape = Landscape.Draw(random, sites.Length + 1, needed);
        _sites = [.. _landscape.Sites];
        _pace = needed.Select(leg => _landscape.Duration(leg.From, leg.To)).DefaultIfEmpty().Average() is > 0 and double mean ? mean : 1;
    }

    public static PlantedInstance Draw(Random random)
    {
        var day = new PlantedFleet(random, random.OneIn(2) ? random.Pick(1, 2, 5) : 0);
        day.DrawRates();
        day.DrawShifts();
        day.DrawNeeds();
        day._stations.Equip(day._landscape with { Vehicles = day._vehicles, Chargers = day._chargers }, day._sites);
        if (random.OneIn(2))
        {
            day.DrawWindows();
        }

        var plan = new Plan { Routes = day._routes, Chargers = day._tours };
        Instance open = day._landscape with { Sites = day._sites, Vehicles = day._vehicles, Chargers = day._chargers };
        open = PlantedGoods.AddTo(random, day._stations.WithHours(open, plan, day._pace), plan, day._pace);
        return PlantedInstance.Around(random, new FleetLimits(random, open, plan).Fit(), plan);
    }

    private IEnumerable<(int From, int To)> Legs(VehicleRoute route)
    {
        VehicleType type = _vehicles[route.Type];
        int[] path = type.Returns ? [type.Start, .. route.Stops, type.End ?? type.Start] : [type.Start, .. route.Stops];
        return path.Zip(path.Skip(1));
    }

    private (int From, int To) DriveHome(ChargerTour tour) =>
        (Legs(_routes[tour.Escorts[0].Route]).Last().To, _chargers[tour.Type].End ?? _chargers[tour.Type].Start);

    /// <summary>The types' depots, and the routes. A stop that is on none becomes optional.</summary>
    private void DrawRoutes()
    {
        bool mayStayOut = _random.OneIn(2);
        int types = _random.Pick(1, 2, 3, 5);
        _vehicles.AddRange(Enumerable.Range(0, types).Select(_ => NewType()));
        int[] served = _random.OneIn(2) ? _stops : [.. _stops.Where(_ => !_random.OneIn(4))];
        _routes.AddRange(served.Chunk(_random.Next(1, 1 + _random.Pick(3, 8, MostStops)))
            .Select(stops => new VehicleRoute { Stops = stops, Type = _random.Next(types) }));
        for (int underway = _random.Pick(0, 0, 0, 1, 2); underway > 0; underway--)
        {
            int taken = _routes.FindIndex(route => route.Type < types);
            if (taken >= 0 && _random.OneIn(2))
            {
                _routes[taken] = _routes[taken] with { Type = _vehicles.Count };
            }
            else
            {
                _routes.Add(new VehicleRoute { Stops = [], Type = _vehicles.Count });
            }

            _vehicles.Add(NewType() with { Underway = true });
        }

        VehicleType NewType()
        {
            var type = new VehicleType { Start = _random.Pick(_depots) };
            return mayStayOut && _random.OneIn(2) ? type with { Returns = false } : type with { End = OtherEnd() };
        }
    }

    /// <summary>A charger rides along all of some routes, from its vehicle's depot, so that it keeps any margin.</summary>
    private void DrawTours()
    {
        int oneIn = _random.Pick(1, 1, 2, int.MaxValue);
        foreach ((int index, VehicleRoute route) in _routes.Index().Where(route => route.Item.Stops.Count > 0 && _random.OneIn(oneIn)))
        {
            int start = _vehicles[route.Type].Start;
            int type = _chargers.FindLastIndex(charger => charger.Start == start);
            if (type < 0 || _random.OneIn(4))
            {
                type = _chargers.Count;
                _chargers.Add(new ChargerType { ChargeRate = 1, Start = start, End = OtherEnd() });
            }

            _tours.Add(new() { Type = type, Escorts = [.. Legs(route).Select((_, leg) => new Escort(index, leg))] });
        }

        if (_random.OneIn(4))
        {
            _chargers.Add(new ChargerType { ChargeRate = 1, Start = _random.Pick(_depots) });
        }
    }

    private int? OtherEnd() => _random.OneIn(3) ? _random.Pick(_depots) : null;

    private void DrawRates()
    {
        VehicleType usual = _landscape.Vehicle;
        bool paysTime = _random.OneIn(2);
        for (int type = 0; type < _vehicles.Count; type++)
        {
            _vehicles[type] = _vehicles[type] with
            {
                Consumption = usual.Consumption * _random.Pick(1, 1, 0.6, 1.5),
                DistanceCost = usual.DistanceCost * _random.Pick(1, 1, 0.5, 2),
                FixedCost = usual.FixedCost * _random.Pick(1, 1, 0.3, 2),
                TimeCost = paysTime ? _landscape.Travel.Speed * _random.Pick(0, 0.25, 1, 4) : 0,
            };
        }

        ChargerType charger = _landscape.Charger ?? new() { ChargeRate = _landscape.Travel.Speed };
        for (int type = 0; type < _chargers.Count; type++)
        {
            _chargers[type] = charger with
            {
                Start = _chargers[type].Start,
                End = _chargers[type].End,
                ChargeRate = charger.ChargeRate * _random.Pick(1, 1, 0.5, 2),
                FixedCost = charger.FixedCost * _random.Pick(1, 1, 0.5, 3),
                Margin = _pace * _random.Pick(0, 0, 0.2, 2),
            };
        }
    }

    /// <summary>When depots, vehicles and chargers open, and when each route leaves.</summary>
    private void DrawShifts()
    {
        double dawn = _random.Pick(0, 0, 480.5);
        double stagger = _pace * _random.Pick(0, 0, 1, 6);
        double leeway = _pace * _random.Pick(0, 0, 1, 10);
        foreach (int depot in _depots)
        {
            _sites[depot] = _sites[depot] with { Kind = SiteKind.Depot, Earliest = dawn + Sometimes(stagger) };
        }

        for (int type = 0; type < _vehicles.Count; type++)
        {
            VehicleType shifted = _vehicles[type] with { Earliest = stagger > 0 ? dawn + Sometimes(stagger) : 0 };
            _vehicles[type] = leeway == 0 || _random.OneIn(4) ? shifted : shifted with { LatestDeparture = Opening(shifted) + leeway };
        }

        for (int route = 0; route < _routes.Count; route++)
        {
            VehicleType type = _vehicles[_routes[route].Type];
            _routes[route] = _routes[route] with { Departure = Opening(type) + (type.LatestDeparture is null ? 0 : Sometimes(leeway)) };
        }

        foreach (IGrouping<int, ChargerTour> tours in _tours.GroupBy(tour => tour.Type).Where(_ => stagger > 0))
        {
            double first = tours.Min(tour => _routes[tour.Escorts[0].Route].Departure!.Value);
            _chargers[tours.Key] = _chargers[tours.Key] with { Earliest = Math.Max(0, first - Sometimes(stagger)) };
        }

        double Opening(VehicleType type) => Math.Max(type.Earliest, _sites[type.Start].Earliest);

        double Sometimes(double most) => _random.OneIn(2) ? 0 : _random.Between(0, most);
    }

    /// <summary>Skills, named loads and skip costs. A stop on no route may need what no vehicle has.</summary>
    private void DrawNeeds()
    {
        string[] skills = _random.OneIn(2) ? Skills : [];
        string[] loads = Loads[.._random.Pick(0, 0, 1, 2)];
        bool hasOptions = _random.OneIn(2);
        double worth = _pace * _landscape.Travel.Speed;
        for (int type = 0; type < _vehicles.Count; type++)
        {
            _vehicles[type] = _vehicles[type] with { Skills = [.. skills.Where(_ => _random.OneIn(2))] };
        }

        foreach (int stop in _stops)
        {
            VehicleRoute? route = _routes.Find(route => route.Stops.Contains(stop));
            _sites[stop] = _sites[stop] with
            {
                Skills = [.. (route is null ? skills : _vehicles[route.Type].Skills).Where(_ => _random.OneIn(3))],
                Demands = loads.Where(_ => _random.OneIn(3)).ToDictionary(load => load, _ => _random.Pick(1, 2, 0.35)),
                SkipCost = route is null || (hasOptions && _random.OneIn(2)) ? worth * _random.Pick(0, 0.3, 1, 3, 100) : null,
            };
        }
    }

    private void DrawWindows()
    {
        double width = _pace * _random.Pick(0, 1, 5, 20);
        bool haveSeveral = _random.OneIn(2);
        foreach (VehicleRoute route in _routes)
        {
            double time = route.Departure!.Value;
            int calls = 0;
            foreach ((int from, int to) in Legs(route).Take(route.Stops.Count))
            {
                double arrival = time + _landscape.Duration(from, to);
                if (_sites[to].ChargeRate is { } rate)
                {
                    time = arrival + _sites[to].Service + (route.Charges[calls++] / rate);
                    continue;
                }

                double opens = Math.Max(0, arrival + (width * _random.Between(-1, 0.2)));
                double starts = Math.Max(arrival, opens);
                var kept = new TimeWindow(opens, starts + (width * _random.NextDouble()));
                _sites[to] = haveSeveral && _random.OneIn(2)
                    ? _sites[to] with { Windows = AmongOthers(kept, arrival) }
                    : _sites[to] with { Earliest = kept.Opens, Latest = _random.OneIn(5) ? null : kept.Closes };
                time = starts + _sites[to].Service;
            }
        }

        foreach (int stop in _stops.Except(_routes.SelectMany(route => route.Stops)))
        {
            _sites[stop] = _sites[stop] with { Latest = _random.OneIn(2) ? null : _sites[0].Earliest + (_pace * _random.Between(0, 4)) };
        }
    }

    /// <summary>A window after one that the route has missed, or before a later one, or both.</summary>
    private TimeWindow[] AmongOthers(TimeWindow kept, double arrival)
    {
        // The checker's tolerance grows with the time, and must not let the missed window pass.
        double gap = (_pace * _random.Between(0.1, 2)) + (1e-4 * Math.Max(1, kept.Closes));
        double missed = Math.Min(kept.Opens, arrival) - gap;
        TimeWindow[] before = missed >= 0 && !_random.OneIn(3) ? [new(Math.Max(0, missed - _pace), missed)] : [];
        TimeWindow[] after = _random.OneIn(3) ? [] : [new(kept.Closes + gap, kept.Closes + gap + _pace)];
        return [.. before, kept, .. after];
    }
}
