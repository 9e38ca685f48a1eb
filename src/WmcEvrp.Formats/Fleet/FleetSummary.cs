using WmcEvrp.Formats.Text;
using static System.FormattableString;

namespace WmcEvrp.Formats.Fleet;

/// <summary>Lists the figures in force under their options' names.</summary>
/// <param name="settings">What files and options have set.</param>
/// <param name="instance">The finished instance.</param>
/// <param name="isSiteList">Whether the file had no figures of its own, so that all others are defaults.</param>
internal sealed class FleetSummary(FleetSettings settings, Instance instance, bool isSiteList)
{
    private const int MostTypesShown = 12;

    private static readonly Instance _defaults = new() { Sites = [], Charger = new() { ChargeRate = double.NaN } };

    public void Describe(Remarks remarks)
    {
        DescribeTravel(remarks);
        if (instance.Vehicles.Count == 1 && !settings.ListsVehicles)
        {
            remarks.Understood.Add($"Vehicles: {Join(Group("vehicle"), Others(instance.Vehicle))}");
        }
        else
        {
            Add("Vehicle", instance.Vehicles, type => type.Name,
                type => Join(Changed("vehicle", _defaults with { Vehicle = type }), Others(type)));
        }

        if (instance.Chargers.Count == 0 || (instance.Chargers.Count == 1 && !settings.ListsChargers))
        {
            string line = instance.Charger is { } only
                ? Join(Group("charger"), Depots(only.Start, only.End))
                : "none (--charge-rate adds them)";
            remarks.Understood.Add($"Chargers: {line}");
        }
        else
        {
            Add("Charger", instance.Chargers, type => type.Name,
                type => Join(Changed("charger", _defaults with { Charger = type }), Depots(type.Start, type.End)));
        }

        if (instance.Chargers.Any(type => type is { FixedCost: 0, DistanceCost: 0, Available: null })
            && !settings.Figures.ContainsKey(Figure.ChargerCost))
        {
            remarks.Notices.Add("Chargers cost nothing, so the plan may use many. --charger-cost gives them a price.");
        }

        void Add<T>(string noun, IReadOnlyList<T> types, Func<T, string?> nameOf, Func<T, string> figuresOf)
        {
            remarks.Understood.AddRange(types.Take(MostTypesShown).Select((type, index) =>
                $"{noun} type {index}{(nameOf(type) is { } name ? $", {PlainText.Quote(name)}" : "")}: {figuresOf(type)}"));
            remarks.Understood.AddRange(types.Count > MostTypesShown ? [$"{noun} types: {types.Count} in all"] : []);
        }
    }

    private static string Join(IEnumerable<string> figures, IEnumerable<string> others) => string.Join(", ", figures.Concat(others));

    private static string Shown(Figure figure, double value) =>
        $"{Wording.Kebab(figure)} {(double.IsFinite(value) ? Invariant($"{Math.Round(value, 12)}") : "unlimited")}";

    /// <summary>How many there are of a type, and its figures that are not the defaults.</summary>
    private static IEnumerable<string> Changed(string group, Instance alone) => InstanceFigure.All
        .Where(entry => entry.Group == group && (entry.Key is "available" || !IsDefault(entry, alone)))
        .OrderBy(entry => entry.Key is not "available")
        .Select(entry => Shown(entry.Figure, entry.Get(alone)));

    private static bool IsDefault(InstanceFigure entry, Instance alone) =>
        entry.Figure == Figure.LatestDeparture ? alone.Vehicle.LatestDeparture is null : entry.Get(alone) == entry.Get(_defaults);

    private void DescribeTravel(Remarks remarks)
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
                $"Distances: {(isInKm ? "great-circle km" : "straight lines in x and y")}, {Marked(Figure.Detour)}{rounding}");
        }
        else if (settings.Figures.ContainsKey(Figure.Detour) || settings.Rounding is not null)
        {
            remarks.Notices.Add("The detour and the rounding are not used, since a matrix gives the distances.");
        }

        if (travel.Durations is null)
        {
            remarks.Understood.Add(
                $"Durations: distance over {Marked(Figure.Speed)}{(isInKm && travel.Distances is null ? ", in km a minute" : "")}");
        }
        else if (settings.Figures.ContainsKey(Figure.Speed))
        {
            remarks.Notices.Add("The speed is not used, since a matrix gives the durations.");
        }

        if (isSiteList && isInKm && travel is { Distances: null, Durations: null, Speed: > 3 })
        {
            remarks.Notices.Add(Invariant($"A speed of {travel.Speed} km a minute is {travel.Speed * 60} km/h. For km/h, divide by 60."));
        }
    }

    /// <summary>The usual figures of the one type, and the others where it has them.</summary>
    private IEnumerable<string> Group(string group) => InstanceFigure.All
        .Where(entry => entry.Group == group && (InstanceFigure.Basic.Contains(entry) || !IsDefault(entry, instance)))
        .Select(entry => Marked(entry.Figure));

    private string Marked(Figure figure) => Shown(figure, InstanceFigure.Of(figure).Get(instance))
        + (isSiteList == settings.Figures.ContainsKey(figure) ? "" : isSiteList ? " (default)" : " (set)");

    private IEnumerable<string> Others(VehicleType type) => new[]
    {
        type.Returns ? null : "no return",
        type.Underway ? "under way" : null,
        type.Skills.Count > 0 ? $"skills {Wording.List([.. type.Skills.Select(PlainText.Quote)])}" : null,
    }.OfType<string>()
        .Concat(type.Capacities.Take(MostTypesShown).Select(room => Invariant($"room for {room.Value} {PlainText.Quote(room.Key)}")))
        .Concat(Depots(type.Start, type.Returns ? type.End : null));

    private IEnumerable<string> Depots(int start, int? end)
    {
        if (start != 0 || end is not null)
        {
            yield return $"from {NameOf(start)}{(end is { } other && other != start ? $" to {NameOf(other)}" : "")}";
        }

        string NameOf(int site) => instance.Sites[site].Name is { } name ? PlainText.Quote(name) : $"site {site}";
    }
}
