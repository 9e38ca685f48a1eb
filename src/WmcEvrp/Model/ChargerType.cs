using System.Text.Json.Serialization;
using WmcEvrp.Json;

namespace WmcEvrp;

/// <summary>One kind of truck that charges a vehicle while both are moving. A limit of <see langword="null"/> means no limit.</summary>
[JsonConverter(typeof(ModelJsonConverter))]
public sealed record ChargerType
{
    /// <summary>Free text that identifies the type.</summary>
    public string? Name { get; init; }

    /// <summary>Energy handed over per unit of time on an escort.</summary>
    public required double ChargeRate { get; init; }

    /// <summary>The energy in a full battery, for driving and charging together. Only a refill at a station adds to it.</summary>
    public double? Battery { get; init; }

    /// <summary>Energy used per unit of distance when driving alone. The default is 1.</summary>
    public double Consumption { get; init; } = 1;

    /// <summary>Energy used per unit of distance on an escort, beside what is handed over.</summary>
    public double EscortConsumption { get; init; }

    /// <summary>Cost of each charger used.</summary>
    public double FixedCost { get; init; }

    /// <summary>Cost per unit of distance, escorts included.</summary>
    public double DistanceCost { get; init; }

    /// <summary>The most chargers of this type that a plan may use.</summary>
    public int? Available { get; init; }

    /// <summary>The depot where its tours begin, as an index into <see cref="Instance.Sites"/>.</summary>
    public int Start { get; init; }

    /// <summary>The depot where its tours end, or <see langword="null"/> for <see cref="Start"/>.</summary>
    public int? End { get; init; }

    /// <summary>When its shift begins. It leaves at the later of this and the start depot's earliest time.</summary>
    public double Earliest { get; init; }

    /// <summary>When its shift ends. It is also back by the end depot's latest time.</summary>
    public double? Latest { get; init; }

    /// <summary>
    /// How long before the vehicle leaves it must be at a leg's start. That is waived where it has just escorted the same route's previous
    /// leg, or has not yet moved from its own start.
    /// </summary>
    public double Margin { get; init; }
}
