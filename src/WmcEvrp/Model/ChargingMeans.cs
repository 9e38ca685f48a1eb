namespace WmcEvrp;

/// <summary>Which of an instance's means of charging a plan may use. Any such plan is valid for the whole instance.</summary>
public enum ChargingMeans
{
    /// <summary>The stations, and no chargers.</summary>
    Stations,

    /// <summary>The chargers, and no stations, not even to refill at.</summary>
    Trucks,

    /// <summary>Both.</summary>
    Both,
}
