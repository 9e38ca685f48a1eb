using WmcEvrp.Formats.Text;
using static System.FormattableString;

namespace WmcEvrp.Formats.Fleet;

/// <summary>The figures of the fleet file and the options together, where the options win.</summary>
internal sealed class FleetSettings
{
    private readonly Dictionary<Figure, double> _figures;
    private readonly Rounding? _rounding;

    public FleetSettings(ReadOptions options)
    {
        FleetFile? file = options.FleetFile is { } path ? new FleetFile(Source.Open(path)) : null;
        (_figures, _rounding) = (file?.Figures ?? [], options.Rounding ?? file?.Rounding);
        foreach (InstanceFigure entry in InstanceFigure.All.Where(entry => options.Figures.ContainsKey(entry.Figure)))
        {
            double value = options.Figures[entry.Figure];
            _figures[entry.Figure] = entry.Fault(value) is { } cause ? throw new InputException(Option(entry.Figure), cause) : value;
        }
    }

    public static bool IsAskedFor(ReadOptions options) =>
        options.FleetFile is not null || options.Figures.Count > 0 || options.Rounding is not null;

    public Instance Apply(Instance instance)
    {
        foreach (InstanceFigure entry in InstanceFigure.All.Where(entry => _figures.ContainsKey(entry.Figure)))
        {
            if (entry.Group is "charger" && instance.Charger is null && entry.Figure != Figure.ChargeRate)
            {
                // "No chargers" is already so.
                instance = (entry.Figure, _figures[entry.Figure]) is (Figure.Chargers, 0)
                    ? instance
                    : throw new InputException(
                        $"charger.{entry.Key} ({Option(entry.Figure)})", "chargers need a charge rate; give --charge-rate");
                continue;
            }

            instance = entry.Set(instance, _figures[entry.Figure]);
        }

        return _rounding is { } rounding ? instance with { Travel = instance.Travel with { Rounding = rounding } } : instance;
    }

    /// <summary>Lists the figures in force under their options' names.</summary>
    /// <param name="instance">The finished instance.</param>
    /// <param name="isSiteList">Whether the file had no figures of its own, so that all others are defaults.</param>
    /// <param name="remarks">Takes the lines.</param>
    public void Describe(Instance instance, bool isSiteList, Remarks remarks)
    {
        Travel travel = instance.Travel;
        bool isInKm = instance.Sites[0].X is null;
        if (travel.Distances is null)
        {
            string rounding = travel.Rounding switch
            {
                Rounding.Nearest => ", rounded",
                Rounding.Up => ", rounded up",
                Rounding.Dimacs => ", cut to one decimal",
                _ => "",
            };
            remarks.Understood.Add(
                $"Distances: {(isInKm ? "great-circle km" : "straight lines in x and y")}, {Shown(Figure.Detour)}{rounding}");
        }
        else if (_figures.ContainsKey(Figure.Detour) || _rounding is not null)
        {
            remarks.Notices.Add("The detour and the rounding are not used, since a matrix gives the distances.");
        }

        if (travel.Durations is null)
        {
            remarks.Understood.Add(
                $"Durations: distance over {Shown(Figure.Speed)}{(isInKm && travel.Distances is null ? ", in km a minute" : "")}");
        }
        else if (_figures.ContainsKey(Figure.Speed))
        {
            remarks.Notices.Add("The speed is not used, since a matrix gives the durations.");
        }

        if (isSiteList && isInKm && travel is { Distances: null, Durations: null, Speed: > 3 })
        {
            remarks.Notices.Add(Invariant($"A speed of {travel.Speed} km a minute is {travel.Speed * 60} km/h. For km/h, divide by 60."));
        }

        remarks.Understood.Add($"Vehicles: {Group("vehicle")}");
        remarks.Understood.Add($"Chargers: {(instance.Charger is null ? "none (--charge-rate adds them)" : Group("charger"))}");
        if (instance.Charger is { FixedCost: 0, DistanceCost: 0, Available: null } && !_figures.ContainsKey(Figure.ChargerCost))
        {
            remarks.Notices.Add("Chargers cost nothing, so the plan may use many. --charger-cost gives them a price.");
        }

        string Group(string group) =>
            string.Join(", ", InstanceFigure.All.Where(entry => entry.Group == group).Select(entry => Shown(entry.Figure)));

        string Shown(Figure figure)
        {
            double value = InstanceFigure.Of(figure).Get(instance);
            string mark = isSiteList == _figures.ContainsKey(figure) ? "" : isSiteList ? " (default)" : " (set)";
            return $"{Wording.Kebab(figure)} {(double.IsFinite(value) ? Invariant($"{value}") : "unlimited")}{mark}";
        }
    }

    private static string Option(Figure figure) => $"--{Wording.Kebab(figure)}";
}
