using WmcEvrp.Benchmarks.Experiments.Output;
using WmcEvrp.Benchmarks.Rig;
using WmcEvrp.Benchmarks.Rig.Reports;
using WmcEvrp.Generation;

namespace WmcEvrp.Benchmarks.Experiments.Studies;

/// <summary>How the fleet answers to one figure. These ask about the problem, not the method, so they use the default preset.</summary>
internal static class FleetSweeps
{
    private const double Seconds = 450;

    /// <summary>In place of a cost, forbids chargers. That plan is open at every cost, so a dearer one is the search's miss.</summary>
    private const int NoChargers = -1;

    private static readonly UniformFamily _family = new();

    public static Findings Battery(Setting setting) => Sweep(
        setting.Scale,
        ("battery", "Vehicle battery"),
        [100, 120, 150],
        [400, 600, 800, 1000, 1200, 1400, 1600],
        battery => _family with { Vehicle = _family.Vehicle with { Battery = battery } });

    /// <summary>The battery just covers a round trip to a corner, so that more vehicles can always replace the chargers.</summary>
    public static Findings ChargerCost(Setting setting) => Sweep(
        setting.Scale,
        ("charger-cost", "Charger cost"),
        [35, 75, 165, 300],
        [1, 100, 1000, 5000, 10_000, 50_000, NoChargers],
        cost => _family with
        {
            Vehicle = _family.Vehicle with { Battery = 1420 },
            Charger = _family.Charger with { FixedCost = Math.Max(0, cost), Available = cost == NoChargers ? 0 : null },
        });

    private static Findings Sweep(Scale scale, (string File, string Title) figure, int[] sizes, int[] values, Func<int, UniformFamily> vary)
    {
        Problem[][] columns =
            [.. scale.Each(sizes).Select(sites => values.Select(value => Setting.Generated(vary(value) with { Sites = sites })).ToArray())];
        SolveOptions limits = Allowance.ForDefault(scale.TimeFor(Seconds, columns.Length * values.Length * scale.Seeds.Count));
        var solver = new SearchContender("default", LnsSolver.Default, _ => limits);
        IReadOnlyList<Run> runs = new Contest([.. columns.SelectMany(column => column)], [solver], scale.Seeds).Hold();
        ILookup<Problem, Run> cells = runs.ToLookup(run => run.Problem);
        string[] labels = [.. values.Select(value => value == NoChargers ? "no chargers" : $"{value:N0}")];

        string table = Markdown.Table(
        [
            [figure.Title, .. columns.SelectMany(column => new[] { $"{column[0].Sites} sites: vehicles", "chargers", "cost" })],
            .. labels.Select((label, row) => columns.SelectMany(column => Describe(cells[column[row]])).Prepend(label)),
        ]);
        return new Findings(
            $"Ranges of the fleet and mean costs over {scale.Seeds.Count} seeds. Iterations: {Allowance.Describe(limits)}.\n\n{table}",
            [Plot("Chargers", Figures.Chargers), Plot("Vehicles", Figures.Vehicles)],
            runs);

        Chart Plot(string title, Func<IEnumerable<Run>, Spread?> count) => new(
            $"{figure.File}-{title.ToLowerInvariant()}",
            figure.Title,
            title,
            labels,
            [.. columns.Select(column => new Series($"{column[0].Sites} sites", column.Select(problem => count(cells[problem]))))]);
    }

    private static string[] Describe(IEnumerable<Run> runs) =>
        [Figures.Range(Figures.Vehicles(runs)), Figures.Range(Figures.Chargers(runs)), Figures.MeanCost(runs)];
}
