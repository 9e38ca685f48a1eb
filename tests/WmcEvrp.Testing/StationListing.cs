namespace WmcEvrp.Testing;

/// <summary>
/// The cheapest way to drive an instance's stops in their order, by trying every station, escort and whole amount at every point. It
/// shares nothing with the labels, and only remembers the states that it has met.
/// </summary>
public sealed class StationListing(Instance instance, double escortRate = 0, double escortPrice = 0)
{
    private const int MostCallsInARow = 3;

    private readonly VehicleType _vehicle = instance.Vehicle;
    private readonly int[] _stops = SitesOf(instance, SiteKind.Stop);
    private readonly int[] _stations = SitesOf(instance, SiteKind.Station);
    private readonly Dictionary<State, double> _known = [];

    /// <summary>The sites of a kind, without the depot.</summary>
    public static int[] SitesOf(Instance instance, SiteKind kind) =>
        [.. Enumerable.Range(1, instance.Sites.Count - 1).Where(site => instance.Sites[site].Kind == kind)];

    /// <summary>A route with whole figures, whose battery lasts about three legs.</summary>
    public static Instance Draw(int seed, int stops, int stations, bool hasWindows, bool ratesDiffer, bool pricesDiffer)
    {
        var random = new Random(seed);
        List<Site> sites = [new() { X = 4, Y = 4, Latest = hasWindows ? (11 * stops) + random.Next(4, 20) : null }];
        for (int stop = 1; stop <= stops; stop++)
        {
            int opens = hasWindows ? Math.Max(0, (9 * stop) - random.Next(12)) : 0;
            Site site = Anywhere() with { Service = random.Next(2), Earliest = opens };
            sites.Add(site with { Latest = hasWindows ? opens + random.Next(6, 25) : null });
        }

        for (int station = 0; station < stations; station++)
        {
            sites.Add(Anywhere() with
            {
                Kind = SiteKind.Station,
                ChargeRate = ratesDiffer ? 1.0 / random.Next(1, 3) : 1,
                EnergyCost = pricesDiffer ? random.Next(4) / 2.0 : 0.5,
                Service = random.Next(2),
                Earliest = hasWindows && random.Next(4) == 0 ? random.Next(15) : 0,
                Latest = hasWindows && random.Next(4) == 0 ? 15 + random.Next(10 * stops) : null,
            });
        }

        var vehicle = new VehicleType { Battery = random.Next(9, 17), Reserve = random.Next(2) };
        vehicle = vehicle with { InitialCharge = vehicle.Battery - random.Next(3) };
        return new Instance { Sites = sites, Travel = new Travel { Rounding = Rounding.Up }, Vehicle = vehicle };

        Site Anywhere() => new() { X = random.Next(9), Y = random.Next(9) };
    }

    /// <summary>The route's least cost; infinity where no way keeps the rules.</summary>
    public double Cheapest()
    {
        _known.Clear();
        return From(new State(0, 0, 0, _vehicle.InitialCharge ?? _vehicle.Battery!.Value, 0));
    }

    private double From(State state)
    {
        if (_known.TryGetValue(state, out double least))
        {
            return least;
        }

        least = Drive(state, state.Served < _stops.Length ? _stops[state.Served] : 0);
        foreach (int station in state.Calls < MostCallsInARow ? _stations : [])
        {
            least = Math.Min(least, station == state.Site ? least : Drive(state, station));
        }

        _known[state] = least;
        return least;
    }

    private double Drive(State state, int to)
    {
        double distance = instance.Distance(state.Site, to);
        double duration = instance.Duration(state.Site, to);
        State arrived = state with { Site = to, Time = state.Time + duration, Level = state.Level - (_vehicle.Consumption * distance) };
        double gain = escortRate * duration;
        double escorted = gain == 0
            ? double.PositiveInfinity
            : (escortPrice * gain) + Serve(arrived with { Level = Math.Min(_vehicle.Battery!.Value, arrived.Level + gain) });
        return distance + Math.Min(Serve(arrived), escorted);
    }

    private double Serve(State state)
    {
        Site site = instance.Sites[state.Site];
        if (state.Level < _vehicle.Reserve || state.Time > site.Latest)
        {
            return double.PositiveInfinity;
        }

        // With no closing time at the depot, no site has one, and all times are alike.
        bool hasClock = instance.Sites[0].Latest is not null;
        double time = Math.Max(state.Time, site.Earliest) + site.Service;
        if (site.Kind != SiteKind.Station)
        {
            return state.Site == 0 ? 0 : From(state with { Served = state.Served + 1, Calls = 0, Time = hasClock ? time : 0 });
        }

        double least = double.PositiveInfinity;
        for (int amount = 0; state.Level + amount <= _vehicle.Battery; amount++)
        {
            double leaves = hasClock ? time + (amount / site.ChargeRate!.Value) : 0;
            State charged = state with { Calls = state.Calls + 1, Level = state.Level + amount, Time = leaves };
            least = Math.Min(least, (site.EnergyCost * amount) + From(charged));
        }

        return least;
    }

    private readonly record struct State(int Site, int Served, int Calls, double Level, double Time);
}
