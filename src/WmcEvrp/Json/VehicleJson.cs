using static WmcEvrp.Json.InstanceJson;

namespace WmcEvrp.Json;

/// <summary>The vehicles as the instance file has them.</summary>
internal sealed class VehicleJson
{
    public double? Capacity { get; set; }

    public double? Battery { get; set; }

    public double? Consumption { get; set; }

    public double? DistanceCost { get; set; }

    public double? FixedCost { get; set; }

    public int? Available { get; set; }

    public static VehicleJson From(VehicleType vehicle) => new()
    {
        Capacity = vehicle.Capacity,
        Battery = vehicle.Battery,
        Consumption = Unless(1, vehicle.Consumption),
        DistanceCost = Unless(1, vehicle.DistanceCost),
        FixedCost = Unless(0, vehicle.FixedCost),
        Available = vehicle.Available,
    };

    public VehicleType ToVehicle() => new()
    {
        Capacity = Capacity,
        Battery = Battery,
        Consumption = Consumption ?? 1,
        DistanceCost = DistanceCost ?? 1,
        FixedCost = FixedCost ?? 0,
        Available = Available,
    };
}
