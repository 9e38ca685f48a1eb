using static System.FormattableString;

namespace WmcEvrp.Generation;

/// <summary>
/// A family of real fleets' days, in kilometres, minutes since midnight and kWh. Each has several types of vehicle and charger, depots,
/// shifts, skills, a cold load, second windows and optional stops, and on request pickups, shipments, ride limits and stations. Every one
/// has a plan that serves all its stops.
/// </summary>
public sealed record FleetFamily
{
    internal const int MostDepots = 20;

    internal const int Hour = 60;

    internal const string Cold = "cold";

    internal const string Lift = "lift";

    /// <summary>The square's side in tenths of a kilometre, which positions are drawn in. The types' shifts are fitted to it.</summary>
    private const int Side = 400;

    /// <summary>How many towns there are, and how far east, west, north or south of a town's middle its stops lie.</summary>
    private const int Towns = 6, TownRadius = 40;

    /// <summary>How many in a hundred stops lie in a town, need a tail lift, may be left out, and have a window.</summary>
    private const int InTown = 60, NeedLift = 10, AreOptional = 15, HaveWindow = 60;

    /// <summary>How many in a hundred get cold goods, of those that need no lift; and have a second window, of those with one.</summary>
    private const int AreCold = 20, HaveSecondWindow = 33;

    /// <summary>The number of stops, beside those of shipments. The default is 100.</summary>
    public int Sites { get; init; } = 100;

    /// <summary>The number of depots, which come first among the sites. The default is 2.</summary>
    public int Depots { get; init; } = 2;

    /// <summary>How many in a hundred stops also send something back. The default is 0.</summary>
    public int PickupPercent { get; init; }

    /// <summary>The number of shipments to a laboratory. Each adds two stops, after the other stops. The default is 0.</summary>
    public int Shipments { get; init; }

    /// <summary>How many in a hundred shipments, and stops that need no lift, have a ride limit. The default is 0.</summary>
    public int RideLimitPercent { get; init; }

    /// <summary>The number of charging stations, which come last among the sites. The default is 0.</summary>
    public int Stations { get; init; }

    /// <summary>The family's instance for a seed, the same on every machine. More sites add to the same first ones.</summary>
    /// <exception cref="InputException">A figure is out of range.</exception>
    public Instance Generate(int seed)
    {
        UniformFamily.RequireBetween("depots", Depots, 1, MostDepots);
        UniformFamily.RequireBetween("sites", Sites, 0, Instance.MaxSites - Depots);
        UniformFamily.RequireBetween("shipments", Shipments, 0, (Instance.MaxSites - Depots - Sites) / 2);
        UniformFamily.RequireBetween("stations", Stations, 0, Instance.MaxSites - Depots - Sites - (2 * Shipments));
        UniformFamily.RequireBetween("pickupPercent", PickupPercent, 0, 100);
        UniformFamily.RequireBetween("rideLimitPercent", RideLimitPercent, 0, 100);
        var random = new SplitMix(seed);
        (int X, int Y)[] towns = [.. Enumerable.Range(0, Towns).Select(_ => Point(random, TownRadius))];
        Site[] depots = [.. Enumerable.Range(0, Depots).Select(depot => Depot(random, depot))];
        var instance = new Instance
        {
            Name = Invariant($"fleet-n{Sites}-d{Depots}-s{seed}"),
            Description = "A generated day, in kilometres, minutes since midnight and kWh.",
            Sites = [.. depots, .. Enumerable.Range(0, Sites).Select(_ => Stop(random, towns))],
            Travel = new() { Detour = 1.3, Speed = 0.7 },
            Vehicles = FleetTypes.Vehicles(Depots),
            Chargers = FleetTypes.Chargers(Depots),
        };
        if (PickupPercent + Shipments + RideLimitPercent > 0)
        {
            string name = Invariant($"{instance.Name}-pickups{PickupPercent}-shipments{Shipments}-rides{RideLimitPercent}");
            instance = new FleetGoods(this, instance with { Name = name }, seed).Add(draws => Place(draws, towns));
        }

        if (Stations > 0)
        {
            Site[] stations = FleetStations.Draw(Stations, seed, draws => Place(draws, towns));
            instance = instance with { Name = Invariant($"{instance.Name}-stations{Stations}"), Sites = [.. instance.Sites, .. stations] };
        }

        instance.Validate();
        return instance;
    }

    /// <summary>A site in the middle half of the square.</summary>
    internal static Site Central(SplitMix random) => At(Point(random, Side / 4));

    internal static char Letter(int depot) => (char)('A' + depot);

    private static (int X, int Y) Point(SplitMix random, int border) =>
        (random.Between(border, Side - border), random.Between(border, Side - border));

    private static Site At((int X, int Y) point) => new() { X = point.X / 10.0, Y = point.Y / 10.0 };

    private static Site Depot(SplitMix random, int depot) => Central(random) with
    {
        Name = $"Depot {Letter(depot)}",
        Kind = depot == 0 ? default : SiteKind.Depot,
        Earliest = 6 * Hour,
        Latest = 20 * Hour,
    };

    private static Site Place(SplitMix random, (int X, int Y)[] towns)
    {
        return At(random.Chance(InTown) ? Near(towns[random.Below(Towns)]) : Point(random, 0));

        (int X, int Y) Near((int X, int Y) town) =>
            (town.X + random.Between(-TownRadius, TownRadius), town.Y + random.Between(-TownRadius, TownRadius));
    }

    private static Site Stop(SplitMix random, (int X, int Y)[] towns)
    {
        Site stop = Place(random, towns) with { Demand = random.Between(1, 3), Service = 5 * random.Between(1, 3) };
        if (random.Chance(NeedLift))
        {
            stop = stop with { Skills = [Lift], Demand = random.Between(4, 8) };
        }
        else if (random.Chance(AreCold))
        {
            stop = stop with { Demands = new Dictionary<string, double> { [Cold] = random.Between(1, 2) } };
        }

        stop = random.Chance(AreOptional) ? stop with { SkipCost = random.Between(3, 25) } : stop;
        return random.Chance(HaveWindow) ? WithWindows(random, stop) : stop;
    }

    private static Site WithWindows(SplitMix random, Site stop)
    {
        if (random.Chance(HaveSecondWindow))
        {
            return stop with { Windows = [TwoHours(8, 10), TwoHours(13, 15)] };
        }

        TimeWindow only = TwoHours(8, 15);
        return stop with { Earliest = only.Opens, Latest = only.Closes };

        TimeWindow TwoHours(int firstHour, int lastHour)
        {
            int opens = Hour * random.Between(firstHour, lastHour);
            return new(opens, opens + (2 * Hour));
        }
    }
}
