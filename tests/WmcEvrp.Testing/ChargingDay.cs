namespace WmcEvrp.Testing;

/// <summary>
/// A vehicle that stops to charge and is then escorted, by a charger that refills first. Every road is 10 long and takes 10.
/// </summary>
public static class ChargingDay
{
    public static Instance Instance { get; } = new()
    {
        Sites =
        [
            new() { Name = "Hub", Latitude = 1.30, Longitude = 103.80 },
            new() { Name = "Ward", Latitude = 1.36, Longitude = 103.86, Demand = 1 },
            Station("<b>Plug", 1.35, 103.80) with { ChargeRate = 1, EnergyCost = 0.5, Service = 2, Earliest = 15 },
            Station(null, 1.30, 103.86) with { ChargeRate = 4, EnergyCost = 0.25 },
            Station("Idle", 1.28, 103.83) with { ChargeRate = 1 },
        ],
        Travel = new() { Distances = new TravelMatrix(5, (from, to) => from == to ? 0 : 10) },
        Vehicle = new() { Battery = 14 },
        Charger = new() { Battery = 28, ChargeRate = 1.5 },
    };

    /// <summary>The vehicle plugs in at 15, and takes 8 from 17 to 25. The charger takes 8 from 10 to 12.</summary>
    public static Plan Plan { get; } = new()
    {
        Routes = [new() { Stops = [2, 1], Charges = [8] }],
        Chargers = [new() { Escorts = [new(0, 2)], Refills = [new() { Before = 0, Site = 3, Amount = 8 }] }],
    };

    private static Site Station(string? name, double latitude, double longitude) =>
        new() { Name = name, Kind = SiteKind.Station, Latitude = latitude, Longitude = longitude };
}
