namespace WmcEvrp.Formats.Fleet.Sheets;

/// <summary>What a column of a table of vehicles or chargers can hold. Most are named after a key of the instance file.</summary>
internal enum FleetColumn
{
    Unknown,

    /// <summary>It describes the vehicle, as its colour does, and sets no rule.</summary>
    Remark,
    Name,
    Available,

    /// <summary>The main capacity, or the room for one named load.</summary>
    Capacity,

    /// <summary>The room for named loads in one cell.</summary>
    Capacities,
    Battery,

    /// <summary>The distance on a full battery.</summary>
    Range,
    Consumption,
    EscortConsumption,
    ChargeRate,
    InitialCharge,
    Reserve,
    FixedCost,
    DistanceCost,
    TimeCost,
    Start,
    End,
    Returns,
    Earliest,
    Latest,

    /// <summary>The earliest and the latest time in one cell.</summary>
    Shift,
    LatestDeparture,
    MaxDuration,
    MaxDistance,
    Margin,
    Skills,
    Underway,
    Speed,
    Detour,
}

/// <summary>What is known of each kind of column.</summary>
internal static class FleetColumns
{
    /// <summary>The figure that a column sets on a vehicle or a charger, if any.</summary>
    public static Figure? FigureOf(FleetColumn column, bool isCharger) => InstanceFigure.All
        .FirstOrDefault(entry => entry.Group == (isCharger ? "charger" : "vehicle")
            && entry.Key.Equals(column.ToString(), StringComparison.OrdinalIgnoreCase))?.Figure;

    public static bool IsForVehiclesOnly(FleetColumn column) => column is FleetColumn.Capacity or FleetColumn.Capacities
        or FleetColumn.InitialCharge or FleetColumn.Reserve or FleetColumn.TimeCost or FleetColumn.Returns or FleetColumn.LatestDeparture
        or FleetColumn.MaxDuration or FleetColumn.MaxDistance or FleetColumn.Skills or FleetColumn.Underway;

    public static bool IsForChargersOnly(FleetColumn column) =>
        column is FleetColumn.ChargeRate or FleetColumn.EscortConsumption or FleetColumn.Margin;

    /// <summary>Whether a list of sites, staff or orders would hardly have it.</summary>
    public static bool IsTelling(FleetColumn column) => column is FleetColumn.Capacity or FleetColumn.Capacities or FleetColumn.Battery
        or FleetColumn.Consumption or FleetColumn.ChargeRate or FleetColumn.DistanceCost or FleetColumn.MaxDistance;
}
