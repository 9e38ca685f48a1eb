using System.CommandLine;
using WmcEvrp.Benchmarks.Rig.Contenders;
using WmcEvrp.Benchmarks.Rig.Reports;

namespace WmcEvrp.Benchmarks.Rig.Commands;

internal static class TargetCommand
{
    private const double MostWarmUpSeconds = 600;

    public static Command Create()
    {
        var presetName = new Option<string>("--preset") { Description = "The preset to run.", DefaultValueFactory = _ => "default" };
        var warmUp = new Option<double>("--warm-up") { Description = "Seconds of untimed solves first.", DefaultValueFactory = _ => 2 };
        var command = new Command("target", "Times how long a warm process takes to reach the best known cost.") { presetName, warmUp };
        var options = new RigOptions(command, seeds: "1-9", seconds: null);
        command.SetAction(parsed =>
        {
            double seconds = parsed.GetValue(warmUp);
            if (seconds is not (>= 0 and <= MostWarmUpSeconds))
            {
                throw new InputException(warmUp.Name, $"it must be from 0 to {MostWarmUpSeconds}");
            }

            NamedSolver preset = NamedSolver.Named(parsed.GetRequiredValue(presetName));
            var settings = new SolveOptions { TimeLimit = options.TimeLimit(parsed), Threads = options.Threads(parsed) };
            Contest contest = options.Prepare(parsed, [new TargetContender(preset, settings)]);
            if (contest.Problems.FirstOrDefault(problem => problem.BestKnown is null) is { } unknown)
            {
                throw new InputException(unknown.FilePath, $"there is no valid {unknown.Name}.plan.json or {unknown.Name}.sol beside it");
            }

            preset.WarmUp(contest.Problems, settings with { TimeLimit = TimeSpan.FromMilliseconds(20) }, TimeSpan.FromSeconds(seconds));
            IReadOnlyList<Run> runs = contest.Hold();
            options.Report(parsed, TargetTable.Write(runs), runs);
            return runs.All(run => run.Cost is not null) ? 0 : 1;
        });
        return command;
    }
}
