using System.Collections.ObjectModel;
using System.Text.Json.Serialization;
using WmcEvrp.Json;

namespace WmcEvrp;

/// <summary>A place to deliver to, a depot or a station. Its position is needed unless <see cref="Travel.Distances"/> is given.</summary>
[JsonConverter(typeof(ModelJsonConverter))]
public sealed record Site
{
    internal const double EarthRadiusKm = 6371.0088;

    /// <summary>Free text that identifies the site.</summary>
    public string? Name { get; init; }

    /// <summary>Whether it is a stop, a depot or a station. Site 0 is a depot, whatever this says.</summary>
    public SiteKind Kind { get; init; }

    /// <summary>The first coordinate in a plane. Where a site has both kinds of position, distances come from this kind.</summary>
    public double? X { get; init; }

    /// <summary>The second coordinate in a plane.</summary>
    public double? Y { get; init; }

    /// <summary>Degrees north. Distances from latitude and longitude are great-circle kilometres.</summary>
    public double? Latitude { get; init; }

    /// <summary>Degrees east.</summary>
    public double? Longitude { get; init; }

    /// <summary>How much of a vehicle's capacity the delivery takes. Ignored at a depot.</summary>
    public double Demand { get; init; }

    /// <summary>How long the delivery takes, or at a station plugging in. Ignored at a depot.</summary>
    public double Service { get; init; }

    /// <summary>When service may start. At a depot, when vehicles and chargers may leave it.</summary>
    public double Earliest { get; init; }

    /// <summary>When service must have started, if there is a limit. At a depot, when those who end there must be back.</summary>
    public double? Latest { get; init; }

    /// <summary>
    /// The times at which service may start, ascending and apart, in place of <see cref="Earliest"/> and <see cref="Latest"/>.
    /// </summary>
    public IReadOnlyList<TimeWindow> Windows { get; init; } = [];

    /// <summary>The skills that a vehicle needs, all of them, to serve the stop or use the station.</summary>
    public IReadOnlyList<string> Skills { get; init; } = [];

    /// <summary>What it costs to leave the stop out, or <see langword="null"/> where it must be served.</summary>
    public double? SkipCost { get; init; }

    /// <summary>How much of each named load the delivery takes, beside <see cref="Demand"/>.</summary>
    public IReadOnlyDictionary<string, double> Demands { get; init; } = ReadOnlyDictionary<string, double>.Empty;

    /// <summary>How much is collected here and carried to the route's end.</summary>
    public double Pickup { get; init; }

    /// <summary>How much of each named load is collected here, beside <see cref="Pickup"/>.</summary>
    public IReadOnlyDictionary<string, double> Pickups { get; init; } = ReadOnlyDictionary<string, double>.Empty;

    /// <summary>
    /// The longest that its goods may be on board: a delivery from the route's departure to the start of service, and a pickup from the
    /// end of service to the route's end.
    /// </summary>
    public double? MaxRide { get; init; }

    /// <summary>The energy that a station hands over in a unit of time. A station needs it, and no other site has it.</summary>
    public double? ChargeRate { get; init; }

    /// <summary>What a station asks for each unit of energy.</summary>
    public double EnergyCost { get; init; }

    /// <summary>The last moment at which service may start, if there is a limit.</summary>
    internal double? LastStart => Windows.Count > 0 ? Windows[^1].Closes : Latest;

    /// <summary>Whether it has a pickup, of the main load or a named one.</summary>
    internal bool Collects => Pickup > 0 || Pickups.Count > 0;

    /// <summary>The limit on the ride from the departure to here, where there is one and something is delivered.</summary>
    internal double? DeliveryRideLimit => MaxRide is not null && (Demand > 0 || Demands.Values.Any(amount => amount > 0)) ? MaxRide : null;

    /// <summary>The limit on the ride from here to the route's end, where there is one and something is collected.</summary>
    internal double? PickupRideLimit => MaxRide is not null && (Pickup > 0 || Pickups.Values.Any(amount => amount > 0)) ? MaxRide : null;

    internal double StraightLineTo(Site other)
    {
        if (X is { } x)
        {
            double east = x - other.X!.Value, north = Y!.Value - other.Y!.Value;
            return Math.Sqrt((east * east) + (north * north));
        }

        double from = double.DegreesToRadians(Latitude!.Value), to = double.DegreesToRadians(other.Latitude!.Value);
        double along = Math.Sin((to - from) / 2), across = Math.Sin(double.DegreesToRadians(other.Longitude!.Value - Longitude!.Value) / 2);
        double haversine = (along * along) + (Math.Cos(from) * Math.Cos(to) * across * across);
        return 2 * EarthRadiusKm * Math.Asin(Math.Sqrt(Math.Min(1, haversine)));
    }
}

/// <summary>What a site is for. Later versions may add to them.</summary>
public enum SiteKind
{
    /// <summary>A place that one route serves.</summary>
    Stop,

    /// <summary>A place where routes and tours start or end.</summary>
    Depot,

    /// <summary>A place where any number of vehicles and chargers may stop to charge, at once and again.</summary>
    Station,
}

/// <summary>A span of time in which service may start.</summary>
public readonly record struct TimeWindow
{
    /// <summary>Names a span of time.</summary>
    public TimeWindow(double opens, double closes)
    {
        Opens = opens;
        Closes = closes;
    }

    /// <summary>Its first moment.</summary>
    public double Opens { get; init; }

    /// <summary>Its last moment.</summary>
    public double Closes { get; init; }
}
