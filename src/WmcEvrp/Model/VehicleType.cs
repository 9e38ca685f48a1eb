namespace WmcEvrp;

/// <summary>The electric vehicles that make the deliveries. A limit of <see langword="null"/> means no limit.</summary>
public sealed record VehicleType
{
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

    /// <summary>The most routes that a plan may have.</summary>
    public int? Available { get; init; }
}
