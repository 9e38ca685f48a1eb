using System.CommandLine;
using WmcEvrp.Benchmarks.Rig.Contenders;
using WmcEvrp.Benchmarks.Rig.Reports;

namespace WmcEvrp.Benchmarks.Rig.Commands;

internal static class LargeCommand
{
    public static Command Create()
    {
        var command = new Command("large", "Runs the tool in a process of its own, and reports time, validity and peak memory.");
        var tools = new ToolOption(command, isRequired: true);
        var options = new RigOptions(command, seeds: "1", seconds: 60);
        var peers = new PeerOptions(command);
        command.SetAction(parsed =>
        {
            TimeSpan timeLimit = options.TimeLimit(parsed)!.Value;
            IEnumerable<IContender> ours = tools.Contenders(parsed, timeLimit, options.Threads(parsed));
            IReadOnlyList<Run> runs = options.Prepare(parsed, [.. ours, .. peers.Contenders(parsed, timeLimit)]).Hold();
            options.Report(parsed, RunTable.AsMarkdown(runs), runs);
            return runs.All(run => run.Cost is not null) ? 0 : 1;
        });
        return command;
    }
}
