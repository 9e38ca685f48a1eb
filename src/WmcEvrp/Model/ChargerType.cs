namespace WmcEvrp;

/// <summary>The trucks that charge a vehicle while both are moving. A limit of <see langword="null"/> means no limit.</summary>
public sealed record ChargerType
{
    /// <summary>Energy handed over per unit of time on an escort.</summary>
    public required double ChargeRate { get; init; }

    /// <summary>The most energy that one charger may spend in the day, on driving and charging together.</summary>
    public double? Battery { get; init; }

    /// <summary>Energy used per unit of distance when driving alone. The default is 1.</summary>
    public double Consumption { get; init; } = 1;

    /// <summary>Energy used per unit of distance on an escort, beside what is handed over.</summary>
    public double EscortConsumption { get; init; }

    /// <summary>Cost of each charger used.</summary>
    public double FixedCost { get; init; }

    /// <summary>Cost per unit of distance, escorts included.</summary>
    public double DistanceCost { get; init; }

    /// <summary>The most chargers that a plan may use.</summary>
    public int? Available { get; init; }
}
