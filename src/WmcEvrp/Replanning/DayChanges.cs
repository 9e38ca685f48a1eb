namespace WmcEvrp;

/// <summary>What has happened since a plan was made.</summary>
public sealed record DayChanges
{
    /// <summary>Stops that the instance does not have.</summary>
    public IReadOnlyList<NewStop> NewStops { get; init; } = [];

    /// <summary>Shipments between new stops. Here a pickup and a delivery are indexes into <see cref="NewStops"/>.</summary>
    public IReadOnlyList<Shipment> NewShipments { get; init; } = [];

    /// <summary>Stops that need no visit, as indexes into <see cref="Instance.Sites"/>. Either end of a shipment cancels both.</summary>
    public IReadOnlyList<int> Cancelled { get; init; } = [];

    /// <summary>News of vehicles, each named by its index in <see cref="Plan.Routes"/>.</summary>
    public IReadOnlyList<DriverChange> Vehicles { get; init; } = [];

    /// <summary>News of chargers, each named by its index in <see cref="Plan.Chargers"/>.</summary>
    public IReadOnlyList<DriverChange> Chargers { get; init; } = [];

    /// <summary>Whether a vehicle may give the supplies that it has on board to any stop. If not, goods are for their own stop.</summary>
    public bool Interchangeable { get; init; }
}

/// <summary>A stop that comes up during the day.</summary>
/// <remarks>
/// Where the instance has matrices, it needs <see cref="At"/> or lists of its own. A list has an entry for each site of the instance, and
/// then for each new stop before this one. Infinity means that there is no road.
/// </remarks>
public sealed record NewStop
{
    /// <summary>The stop, with its goods and limits.</summary>
    public required Site Site { get; init; }

    /// <summary>A site of the instance whose position and roads it shares, in place of its own.</summary>
    public int? At { get; init; }

    /// <summary>The distances from each site to this stop.</summary>
    public IReadOnlyList<double>? DistancesIn { get; init; }

    /// <summary>The distances from this stop to each site, where they differ from <see cref="DistancesIn"/>.</summary>
    public IReadOnlyList<double>? DistancesOut { get; init; }

    /// <summary>The driving times from each site to this stop.</summary>
    public IReadOnlyList<double>? DurationsIn { get; init; }

    /// <summary>The driving times from this stop to each site, where they differ from <see cref="DurationsIn"/>.</summary>
    public IReadOnlyList<double>? DurationsOut { get; init; }
}

/// <summary>News of one vehicle or charger. It holds from the end of the drive that is under way, and of the service there.</summary>
public sealed record DriverChange
{
    /// <summary>The index of its route or tour in the plan.</summary>
    public required int Index { get; init; }

    /// <summary>How much later than planned it can leave.</summary>
    public double Delay { get; init; }

    /// <summary>The energy that it leaves with, or <see langword="null"/> where that is as planned.</summary>
    public double? Battery { get; init; }

    /// <summary>Whether it drives no more today.</summary>
    public bool BrokenDown { get; init; }
}
