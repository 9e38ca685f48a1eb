using System.CommandLine;
using WmcEvrp.Benchmarks.Rig.Contenders;
using WmcEvrp.Benchmarks.Rig.Reports;

namespace WmcEvrp.Benchmarks.Rig.Commands;

internal static class GapsCommand
{
    public static Command Create()
    {
        var presets = new Option<string>("--preset")
        {
            Description = "Presets, split by commas, or none.",
            DefaultValueFactory = _ => "default",
        };
        var jobs = new Option<int>("--jobs") { Description = "How many single-thread runs go on at once.", DefaultValueFactory = _ => 1 };
        var command = new Command("gaps", "Tabulates and plots the gap to the best known plan within a time limit.") { presets, jobs };
        var options = new RigOptions(command, seeds: "1-3", seconds: 10);
        var tools = new ToolOption(command, isRequired: false);
        var peers = new PeerOptions(command);
        command.SetAction(parsed =>
        {
            TimeSpan timeLimit = options.TimeLimit(parsed)!.Value;
            int threads = options.Threads(parsed), atOnce = RunOptions.AtLeastOne(parsed, jobs);
            if (threads > 1 && atOnce > 1)
            {
                throw new InputException(jobs.Name, "runs that go on at once have one thread each; leave out --threads");
            }

            string names = parsed.GetRequiredValue(presets);
            NamedSolver[] chosen = names == "none" ? [] : [.. names.Split(',').Distinct().Select(NamedSolver.Named)];
            IEnumerable<IContender> ours = chosen.Select(preset => new LibraryContender(preset, timeLimit, threads));
            IEnumerable<IContender> builds = tools.Contenders(parsed, timeLimit, threads);
            Contest contest = options.Prepare(parsed, [.. ours, .. builds, .. peers.Contenders(parsed, timeLimit)]);
            TimeSpan warmUp = TimeSpan.FromSeconds(Math.Min(1, timeLimit.TotalSeconds));
            foreach (NamedSolver preset in chosen)
            {
                preset.WarmUp(contest.Problems, new SolveOptions { TimeLimit = warmUp / 2, Threads = threads }, warmUp);
            }

            IReadOnlyList<Run> runs = (contest with { Jobs = atOnce }).Hold();
            if (runs.Count == 0)
            {
                throw new InputException("instances", "none of the solvers can take any of them");
            }

            string tables = FleetTable.Write(runs) + GapTable.Write(runs);
            options.Report(parsed, tables + (atOnce > 1 ? $"\n{atOnce} runs went on at once.\n" : ""), runs);
            GapPlot.Save(options.ReportPath(parsed, ".png"), $"{contest.Problems.Count} instances, {options.Describe(parsed)}", runs);
            return runs.All(run => run.Cost is not null) ? 0 : 1;
        });
        return command;
    }
}
