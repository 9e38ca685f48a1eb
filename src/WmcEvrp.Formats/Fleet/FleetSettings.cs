using WmcEvrp.Formats.Fleet.Sheets;
using WmcEvrp.Formats.Routing;
using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Fleet;

/// <summary>The fleet of a workbook's sheets, the fleet files and the options together, where each wins over those before it.</summary>
internal sealed class FleetSettings
{
    private readonly ReadOptions _options;
    private readonly List<IFleetSource> _sources;
    private readonly List<FleetPart> _parts = [];
    private List<TypeSettings>? _vehicles;
    private List<TypeSettings>? _chargers;

    public FleetSettings(IEnumerable<IFleetSource> sheets, ReadOptions options, Remarks remarks)
    {
        _options = options;
        _sources = [.. sheets];
        foreach (string path in FilesOf(options))
        {
            var source = Source.Open(path, options.Encoding);
            _sources.AddRange(source.IsJson ? [new FleetFile(source)] : FleetSearch.InFile(source, options, remarks));
        }
    }

    /// <summary>The figures that hold for every type, or for the roads.</summary>
    public Dictionary<Figure, double> Figures { get; } = [];

    public Rounding? Rounding { get; private set; }

    /// <summary>Whether a file lists the vehicle types.</summary>
    public bool ListsVehicles => _vehicles is not null;

    /// <summary>Whether a file lists the charger types.</summary>
    public bool ListsChargers => _chargers is not null;

    public static IEnumerable<string> FilesOf(ReadOptions options) => options.MoreFleetFiles.Prepend(options.FleetFile).OfType<string>();

    public static bool IsAskedFor(ReadOptions options) =>
        FilesOf(options).Any() || options.Figures.Count > 0 || options.Rounding is not null;

    public static string Option(Figure figure) => $"--{Wording.Kebab(figure)}";

    public void Offer(FleetHints hints)
    {
        hints.HasShifts |= _options.Figures.ContainsKey(Figure.ShiftStart);
        _sources.ForEach(source => source.Offer(hints));
    }

    /// <summary>Reads the files and the options, and sets the figures of the roads.</summary>
    public Instance ApplyTravel(Instance instance, FleetContext context)
    {
        _sources.ForEach(source => Add(source.Read(context)));
        AddOptions();
        instance = WithFigures(instance, entry => entry.Group is "travel");
        return Rounding is { } rounding ? instance with { Travel = instance.Travel with { Rounding = rounding } } : instance;
    }

    /// <summary>Sets the vehicles and the chargers, after <see cref="ApplyTravel"/>.</summary>
    public Instance ApplyTypes(Instance instance, SiteList list)
    {
        var depots = new DepotFinder(list);
        var numbered = _vehicles is null ? instance.Vehicles as NumberedFleet : null;
        instance = WithTypes(instance, depots);
        instance = WithFigures(instance, entry => entry.Group is not "travel");
        instance = WithOtherKeys(instance, depots);
        _vehicles?.Zip(instance.Vehicles).ToList().ForEach(pair => pair.First.Validate(pair.Second));
        _chargers?.Zip(instance.Chargers).ToList().ForEach(pair => pair.First.Validate(pair.Second));
        return numbered is null ? instance : instance with { Vehicles = numbered.With(instance.Vehicles) };
    }

    private void Add(FleetPart part)
    {
        if (part.Vehicles is not null)
        {
            _vehicles = part.Vehicles;
            _parts.ForEach(earlier => earlier.EveryVehicle = null);
            ForgetFigures("vehicle");
        }

        if (part.Chargers is not null)
        {
            _chargers = part.Chargers;
            _parts.ForEach(earlier => earlier.EveryCharger = null);
            ForgetFigures("charger");
        }

        _parts.Add(part);
        Rounding = part.Rounding ?? Rounding;
        foreach ((Figure figure, double value) in part.Figures)
        {
            Figures[figure] = value;
        }
    }

    private void ForgetFigures(string group) =>
        Figures.Keys.Where(figure => InstanceFigure.Of(figure).Group == group).ToList().ForEach(figure => Figures.Remove(figure));

    private void AddOptions()
    {
        if (_options.Figures.ContainsKey(Figure.Reliability))
        {
            throw new InputException($"figure {Figure.Reliability}", "it is no part of an instance; give it in the solve's options");
        }

        Rounding = _options.Rounding ?? Rounding;
        foreach (InstanceFigure entry in InstanceFigure.All.Where(entry => _options.Figures.ContainsKey(entry.Figure)))
        {
            double value = _options.Figures[entry.Figure];
            Figures[entry.Figure] = entry.Fault(value) is { } cause ? throw new InputException(Option(entry.Figure), cause) : value;
        }
    }

    private Instance WithTypes(Instance instance, DepotFinder depots)
    {
        if (!Figures.ContainsKey(Figure.ChargeRate) && _chargers?.Find(type => !type.Figures.ContainsKey(Figure.ChargeRate)) is { } lacking)
        {
            throw new InputException(lacking.Place, "a charger needs a charge rate; add one, or give --charge-rate");
        }

        return instance with
        {
            Vehicles = _vehicles?.ConvertAll(type => type.Over(new VehicleType(), depots)) ?? instance.Vehicles,
            Chargers = _chargers?.ConvertAll(type => type.Over(new ChargerType { ChargeRate = 0 }, depots)) ?? instance.Chargers,
        };
    }

    private Instance WithFigures(Instance instance, Predicate<InstanceFigure> isDue)
    {
        foreach (InstanceFigure entry in InstanceFigure.All.Where(entry => isDue(entry) && Figures.ContainsKey(entry.Figure)))
        {
            if (entry.Group is "charger" && instance.Chargers.Count == 0 && entry.Figure != Figure.ChargeRate)
            {
                // "No chargers" is already so.
                instance = (entry.Figure, Figures[entry.Figure]) is (Figure.Chargers, 0)
                    ? instance
                    : throw NoChargeRate($"charger.{entry.Key} ({Option(entry.Figure)})");
                continue;
            }

            if (entry.Group is "station" && !instance.Sites.Any(site => site.Kind == SiteKind.Station))
            {
                throw new InputException(Option(entry.Figure), "there is no station; in a site list, give one the kind \"station\"");
            }

            instance = entry.Set(instance, Figures[entry.Figure]);
        }

        return instance;
    }

    private Instance WithOtherKeys(Instance instance, DepotFinder depots)
    {
        foreach (FleetPart part in _parts)
        {
            if (part.EveryVehicle is { HasMore: true } vehicle)
            {
                instance = instance with { Vehicles = [.. instance.Vehicles.Select(type => vehicle.Over(type, depots))] };
            }

            if (part.EveryCharger is { HasMore: true } charger)
            {
                instance = instance.Chargers.Count > 0
                    ? instance with { Chargers = [.. instance.Chargers.Select(type => charger.Over(type, depots))] }
                    : throw NoChargeRate(charger.Place);
            }
        }

        return instance;
    }

    private static InputException NoChargeRate(string place) => new(place, "chargers need a charge rate; give --charge-rate");
}
