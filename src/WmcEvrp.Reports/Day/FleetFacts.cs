namespace WmcEvrp.Reports.Day;

/// <summary>What the reports and the tool's summary both tell of a real fleet's day.</summary>
internal static class FleetFacts
{
    /// <summary>
    /// Whether an instance has more than one depot, one kind of vehicle and charger, and stops with one window. Where it has not, types,
    /// shifts and stops' needs are left out of what is shown.
    /// </summary>
    public static bool HasFleetRules(this Instance instance) =>
        instance.HasTypes()
        || instance.HasGoodsRules()
        || !IsPlain(instance.Vehicle)
        || instance.Charger is not (null or { Earliest: 0, Latest: null, Margin: 0 })
        || !instance.Sites.Skip(1).All(site => site is { Kind: SiteKind.Stop, Windows: [], Skills: [], SkipCost: null, Demands.Count: 0 });

    /// <summary>Whether an instance has pickups, shipments or ride limits.</summary>
    public static bool HasGoodsRules(this Instance instance) =>
        instance.Shipments.Count > 0 || !instance.Sites.All(site => site is { Pickup: 0, Pickups.Count: 0, MaxRide: null });

    /// <summary>Whether there are types to tell apart, or to call by name.</summary>
    public static bool HasTypes(this Instance instance) =>
        instance.Vehicles is not [{ Name: null }] || instance.Chargers is not ([] or [{ Name: null }]);

    public static bool IsDepot(this Instance instance, int site) => site == 0 || instance.Sites[site].Kind == SiteKind.Depot;

    public static bool HasStationAt(this Instance instance, int site) => site > 0 && instance.Sites[site].Kind == SiteKind.Station;

    /// <summary>The energy that vehicles and chargers take at stations.</summary>
    public static double EnergyBought(this Schedule schedule) =>
        schedule.Routes.Sum(route => route.Visits.Sum(visit => visit.Charge ?? 0))
        + schedule.Chargers.Sum(tour => tour.Drives.Sum(drive => drive.Refill?.Amount ?? 0));

    /// <summary>A stop to charge in words, such as "takes 12 in 35 at 0.5 each, for 6". The time includes plugging in.</summary>
    public static string ChargeText(double amount, double duration, double price, Func<double, string> number) =>
        $"takes {number(amount)} in {number(duration)}"
        + (price > 0 ? $" at {number(price)} each, for {number(amount * price)}" : ", free");

    /// <summary>A type's name on one line, its number where it has none, or <see langword="null"/> for a lone type with no name.</summary>
    public static string? TypeName(string? name, int type, int types) =>
        PlainText.Line(name ?? "") is var line && !string.IsNullOrWhiteSpace(line) ? line : types > 1 ? $"type {type}" : null;

    /// <summary>A stop's windows, however they are given. One with no end closes at infinity.</summary>
    public static IReadOnlyList<TimeWindow> WindowsOf(Site site) => site switch
    {
        { Windows.Count: > 0 } => site.Windows,
        { Earliest: 0, Latest: null } => [],
        _ => [new(site.Earliest, site.Latest ?? double.PositiveInfinity)],
    };

    /// <summary>A stop's windows and skills, such as "08:00 to 10:00 or 13:00 to 15:00; needs lift". It may be empty.</summary>
    public static string NeedsOf(Site site, Func<double, string> time)
    {
        string[] parts =
        [
            string.Join(" or ", WindowsOf(site).Select(window => Span(window.Opens, window.Closes, time))),
            site.Skills.Count > 0 ? $"needs {Names(site.Skills)}" : "",
        ];
        return string.Join("; ", parts.Where(part => part.Length > 0));
    }

    public static string Span(double opens, double closes, Func<double, string> time) =>
        double.IsFinite(closes) ? $"{time(opens)} to {time(closes)}" : $"from {time(opens)}";

    public static string Names(IEnumerable<string> names) => PlainText.Line(string.Join(", ", names));

    /// <summary>Each named load above 0, such as "cold 3", in the order of the names.</summary>
    public static IEnumerable<string> Amounts(IReadOnlyDictionary<string, double> loads, Func<double, string> number) => loads
        .Where(load => load.Value > 0)
        .OrderBy(load => load.Key, StringComparer.Ordinal)
        .Select(load => $"{PlainText.Line(load.Key)} {number(load.Value)}");

    /// <summary>The stops that a complete plan leaves out, with the required ones first.</summary>
    public static SkippedStop[] LeftOutOf(Plan plan, Goods goods) => [.. plan.Skipped.OrderBy(stop => !goods.MustServe(stop.Site))];

    private static bool IsPlain(VehicleType type) =>
        type is { Returns: true, Underway: false, Earliest: 0, Latest: null, LatestDeparture: null, MaxDuration: null, MaxDistance: null }
            and { TimeCost: 0, InitialCharge: null, Reserve: 0, Skills: [], Capacities.Count: 0 };
}
