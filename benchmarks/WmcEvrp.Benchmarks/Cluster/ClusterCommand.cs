using System.CommandLine;
using WmcEvrp.Benchmarks.Rig;
using WmcEvrp.Benchmarks.Rig.Reports;
using WmcEvrp.Generation;

namespace WmcEvrp.Benchmarks.Cluster;

/// <summary>The same sweeps on two local threads and on two one-core workers, with long jobs and with empty ones.</summary>
internal static class ClusterCommand
{
    private const int EmptyJobs = 600;

    public static Command Create()
    {
        var tool = new Option<FileInfo>("--tool") { Description = "The wmcevrp executable.", Required = true }.AcceptExistingOnly();
        var jobs = new Option<int>("--jobs") { Description = "Long jobs in a batch.", DefaultValueFactory = _ => 12 };
        var seconds = new Option<double>("--seconds") { Description = "About how long each takes.", DefaultValueFactory = _ => 1.2 };
        var rounds = new Option<int>("--rounds") { Description = "Repeats, of which the median counts.", DefaultValueFactory = _ => 1 };
        var port = new Option<int>("--port") { Description = "The first of four free ports.", DefaultValueFactory = _ => 21111 };
        var command = new Command("cluster", "Compares two one-core workers with two local threads.") { tool, jobs, seconds, rounds, port };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(jobs) < 2 || parsed.GetValue(rounds) < 1 || parsed.GetValue(seconds) is not (> 0 and < 1e6))
            {
                throw new InputException("cluster", "it needs at least 2 jobs, 1 round and a time above 0");
            }

            Instance instance = new UniformFamily().Generate(1);
            long iterations = IterationsIn(TimeSpan.FromSeconds(parsed.GetValue(seconds)), instance);
            using var bench = new SweepBench(parsed.GetRequiredValue(tool), instance);
            string[] local = ["--threads", "2"], cluster = bench.StartWorkers(2, parsed.GetValue(port));
            Round[] all = [.. Enumerable.Range(0, parsed.GetValue(rounds)).Select(_ => new Round(
                bench.Time(local, EmptyJobs, 0),
                bench.Time(cluster, EmptyJobs, 0),
                bench.Time(local, parsed.GetValue(jobs), iterations),
                bench.Time(cluster, parsed.GetValue(jobs), iterations)))];
            bool agree = all.All(round => round.Local.Table == round.Workers.Table);
            Console.WriteLine($"{parsed.GetValue(jobs)} jobs of {iterations} iterations at 100 sites, on {Markdown.Machine}\n");
            Console.WriteLine(Table(all, parsed.GetValue(jobs)));
            Console.WriteLine(agree ? "The results are the same." : "The results differ.");
            return agree ? 0 : 1;
        });
        return command;
    }

    /// <summary>The first solve only warms the code up.</summary>
    private static long IterationsIn(TimeSpan time, Instance instance)
    {
        LnsSolver.Default.Solve(instance, new() { TimeLimit = TimeSpan.FromSeconds(2) });
        return LnsSolver.Default.Solve(instance, new() { TimeLimit = time }).Iterations;
    }

    private static string Table(Round[] rounds, int jobs)
    {
        return Markdown.Table(
        [
            ["", "2 local threads", "2 workers", "ratio"],
            Row("long jobs: the batch, s", isEmpty: false, timing => timing.Batch),
            Row("long jobs: the whole command, s", isEmpty: false, timing => timing.Command),
            Row("a long job, s of one core", isEmpty: false, timing => 2 * timing.Batch / jobs),
            Row("an empty job, ms of one core", isEmpty: true, timing => 2000 * timing.SteadyJob),
            Row("an empty job, ms of CPU in the sweep", isEmpty: true, timing => 1000 * timing.SteadyJobCpu),
        ]);

        string[] Row(string name, bool isEmpty, Func<SweepTiming, double> figure)
        {
            double local = Statistics.Median(rounds.Select(round => figure(isEmpty ? round.EmptyLocal : round.Local)));
            double workers = Statistics.Median(rounds.Select(round => figure(isEmpty ? round.EmptyWorkers : round.Workers)));
            return [name, $"{local:0.00}", $"{workers:0.00}", $"{workers / local:0.00}"];
        }
    }

    private sealed record Round(SweepTiming EmptyLocal, SweepTiming EmptyWorkers, SweepTiming Local, SweepTiming Workers);
}
