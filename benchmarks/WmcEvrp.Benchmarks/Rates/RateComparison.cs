using System.CommandLine;
using WmcEvrp.Benchmarks.Rig;
using WmcEvrp.Benchmarks.Rig.Commands;
using WmcEvrp.Formats;

namespace WmcEvrp.Benchmarks.Rates;

/// <summary>One way to state and solve a problem. Its plans are checked against <paramref name="Problem"/>.</summary>
internal sealed record RateForm(string Name, Problem Problem, LnsSolver Solver, Instance Solved);

/// <summary>The commands that compare iterations a second between several forms of one instance.</summary>
internal static class RateComparison
{
    /// <summary>The longest untimed solve of each form, in which the JIT compiles that form's code.</summary>
    private static readonly TimeSpan _longestWarmUp = TimeSpan.FromSeconds(2);

    public static Command Create(string name, string description, string fileDescription, Func<Problem, RateForm[]> formsOf)
    {
        Argument<FileInfo> file = new Argument<FileInfo>("instance") { Description = fileDescription }.AcceptExistingOnly();
        var processorTime = new Option<bool>("--processor-time") { Description = "Divide by the process's CPU time, on a busy machine." };
        var command = new Command(name, description) { file, processorTime };
        var options = new RunOptions(command, seeds: "1-5", seconds: 2);
        command.SetAction(parsed =>
        {
            var settings = new SolveOptions { TimeLimit = options.TimeLimit(parsed), Threads = options.Threads(parsed) };
            IReadOnlyList<int> seeds = options.Seeds(parsed);
            string path = parsed.GetRequiredValue(file).FullName;
            var problem = new Problem(path, InstanceReader.Read(path).Instance, BestKnown: null);
            RateForm[] forms = formsOf(problem);
            options.CreateOutputFolder(parsed);

            SolveOptions warmUp = settings with { TimeLimit = settings.TimeLimit < _longestWarmUp ? settings.TimeLimit : _longestWarmUp };
            Array.ForEach(forms, form => form.Solver.Solve(form.Solved, warmUp));

            // The forms take turns, so that a spell of noise on the machine falls on all of them.
            bool byProcessor = parsed.GetValue(processorTime);
            Run[] runs = [.. seeds.SelectMany(seed => forms.Select(form => Measure(form, settings with { Seed = seed }, byProcessor)))];
            options.Report(parsed, $"{problem.Name}\n\n{RateTable.Write(runs)}", runs);
            return runs.All(run => run.Cost is not null) ? 0 : 1;
        });
        return command;
    }

    private static Run Measure(RateForm form, SolveOptions settings, bool byProcessor)
    {
        TimeSpan before = Environment.CpuUsage.TotalTime;
        SolveResult result = form.Solver.Solve(form.Solved, settings);
        TimeSpan time = byProcessor ? Environment.CpuUsage.TotalTime - before : result.Elapsed;
        var attempt = new Attempt { Plan = result.Plan, Seconds = time.TotalSeconds, Iterations = result.Iterations };
        Run run = Run.Judge(form.Problem, form.Name, settings.Seed, attempt);
        Console.Error.WriteLine($"{form.Name}, seed {run.Seed}, {attempt.Seconds:F2} s: {attempt.Iterations} iterations, {run.Verdict}");
        return run;
    }
}
