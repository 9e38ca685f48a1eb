namespace WmcEvrp;

/// <summary>A figure of the fleet or the roads that a reader can set or a sweep can vary. Later versions may add to them.</summary>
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
}
