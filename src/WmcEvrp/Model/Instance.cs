using System.Text.Json.Serialization;
using WmcEvrp.Json;

namespace WmcEvrp;

/// <summary>A routing problem: the sites, the roads between them and the fleet. Units are the user's own, as long as they agree.</summary>
/// <remarks>Lists in the model are not copied, and records compare them by reference. Do not change one while it is in use.</remarks>
[JsonConverter(typeof(ModelJsonConverter))]
public sealed record Instance
{
    private readonly VehicleType _vehicle = new();
    private readonly ChargerType? _charger;

    // A list is kept only where one type cannot stand for it, so that equal fleets make equal instances.
    private readonly IReadOnlyList<VehicleType>? _vehicles;
    private readonly IReadOnlyList<ChargerType>? _chargers;

    /// <summary>The most sites that an instance may have, the depot included.</summary>
    public static int MaxSites => 200_000;

    /// <summary>Free text that identifies the instance.</summary>
    public string? Name { get; init; }

    /// <summary>Free text, such as where the data comes from.</summary>
    public string? Description { get; init; }

    /// <summary>A depot, at index 0, and then the stops, the stations and any other depots.</summary>
    public required IReadOnlyList<Site> Sites { get; init; }

    /// <summary>The goods that go from one stop to another.</summary>
    public IReadOnlyList<Shipment> Shipments { get; init; } = [];

    /// <summary>How far apart the sites are, and how long the drives take.</summary>
    public Travel Travel { get; init; } = new();

    /// <summary>The delivery vehicles, where all are of one type. Of several types it reads the first, and setting it is refused.</summary>
    public VehicleType Vehicle
    {
        get => _vehicle;
        init => _vehicle = value;
    }

    /// <summary>The trucks that charge moving vehicles, or <see langword="null"/> where there are none.</summary>
    /// <remarks>Of several types it reads the first, and may be set only to <see langword="null"/>.</remarks>
    public ChargerType? Charger
    {
        get => _charger;
        init
        {
            _charger = value;
            _chargers = value is null ? null : _chargers;
        }
    }

    /// <summary>The types of delivery vehicle. Setting it replaces <see cref="Vehicle"/>.</summary>
    public IReadOnlyList<VehicleType> Vehicles
    {
        get => _vehicles ?? [_vehicle];
        init
        {
            _vehicle = value is [var first, ..] ? first : null!;
            _vehicles = value is [_] ? null : value;
        }
    }

    /// <summary>The types of charger, of which there may be none. Setting it replaces <see cref="Charger"/>.</summary>
    public IReadOnlyList<ChargerType> Chargers
    {
        get => _chargers ?? (_charger is null ? [] : [_charger]);
        init
        {
            _charger = value is [var first, ..] ? first : null;
            _chargers = value is null or [] or [not null] ? null : value;
        }
    }

    /// <summary>The distance from one site to another: 0 to itself, and infinity where there is no road.</summary>
    public double Distance(int from, int to)
    {
        if (from == to)
        {
            return (uint)from < (uint)Sites.Count ? 0 : throw new ArgumentOutOfRangeException(nameof(from));
        }

        if (Travel.Durations is { } durations && double.IsPositiveInfinity(durations[from, to]))
        {
            return double.PositiveInfinity;
        }

        return Travel.Distances?[from, to] ?? Travel.Round(Sites[from].StraightLineTo(Sites[to]) * Travel.Detour);
    }

    /// <summary>The driving time from one site to another: 0 to itself, and infinity where there is no road.</summary>
    public double Duration(int from, int to)
    {
        double distance = Distance(from, to);
        return from == to || double.IsPositiveInfinity(distance) ? distance : Travel.Durations?[from, to] ?? distance / Travel.Speed;
    }

    /// <summary>Checks that every figure makes sense. It does not ask whether a plan exists.</summary>
    /// <exception cref="InputException">A figure is missing, negative, not a number, or at odds with another.</exception>
    public void Validate() => InstanceValidator.Validate(this);

    /// <summary>Whether a site is one that a route may serve.</summary>
    internal bool IsStop(int site) => site > 0 && Sites[site].Kind == SiteKind.Stop;

    internal bool IsStation(int site) => site > 0 && Sites[site].Kind == SiteKind.Station;

    /// <summary>The stations, in order. Each call looks at every site.</summary>
    internal int[] FindStations() => [.. Enumerable.Range(0, Sites.Count).Where(IsStation)];

    /// <summary>Whether a site is a stop that may not be left out.</summary>
    internal bool IsRequired(int site) => IsStop(site) && SkipCostOf(site) is null;

    /// <summary>The shipment that a site is an end of, if any.</summary>
    internal Shipment? ShipmentAt(int site) => ShipmentIndex.Find(Shipments, site);

    /// <summary>A stop's skip cost, or its shipment's, which is paid once for both stops.</summary>
    internal double? SkipCostOf(int site) => Sites[site].SkipCost ?? ShipmentAt(site)?.SkipCost;

    /// <summary>Whether a time passes a limit. The tolerance is a share of the time since site 0 opened.</summary>
    internal bool IsLate(double time, double? limit) => Tolerance.Exceeds(time - Sites[0].Earliest, limit - Sites[0].Earliest);

    /// <summary>The first moment in a stop's windows from an arrival on, or <see langword="null"/> where all have closed.</summary>
    internal double? ServiceStart(Site stop, double arrival)
    {
        for (int window = 0; window < stop.Windows.Count; window++)
        {
            if (!IsLate(arrival, stop.Windows[window].Closes))
            {
                return Math.Max(arrival, stop.Windows[window].Opens);
            }
        }

        return IsLate(arrival, stop.LastStart) ? null : Math.Max(arrival, stop.Earliest);
    }
}
