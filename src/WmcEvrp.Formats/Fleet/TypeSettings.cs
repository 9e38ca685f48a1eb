namespace WmcEvrp.Formats.Fleet;

/// <summary>What a file says of a type of vehicle or charger. Whatever it leaves out stays as it is.</summary>
/// <param name="place">Where it says so, for messages.</param>
internal sealed class TypeSettings(string place)
{
    private static readonly Instance _blank = new() { Sites = [new() { X = 0, Y = 0 }] };

    public string Place => place;

    /// <summary>Infinity lifts a limit.</summary>
    public Dictionary<Figure, double> Figures { get; } = [];

    public string? Name { get; set; }

    public DepotReference? Start { get; set; }

    public DepotReference? End { get; set; }

    public bool? Returns { get; set; }

    public bool? Underway { get; set; }

    public IReadOnlyList<string>? Skills { get; set; }

    public IReadOnlyDictionary<string, double>? Capacities { get; set; }

    /// <summary>Whether it says anything but figures.</summary>
    public bool HasMore => (Name ?? Start ?? End ?? Returns ?? Underway ?? Skills ?? (object?)Capacities) is not null;

    public VehicleType Over(VehicleType type, DepotFinder depots) => WithFigures(_blank with { Vehicle = type }).Vehicle with
    {
        Name = Name ?? type.Name,
        Start = depots.Find(Start) ?? type.Start,
        End = depots.Find(End) ?? type.End,
        Returns = Returns ?? type.Returns,
        Underway = Underway ?? type.Underway,
        Skills = Skills ?? type.Skills,
        Capacities = Capacities ?? type.Capacities,
    };

    public ChargerType Over(ChargerType type, DepotFinder depots) => WithFigures(_blank with { Charger = type }).Charger! with
    {
        Name = Name ?? type.Name,
        Start = depots.Find(Start) ?? type.Start,
        End = depots.Find(End) ?? type.End,
    };

    /// <summary>Refuses the finished type by this place, which the instance's own validation does not know.</summary>
    public void Validate(VehicleType type) => Validate(_blank with { Vehicle = type with { Name = null, Start = 0, End = null } });

    /// <inheritdoc cref="Validate(VehicleType)"/>
    public void Validate(ChargerType type) => Validate(_blank with { Charger = type with { Name = null, Start = 0, End = null } });

    private Instance WithFigures(Instance instance) =>
        Figures.Aggregate(instance, (changed, figure) => InstanceFigure.Of(figure.Key).Set(changed, figure.Value));

    private void Validate(Instance alone)
    {
        try
        {
            alone.Validate();
        }
        catch (InputException fault)
        {
            throw new InputException($"{place}, {fault.Place.Split('.', 2)[^1]}", fault.Cause, fault);
        }
    }
}
