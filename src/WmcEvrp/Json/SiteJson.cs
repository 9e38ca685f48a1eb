using static WmcEvrp.Json.InstanceJson;

namespace WmcEvrp.Json;

/// <summary>A site as the instance file has it.</summary>
internal class SiteJson
{
    public string? Name { get; set; }

    public string? Kind { get; set; }

    public double? X { get; set; }

    public double? Y { get; set; }

    public double? Latitude { get; set; }

    public double? Longitude { get; set; }

    public double? Demand { get; set; }

    public double? Service { get; set; }

    public double? Earliest { get; set; }

    public double? Latest { get; set; }

    public List<List<double>>? Windows { get; set; }

    public List<string>? Skills { get; set; }

    public double? SkipCost { get; set; }

    public Dictionary<string, double>? Demands { get; set; }

    public double? Pickup { get; set; }

    public Dictionary<string, double>? Pickups { get; set; }

    public double? MaxRide { get; set; }

    public double? ChargeRate { get; set; }

    public double? EnergyCost { get; set; }

    /// <summary>Site 0 is a depot without saying so.</summary>
    public static SiteJson From(Site site, int index) => new()
    {
        Name = site.Name,
        Kind = index == 0 || site.Kind == SiteKind.Stop ? null : Keywords.Of(site.Kind),
        X = site.X,
        Y = site.Y,
        Latitude = site.Latitude,
        Longitude = site.Longitude,
        Demand = Unless(0, site.Demand),
        Service = Unless(0, site.Service),
        Earliest = Unless(0, site.Earliest),
        Latest = site.Latest,
        Windows = site.Windows.Count == 0 ? null : [.. site.Windows.Select(window => new List<double> { window.Opens, window.Closes })],
        Skills = UnlessEmpty(site.Skills),
        SkipCost = site.SkipCost,
        Demands = UnlessEmpty(site.Demands),
        Pickup = Unless(0, site.Pickup),
        Pickups = UnlessEmpty(site.Pickups),
        MaxRide = site.MaxRide,
        ChargeRate = site.ChargeRate,
        EnergyCost = Unless(0, site.EnergyCost),
    };

    public Site ToSite(int index) => new()
    {
        Name = Name,
        Kind = Kind is null ? SiteKind.Stop : Keywords.Parse<SiteKind>(Kind, $"sites[{index}].kind"),
        X = X,
        Y = Y,
        Latitude = Latitude,
        Longitude = Longitude,
        Demand = Demand ?? 0,
        Service = Service ?? 0,
        Earliest = Earliest ?? 0,
        Latest = Latest,
        Windows = Windows is null ? Array.Empty<TimeWindow>() : ToWindows(Windows, index),
        Skills = OrEmpty(Skills),
        SkipCost = SkipCost,
        Demands = OrEmpty(Demands),
        Pickup = Pickup ?? 0,
        Pickups = OrEmpty(Pickups),
        MaxRide = MaxRide,
        ChargeRate = ChargeRate,
        EnergyCost = EnergyCost ?? 0,
    };

    private static TimeWindow[] ToWindows(List<List<double>> windows, int site) =>
    [
        .. windows.Select((window, index) => window is [var opens, var closes]
            ? new TimeWindow(opens, closes)
            : throw new InputException($"sites[{site}].windows[{index}]", $"it must be [opens, closes], but has {window.Count} numbers")),
    ];
}
