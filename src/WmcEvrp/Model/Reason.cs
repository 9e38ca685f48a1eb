using System.Text.Json.Serialization;
using WmcEvrp.Json;

namespace WmcEvrp;

/// <summary>A rule that a plan breaks, or that stands in the way of any plan.</summary>
[JsonConverter(typeof(ModelJsonConverter))]
public sealed record Reason
{
    /// <summary>The rule at stake.</summary>
    public required Rule Rule { get; init; }

    /// <summary>A sentence for people, with the figures.</summary>
    public required string Message { get; init; }

    /// <summary>The sites concerned, as indexes into <see cref="Instance.Sites"/>.</summary>
    public IReadOnlyList<int> Sites { get; init; } = [];

    /// <inheritdoc/>
    public override string ToString() => Message;
}

/// <summary>The rules that a plan must keep. Later versions may add to them.</summary>
public enum Rule
{
    /// <summary>No single rule is to blame.</summary>
    None,

    /// <summary>Every site is on exactly one route, and no route is empty.</summary>
    Visits,

    /// <summary>Each load fits the vehicle, at the departure and after every stop.</summary>
    Capacity,

    /// <summary>Vehicles and chargers drive only where there is a road.</summary>
    Road,

    /// <summary>Service starts by a site's latest time, and everyone is back by the depot's.</summary>
    TimeWindow,

    /// <summary>A vehicle's battery is never below 0.</summary>
    VehicleBattery,

    /// <summary>An escort names a leg that exists, a leg has at most one, and no charger is without any.</summary>
    Escorts,

    /// <summary>A charger reaches a leg's start before the vehicle leaves.</summary>
    Rendezvous,

    /// <summary>A charger spends no more than its battery and its refills.</summary>
    ChargerBattery,

    /// <summary>No more vehicles are used than are available.</summary>
    VehiclesAvailable,

    /// <summary>No more chargers are used than are available.</summary>
    ChargersAvailable,

    /// <summary>The cost that a plan states is its true cost.</summary>
    Cost,

    /// <summary>A vehicle has every skill that its stops need.</summary>
    Skills,

    /// <summary>A route leaves between its type's opening and latest departure, and routes and tours end within their shifts.</summary>
    Shift,

    /// <summary>A route takes no longer than its type's longest duration.</summary>
    Duration,

    /// <summary>A route is no longer than its type's longest distance.</summary>
    Distance,

    /// <summary>A stop is left out where serving it would cost more than its skip cost.</summary>
    SkipCost,

    /// <summary>A shipment's stops are on one route, the pickup first, or both are left out.</summary>
    Shipment,

    /// <summary>No goods are on board for longer than their limit.</summary>
    Ride,

    /// <summary>Each call at a station has an amount, which is not negative and fits the battery.</summary>
    Station,

    /// <summary>A rule that was added to the solver. The message has its name.</summary>
    Custom,
}
