namespace WmcEvrp.Formats.Fleet;

/// <summary>What one file or sheet says of the fleet.</summary>
internal sealed class FleetPart
{
    /// <summary>The types that replace the vehicles so far.</summary>
    public List<TypeSettings>? Vehicles { get; set; }

    /// <summary>The types that replace the chargers so far.</summary>
    public List<TypeSettings>? Chargers { get; set; }

    /// <summary>What holds for every vehicle type, beside <see cref="Figures"/>.</summary>
    public TypeSettings? EveryVehicle { get; set; }

    /// <summary>What holds for every charger type, beside <see cref="Figures"/>.</summary>
    public TypeSettings? EveryCharger { get; set; }

    /// <summary>The figures of the roads, and those that hold for every type.</summary>
    public Dictionary<Figure, double> Figures { get; } = [];

    public Rounding? Rounding { get; set; }
}
