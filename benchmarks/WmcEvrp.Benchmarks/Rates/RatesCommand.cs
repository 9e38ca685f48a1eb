using System.CommandLine;
using WmcEvrp.Benchmarks.Rig;
using WmcEvrp.Benchmarks.Rig.Commands;
using WmcEvrp.Formats;

namespace WmcEvrp.Benchmarks.Rates;

internal static class RatesCommand
{
    /// <summary>The longest untimed solve of each form, in which the JIT compiles that form's code.</summary>
    private static readonly TimeSpan _longestWarmUp = TimeSpan.FromSeconds(1);

    public static Command Create()
    {
        Argument<FileInfo> file = new Argument<FileInfo>("instance") { Description = "A CVRP file with x and y." }.AcceptExistingOnly();
        var command = new Command("rates", "Compares iterations a second on one instance as a plane, a matrix, latitudes and with windows.")
        {
            file,
        };
        var options = new RunOptions(command, seeds: "1-5", seconds: 2);
        command.SetAction(parsed =>
        {
            var settings = new SolveOptions { TimeLimit = options.TimeLimit(parsed), Threads = options.Threads(parsed) };
            IReadOnlyList<int> seeds = options.Seeds(parsed);
            string path = parsed.GetRequiredValue(file).FullName;
            var problem = new Problem(path, InstanceReader.Read(path).Instance, BestKnown: null);
            IReadOnlyList<Problem> forms = InstanceForms.Of(problem);
            options.CreateOutputFolder(parsed);

            SolveOptions warmUp = settings with { TimeLimit = settings.TimeLimit < _longestWarmUp ? settings.TimeLimit : _longestWarmUp };
            foreach (Problem form in forms)
            {
                LnsSolver.Default.Solve(form.Instance, warmUp);
            }

            // The forms take turns, so that a spell of noise on the machine falls on all of them.
            Run[] runs = [.. seeds.SelectMany(seed => forms.Select(form => Measure(form, settings with { Seed = seed })))];
            options.Report(parsed, $"{problem.Name}\n\n{RateTable.Write(runs)}", runs);
            return runs.All(run => run.Cost is not null) ? 0 : 1;
        });
        return command;
    }

    private static Run Measure(Problem form, SolveOptions settings)
    {
        SolveResult result = LnsSolver.Default.Solve(form.Instance, settings);
        var attempt = new Attempt { Plan = result.Plan, Seconds = result.Elapsed.TotalSeconds, Iterations = result.Iterations };
        Run run = Run.Judge(form, "WmcEvrp default", settings.Seed, attempt);
        Console.Error.WriteLine($"{form.Name}, seed {run.Seed}, {attempt.Seconds:F2} s: {attempt.Iterations} iterations, {run.Verdict}");
        return run;
    }
}
