using System.Collections.ObjectModel;
using System.Text.Json.Serialization;
using WmcEvrp.Json;

namespace WmcEvrp;

/// <summary>One kind of vehicle that makes deliveries. A limit of <see langword="null"/> means no limit.</summary>
[JsonConverter(typeof(ModelJsonConverter))]
public sealed record VehicleType
{
    /// <summary>Free text that identifies the type.</summary>
    public string? Name { get; init; }

    /// <summary>The most demand that one route may carry.</summary>
    public double? Capacity { get; init; }

    /// <summary>The energy in a full battery.</summary>
    public double? Battery { get; init; }

    /// <summary>Energy used per unit of distance. The default is 1.</summary>
    public double Consumption { get; init; } = 1;

    /// <summary>Cost per unit of distance. The default is 1.</summary>
    public double DistanceCost { get; init; } = 1;

    /// <summary>Cost of each route.</summary>
    public double FixedCost { get; init; }

    /// <summary>The most routes of this type that a plan may have.</summary>
    public int? Available { get; init; }

    /// <summary>The depot where its routes begin, as an index into <see cref="Instance.Sites"/>.</summary>
    public int Start { get; init; }

    /// <summary>The depot where its routes end, or <see langword="null"/> for <see cref="Start"/>.</summary>
    public int? End { get; init; }

    /// <summary>Whether a route drives to its end depot. If not, it ends when its last service does. The default is true.</summary>
    public bool Returns { get; init; } = true;

    /// <summary>When its shift begins. It opens at the later of this and the start depot's earliest time.</summary>
    public double Earliest { get; init; }

    /// <summary>When its shift ends. A route that returns also ends by the end depot's latest time.</summary>
    public double? Latest { get; init; }

    /// <summary>The last moment at which a route may leave, or <see langword="null"/> where it leaves at its opening.</summary>
    public double? LatestDeparture { get; init; }

    /// <summary>The longest time from a route's departure to its end.</summary>
    public double? MaxDuration { get; init; }

    /// <summary>The longest distance of a route.</summary>
    public double? MaxDistance { get; init; }

    /// <summary>Cost per unit of time, from a route's departure to its end.</summary>
    public double TimeCost { get; init; }

    /// <summary>The skills that it has.</summary>
    public IReadOnlyList<string> Skills { get; init; } = [];

    /// <summary>Its room for each named load, beside <see cref="Capacity"/>. It has none for a name that is missing.</summary>
    public IReadOnlyDictionary<string, double> Capacities { get; init; } = ReadOnlyDictionary<string, double>.Empty;

    /// <summary>The energy in the battery at departure, or <see langword="null"/> for a full one.</summary>
    public double? InitialCharge { get; init; }

    /// <summary>The least energy that the battery may hold on any arrival.</summary>
    public double Reserve { get; init; }

    /// <summary>Whether it is already out: the type then has exactly one route, which may have no stops.</summary>
    public bool Underway { get; init; }

    /// <summary>The most routes of this type, if there is a limit.</summary>
    internal int? MostRoutes => Underway ? 1 : Available;

    /// <summary>How far below full the battery is at the departure.</summary>
    internal double InitialUse => Battery - InitialCharge ?? 0;
}
