using System.CommandLine;
using System.Diagnostics;
using WmcEvrp.Benchmarks.Rig.Reports;

namespace WmcEvrp.Benchmarks.Soak;

internal static class SoakCommand
{
    public static Command Create()
    {
        var solves = new Option<int>("--solves") { Description = "How many cases to run.", DefaultValueFactory = _ => 10_000 };
        var seed = new Option<int>("--seed") { Description = "The first case's seed; the rest count up.", DefaultValueFactory = _ => 1 };
        var jobs = new Option<int>("--jobs") { Description = "Solves at once.", DefaultValueFactory = _ => 4 };
        var output = new Option<DirectoryInfo>("--output")
        {
            Description = "Where the instance of a faulty case goes.",
            DefaultValueFactory = _ => new DirectoryInfo("artifacts/soak"),
        };
        var command = new Command("soak", "Checks many random solves at once, and that memory stays flat.")
        {
            solves, seed, jobs, output,
        };
        command.SetAction(async parsed =>
        {
            (int count, int first) = (parsed.GetValue(solves), parsed.GetValue(seed));
            if (count < 1 || parsed.GetValue(jobs) < 1 || first < 0 || first > int.MaxValue - count)
            {
                throw new InputException("soak", $"it needs at least 1 solve and 1 job, and seeds from 0 to {int.MaxValue - 1}");
            }

            long began = Stopwatch.GetTimestamp();
            InvocationConfiguration console = parsed.InvocationConfiguration;
            var run = new SoakRun(parsed.GetValue(jobs), parsed.GetRequiredValue(output), console.Error, SoakCase.Draw);
            (string table, bool isFlat) = await run.RunAsync(first, count);
            await console.Output.WriteLineAsync(
                $"{table}\n{run.Faults} faults, and memory {(isFlat ? "stayed flat" : "grew")}. "
                + $"{Stopwatch.GetElapsedTime(began).TotalSeconds:F0} s, {Environment.CpuUsage.TotalTime.TotalSeconds:F0} s of CPU, "
                + $"on {Markdown.Machine}");
            return run.Faults == 0 && isFlat ? 0 : 1;
        });
        return command;
    }
}
