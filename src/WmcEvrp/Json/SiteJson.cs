using static WmcEvrp.Json.InstanceJson;

namespace WmcEvrp.Json;

/// <summary>A site as the instance file has it.</summary>
internal sealed class SiteJson
{
    public string? Name { get; set; }

    public double? X { get; set; }

    public double? Y { get; set; }

    public double? Latitude { get; set; }

    public double? Longitude { get; set; }

    public double? Demand { get; set; }

    public double? Service { get; set; }

    public double? Earliest { get; set; }

    public double? Latest { get; set; }

    public static SiteJson From(Site site) => new()
    {
        Name = site.Name,
        X = site.X,
        Y = site.Y,
        Latitude = site.Latitude,
        Longitude = site.Longitude,
        Demand = Unless(0, site.Demand),
        Service = Unless(0, site.Service),
        Earliest = Unless(0, site.Earliest),
        Latest = site.Latest,
    };

    public Site ToSite() => new()
    {
        Name = Name,
        X = X,
        Y = Y,
        Latitude = Latitude,
        Longitude = Longitude,
        Demand = Demand ?? 0,
        Service = Service ?? 0,
        Earliest = Earliest ?? 0,
        Latest = Latest,
    };
}
