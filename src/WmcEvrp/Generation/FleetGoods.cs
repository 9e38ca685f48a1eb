namespace WmcEvrp.Generation;

/// <summary>
/// Adds pickups, shipments and ride limits to a day of the <see cref="FleetFamily"/>. They have random draws of their own, so the rest of
/// the day is the same with and without them.
/// </summary>
internal sealed class FleetGoods(FleetFamily family, Instance day, int seed)
{
    /// <summary>How many laboratories the shipments go to.</summary>
    private const int Laboratories = 2;

    /// <summary>How many in a hundred pickups and shipments are cold, and how many shipments may be left out.</summary>
    private const int AreCold = 20, AreOptional = 15;

    /// <summary>Limits are whole half hours, and at least an hour, which is the longest that a cold van alone has to wait.</summary>
    private const int HalfHour = 30;

    /// <summary>These set the two streams apart from each other and from the day's own.</summary>
    private const int StopStream = 0x51F15EED, ShipmentStream = 0x2B0C5EED;

    private readonly SplitMix _forStops = new(seed ^ StopStream);
    private readonly SplitMix _forShipments = new(seed ^ ShipmentStream);

    /// <summary>The day with its goods. <paramref name="place"/> draws a position for a shipment's pickup.</summary>
    public Instance Add(Func<SplitMix, Site> place)
    {
        List<Site> sites = [.. day.Sites.Select((site, index) => day.IsStop(index) ? WithGoods(site) : site)];
        Site[] laboratories = [.. Enumerable.Range(0, Laboratories).Select(Laboratory)];
        var shipments = new List<Shipment>();
        while (shipments.Count < family.Shipments)
        {
            int opens = FleetFamily.Hour * _forShipments.Between(8, 12);
            sites.Add(place(_forShipments) with { Service = 5, Earliest = opens, Latest = opens + (2 * FleetFamily.Hour) });
            sites.Add(laboratories[_forShipments.Below(Laboratories)]);
            shipments.Add(ShipmentTo(sites));
        }

        return day with { Sites = sites, Shipments = shipments };
    }

    private static Dictionary<string, double> Cold(double amount) => new() { [FleetFamily.Cold] = amount };

    /// <summary>A stop that needs the lift gets nothing cold and no limit: a large van has no cold box, and may wait for hours.</summary>
    private Site WithGoods(Site stop)
    {
        bool suitsColdVan = stop.Skills.Count == 0;
        int amount = _forStops.Between(1, 3);
        bool isCold = _forStops.Chance(AreCold) && suitsColdVan;
        double? limit = Limit(_forStops, day.Sites[0], stop);
        stop = stop with { MaxRide = suitsColdVan ? limit : null };
        return !_forStops.Chance(family.PickupPercent) ? stop
            : isCold ? stop with { Pickups = Cold(amount) }
            : stop with { Pickup = amount };
    }

    private Site Laboratory(int number) => FleetFamily.Central(_forShipments) with { Name = $"Laboratory {number + 1}", Service = 5 };

    /// <summary>A shipment between the last two sites.</summary>
    private Shipment ShipmentTo(List<Site> sites)
    {
        int amount = _forShipments.Between(1, 3);
        var shipment = new Shipment
        {
            Pickup = sites.Count - 2,
            Delivery = sites.Count - 1,
            MaxRide = Limit(_forShipments, sites[^2], sites[^1]),
            SkipCost = _forShipments.Chance(AreOptional) ? _forShipments.Between(10, 50) : null,
        };
        return _forShipments.Chance(AreCold) ? shipment with { Amounts = Cold(amount) } : shipment with { Amount = amount };
    }

    /// <summary>For the family's share of rides, a limit of half an hour to two hours more than the direct drive.</summary>
    private double? Limit(SplitMix random, Site from, Site to)
    {
        double east = to.X!.Value - from.X!.Value;
        double north = to.Y!.Value - from.Y!.Value;
        double drive = Math.Sqrt((east * east) + (north * north)) * day.Travel.Detour / day.Travel.Speed;
        double limit = HalfHour * (Math.Floor(drive / HalfHour) + random.Between(2, 4));
        return random.Chance(family.RideLimitPercent) ? limit : null;
    }
}
