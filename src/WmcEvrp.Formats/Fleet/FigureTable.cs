namespace WmcEvrp.Formats.Fleet;

/// <summary>Which of an instance's figures each <see cref="Figure"/> is.</summary>
internal static class FigureTable
{
    public static IReadOnlyList<Entry> All { get; } =
    [
        new(Figure.Capacity, "vehicle.capacity"),
        new(Figure.Battery, "vehicle.battery"),
        new(Figure.Consumption, "vehicle.consumption"),
        new(Figure.DistanceCost, "vehicle.distanceCost"),
        new(Figure.VehicleCost, "vehicle.fixedCost"),
        new(Figure.Vehicles, "vehicle.available"),
        new(Figure.ChargeRate, "charger.chargeRate"),
        new(Figure.ChargerBattery, "charger.battery"),
        new(Figure.ChargerConsumption, "charger.consumption"),
        new(Figure.EscortConsumption, "charger.escortConsumption"),
        new(Figure.ChargerCost, "charger.fixedCost"),
        new(Figure.ChargerDistanceCost, "charger.distanceCost"),
        new(Figure.Chargers, "charger.available"),
        new(Figure.Speed, "travel.speed"),
        new(Figure.Detour, "travel.detour"),
    ];

    public sealed record Entry : InstanceFigure
    {
        public Entry(Figure figure, string name)
            : base(All.First(known => known.Name == name)) => Figure = figure;

        public Figure Figure { get; }
    }
}
