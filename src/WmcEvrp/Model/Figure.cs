namespace WmcEvrp;

/// <summary>A figure of the fleet, roads or stations that a reader can set or a sweep can vary. Later versions may add to them.</summary>
/// <remarks>Where an instance has several types of vehicle or charger, it is set on each of them.</remarks>
public enum Figure
{
    /// <inheritdoc cref="VehicleType.Capacity"/>
    Capacity,

    /// <inheritdoc cref="VehicleType.Battery"/>
    Battery,

    /// <inheritdoc cref="VehicleType.Consumption"/>
    Consumption,

    /// <inheritdoc cref="VehicleType.DistanceCost"/>
    DistanceCost,

    /// <inheritdoc cref="VehicleType.FixedCost"/>
    VehicleCost,

    /// <inheritdoc cref="VehicleType.Available"/>
    Vehicles,

    /// <inheritdoc cref="ChargerType.ChargeRate"/>
    ChargeRate,

    /// <inheritdoc cref="ChargerType.Battery"/>
    ChargerBattery,

    /// <inheritdoc cref="ChargerType.Consumption"/>
    ChargerConsumption,

    /// <inheritdoc cref="ChargerType.EscortConsumption"/>
    EscortConsumption,

    /// <inheritdoc cref="ChargerType.FixedCost"/>
    ChargerCost,

    /// <inheritdoc cref="ChargerType.DistanceCost"/>
    ChargerDistanceCost,

    /// <inheritdoc cref="ChargerType.Available"/>
    Chargers,

    /// <inheritdoc cref="Travel.Speed"/>
    Speed,

    /// <inheritdoc cref="Travel.Detour"/>
    Detour,

    /// <inheritdoc cref="VehicleType.TimeCost"/>
    TimeCost,

    /// <inheritdoc cref="VehicleType.MaxDuration"/>
    MaxDuration,

    /// <inheritdoc cref="VehicleType.MaxDistance"/>
    MaxDistance,

    /// <inheritdoc cref="VehicleType.InitialCharge"/>
    InitialCharge,

    /// <inheritdoc cref="VehicleType.Reserve"/>
    Reserve,

    /// <inheritdoc cref="VehicleType.Earliest"/>
    ShiftStart,

    /// <inheritdoc cref="VehicleType.Latest"/>
    ShiftEnd,

    /// <inheritdoc cref="VehicleType.LatestDeparture"/>
    LatestDeparture,

    /// <inheritdoc cref="ChargerType.Margin"/>
    Margin,

    /// <inheritdoc cref="ChargerType.Earliest"/>
    ChargerShiftStart,

    /// <inheritdoc cref="ChargerType.Latest"/>
    ChargerShiftEnd,

    /// <summary>The <see cref="Site.ChargeRate"/> of every station.</summary>
    StationRate,

    /// <summary>The <see cref="Site.EnergyCost"/> of every station.</summary>
    EnergyCost,

    /// <summary>Where energy may come from. Its values are those of <see cref="ChargingMeans"/>.</summary>
    Charging,

    /// <summary>A solve's <see cref="SolveOptions.Reliability"/>. It is no part of an instance, so only a sweep takes it.</summary>
    Reliability,
}
