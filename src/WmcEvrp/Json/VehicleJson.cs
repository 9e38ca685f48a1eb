using static WmcEvrp.Json.InstanceJson;

namespace WmcEvrp.Json;

/// <summary>A type of vehicle as the instance file has it.</summary>
internal sealed class VehicleJson
{
    public string? Name { get; set; }

    public double? Capacity { get; set; }

    public double? Battery { get; set; }

    public double? Consumption { get; set; }

    public double? DistanceCost { get; set; }

    public double? FixedCost { get; set; }

    public int? Available { get; set; }

    public int? Start { get; set; }

    public int? End { get; set; }

    public bool? Returns { get; set; }

    public double? Earliest { get; set; }

    public double? Latest { get; set; }

    public double? LatestDeparture { get; set; }

    public double? MaxDuration { get; set; }

    public double? MaxDistance { get; set; }

    public double? TimeCost { get; set; }

    public List<string>? Skills { get; set; }

    public Dictionary<string, double>? Capacities { get; set; }

    public double? InitialCharge { get; set; }

    public double? Reserve { get; set; }

    public bool? Underway { get; set; }

    public static VehicleJson From(VehicleType vehicle) => new()
    {
        Name = vehicle.Name,
        Capacity = vehicle.Capacity,
        Battery = vehicle.Battery,
        Consumption = Unless(1, vehicle.Consumption),
        DistanceCost = Unless(1, vehicle.DistanceCost),
        FixedCost = Unless(0, vehicle.FixedCost),
        Available = vehicle.Available,
        Start = vehicle.Start == 0 ? null : vehicle.Start,
        End = vehicle.End,
        Returns = vehicle.Returns ? null : false,
        Earliest = Unless(0, vehicle.Earliest),
        Latest = vehicle.Latest,
        LatestDeparture = vehicle.LatestDeparture,
        MaxDuration = vehicle.MaxDuration,
        MaxDistance = vehicle.MaxDistance,
        TimeCost = Unless(0, vehicle.TimeCost),
        Skills = UnlessEmpty(vehicle.Skills),
        Capacities = UnlessEmpty(vehicle.Capacities),
        InitialCharge = vehicle.InitialCharge,
        Reserve = Unless(0, vehicle.Reserve),
        Underway = vehicle.Underway ? true : null,
    };

    public VehicleType ToVehicle() => new()
    {
        Name = Name,
        Capacity = Capacity,
        Battery = Battery,
        Consumption = Consumption ?? 1,
        DistanceCost = DistanceCost ?? 1,
        FixedCost = FixedCost ?? 0,
        Available = Available,
        Start = Start ?? 0,
        End = End,
        Returns = Returns ?? true,
        Earliest = Earliest ?? 0,
        Latest = Latest,
        LatestDeparture = LatestDeparture,
        MaxDuration = MaxDuration,
        MaxDistance = MaxDistance,
        TimeCost = TimeCost ?? 0,
        Skills = OrEmpty(Skills),
        Capacities = OrEmpty(Capacities),
        InitialCharge = InitialCharge,
        Reserve = Reserve ?? 0,
        Underway = Underway ?? false,
    };
}
