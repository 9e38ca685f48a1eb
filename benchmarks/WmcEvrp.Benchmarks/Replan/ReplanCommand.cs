using System.CommandLine;
using System.Diagnostics;
using WmcEvrp.Benchmarks.Rig.Commands;
using WmcEvrp.Benchmarks.Rig.Reports;
using WmcEvrp.Json;

namespace WmcEvrp.Benchmarks.Replan;

internal static class ReplanCommand
{
    public static Command Create()
    {
        Argument<FileInfo[]> files = new Argument<FileInfo[]>("instances")
        {
            Description = "Instance files with x and y, each with its plan beside it as NAME.plan.json.",
            Arity = ArgumentArity.OneOrMore,
        }.AcceptExistingOnly();
        Option<double> patient = new("--long") { Description = "Seconds for the run to compare with.", DefaultValueFactory = _ => 60 };
        Option<double> share = new("--at") { Description = "The share of the legs that have begun.", DefaultValueFactory = _ => 0.3 };
        var command = new Command("replan", "Compares a quick replan with a long one, after a few changes.") { files, patient, share };
        var options = new RunOptions(command, seeds: "1-3", seconds: 1);
        command.SetAction(parsed =>
        {
            var quick = new SolveOptions { TimeLimit = options.TimeLimit(parsed), Threads = options.Threads(parsed) };
            SolveOptions slow = quick with { Seed = 0, TimeLimit = TimeSpan.FromSeconds(Math.Clamp(parsed.GetValue(patient), 0, 86_400)) };
            options.CreateOutputFolder(parsed);
            List<string[]> rows = [["day", "supplies", "stops left", "long run", "mean gap", "worst gap", "most seconds", "stops moved"]];
            foreach (FileInfo file in parsed.GetRequiredValue(files))
            {
                Instance instance = InstanceFile.Read(file.FullName);
                Plan plan = PlanChecker.Complete(instance, PlanFile.Read(Path.ChangeExtension(file.FullName, ".plan.json")));
                foreach (bool interchangeable in (bool[])[false, true])
                {
                    var day = new ChangedDay(instance, plan, Math.Clamp(parsed.GetValue(share), 0, 1), interchangeable);
                    rows.Add([Path.GetFileNameWithoutExtension(file.Name), .. Measure(day, slow, quick, options.Seeds(parsed))]);
                    Console.Error.WriteLine(string.Join(", ", rows[^1]));
                }
            }

            string heading = $"{options.Describe(parsed)}, against {parsed.GetValue(patient)} s. {Markdown.Machine}.";
            string report = $"{heading}\n\n{Markdown.Table(rows)}";
            Console.Write(report);
            File.WriteAllText(options.ReportPath(parsed, ".md"), report);
            return rows.Any(row => row.Contains("no plan")) ? 1 : 0;
        });
        return command;
    }

    /// <summary>The long run comes first, and so warms the process up. A quick run's seconds include making the rest of the day.</summary>
    private static string[] Measure(ChangedDay day, SolveOptions slow, SolveOptions quick, IReadOnlyList<int> seeds)
    {
        RestOfDay rest = day.Rest();
        double? best = rest.Solve(slow).Plan.Cost;
        (ReplanResult Result, double Seconds)[] runs = [.. seeds.Select(seed =>
        {
            long began = Stopwatch.GetTimestamp();
            return (day.Rest().Solve(quick with { Seed = seed }), Stopwatch.GetElapsedTime(began).TotalSeconds);
        })];
        double[] gaps = [.. runs.Select(run => 100 * ((run.Result.Plan.Cost / best) - 1) ?? double.NaN)];
        return
        [
            day.Changes.Interchangeable ? "interchangeable" : "stay",
            $"{Enumerable.Range(0, rest.Instance.Sites.Count).Count(rest.Instance.IsStop)}",
            best is null ? "no plan" : $"{best:0.##}",
            Percent(gaps.Average()),
            Percent(gaps.Aggregate(Math.Max)),
            $"{runs.Max(run => run.Seconds):F2}",
            $"{runs.Average(run => run.Result.Differences.Count(change => change.Kind == DifferenceKind.Moved)):0.#}",
        ];

        static string Percent(double gap) => double.IsNaN(gap) ? "no plan" : $"{gap:F2}%";
    }
}
