using WmcEvrp.Benchmarks.Experiments.Output;
using WmcEvrp.Benchmarks.Experiments.Studies;
using WmcEvrp.Benchmarks.Rig;

namespace WmcEvrp.Benchmarks.Experiments;

/// <summary>One experiment, by the name that the command line, the files and the page know it by.</summary>
internal sealed record Experiment(string Name, Func<Setting, Findings> Conduct)
{
    public static IReadOnlyList<Experiment> All { get; } =
    [
        new("exact", SearchAgainstMilp.Conduct),
        new("kernel", KernelAgainstNaive.Conduct),
        new("operators-off", OperatorsOff.Conduct),
        new("local-search", LocalSearchOff.Conduct),
        new("operator-shares", OperatorShares.Conduct),
        new("battery", FleetSweeps.Battery),
        new("charger-cost", FleetSweeps.ChargerCost),
        new("hospitals", Hospitals.Conduct),
        new("presets", PresetsAtEqualTime.Conduct),
    ];

    public static Experiment Named(string name) =>
        All.FirstOrDefault(experiment => experiment.Name == name)
        ?? throw new InputException("--only", $"'{name}' is not one of: {string.Join(", ", All.Select(experiment => experiment.Name))}");
}

/// <summary>An experiment's tables in Markdown, its plots, and the runs behind them.</summary>
internal sealed record Findings(string Tables, IReadOnlyList<Chart> Charts, IReadOnlyList<Run> Runs);
