using static WmcEvrp.Generation.FleetFamily;

namespace WmcEvrp.Generation;

/// <summary>The types of vehicle and charger of the <see cref="FleetFamily"/>.</summary>
internal static class FleetTypes
{
    /// <summary>Hired by the kilometre, and free to go after the last stop.</summary>
    private static VehicleType Courier => new()
    {
        Name = "courier",
        Capacity = 6,
        DistanceCost = 1.2,
        FixedCost = 25,
        Available = 2,
        Returns = false,
        LatestDeparture = 16 * Hour,
        MaxDistance = 60,
    };

    private static ChargerType FastCharger =>
        ChargerAt(0) with { Name = "fast charger", ChargeRate = 1.5, Battery = 400, FixedCost = 70, Available = 2, Earliest = 8 * Hour };

    public static VehicleType[] Vehicles(int depots) => [.. Enumerable.Range(0, depots).SelectMany(VansAt), Courier];

    public static ChargerType[] Chargers(int depots) => [.. Enumerable.Range(0, depots).Select(ChargerAt), FastCharger];

    /// <summary>With a charger beside it, the cold van or the large one can serve any one stop alone.</summary>
    private static VehicleType[] VansAt(int depot)
    {
        var van = new VehicleType
        {
            Name = $"van {Letter(depot)}",
            Start = depot,
            Capacity = 30,
            Battery = 20,
            Reserve = 2,
            Consumption = 0.22,
            DistanceCost = 0.3,
            TimeCost = 0.3,
            FixedCost = 80,
            Latest = 15 * Hour,
            LatestDeparture = 10 * Hour,
            MaxDuration = 8 * Hour,
        };
        return
        [
            van,
            van with
            {
                Name = $"cold van {Letter(depot)}",
                Capacity = 24,
                Capacities = new Dictionary<string, double> { [Cold] = 8 },
                Consumption = 0.26,
                FixedCost = 100,
                Latest = 18 * Hour,
                LatestDeparture = 14 * Hour,
            },
            van with
            {
                Name = $"large van {Letter(depot)}",
                Capacity = 50,
                Skills = [Lift],
                Battery = 30,
                Consumption = 0.35,
                DistanceCost = 0.45,
                FixedCost = 130,
                Earliest = 8 * Hour,
                Latest = null,
                LatestDeparture = 12 * Hour,
                MaxDuration = 9 * Hour,
            },
        ];
    }

    private static ChargerType ChargerAt(int depot) => new()
    {
        Name = $"charger {Letter(depot)}",
        Start = depot,
        ChargeRate = 0.5,
        Battery = 150,
        Consumption = 0.3,
        EscortConsumption = 0.3,
        FixedCost = 40,
        DistanceCost = 0.2,
        Margin = 5,
    };
}
