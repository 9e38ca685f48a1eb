using System.CommandLine;
using WmcEvrp.Benchmarks.Rates;
using WmcEvrp.Benchmarks.Rig;
using WmcEvrp.Benchmarks.Rig.Commands;
using WmcEvrp.Formats;

namespace WmcEvrp.Benchmarks.OwnRules;

internal static class RulesCommand
{
    /// <summary>The longest untimed solve of each form, in which the JIT compiles that form's code.</summary>
    private static readonly TimeSpan _longestWarmUp = TimeSpan.FromSeconds(2);

    public static Command Create()
    {
        Argument<FileInfo> file = new Argument<FileInfo>("instance") { Description = "A CVRP file." }.AcceptExistingOnly();
        var processorTime = new Option<bool>("--processor-time") { Description = "Divide by the process's CPU time, on a busy machine." };
        var command = new Command("rules", "Compares iterations a second with the load rule built in, and as a user's in both forms.")
        {
            file,
            processorTime,
        };
        var options = new RunOptions(command, seeds: "1-5", seconds: 2);
        command.SetAction(parsed =>
        {
            var settings = new SolveOptions { TimeLimit = options.TimeLimit(parsed), Threads = options.Threads(parsed) };
            IReadOnlyList<int> seeds = options.Seeds(parsed);
            string path = parsed.GetRequiredValue(file).FullName;
            var problem = new Problem(path, InstanceReader.Read(path).Instance, BestKnown: null);
            Form[] forms = FormsOf(problem);
            options.CreateOutputFolder(parsed);

            SolveOptions warmUp = settings with { TimeLimit = settings.TimeLimit < _longestWarmUp ? settings.TimeLimit : _longestWarmUp };
            Array.ForEach(forms, form => form.Solver.Solve(form.Instance, warmUp));

            // The forms take turns, so that a spell of noise on the machine falls on all of them.
            bool byProcessor = parsed.GetValue(processorTime);
            Run[] runs =
                [.. seeds.SelectMany(seed => forms.Select(form => Measure(problem, form, settings with { Seed = seed }, byProcessor)))];
            options.Report(parsed, $"{problem.Name}\n\n{RateTable.Write(runs, run => run.Solver)}", runs);
            return runs.All(run => run.Cost is not null) ? 0 : 1;
        });
        return command;
    }

    private static Form[] FormsOf(Problem problem)
    {
        Instance instance = problem.Instance;
        bool collects = instance.Shipments.Count > 0 || instance.Sites.Any(site => site.Pickup > 0);
        if (instance.Vehicles is not [{ Capacity: { } capacity }] || collects)
        {
            throw new InputException(problem.Name, "it needs one type of vehicle, with a capacity, and only deliveries");
        }

        Instance unlimited = instance with { Vehicle = instance.Vehicle with { Capacity = null } };
        double[] demand = [.. instance.Sites.Select(site => site.Demand)];
        return
        [
            new("built-in", LnsSolver.Default, instance),
            new("fast form", new LnsSolverBuilder().AddRule(() => new FastOverload(demand, capacity)).Build(), unlimited),
            new("easy form", new LnsSolverBuilder().AddRule(() => new Overload(demand, capacity)).Build(), unlimited),
        ];
    }

    /// <summary>Every plan is checked against the instance that has the capacity.</summary>
    private static Run Measure(Problem problem, Form form, SolveOptions settings, bool byProcessor)
    {
        TimeSpan before = Environment.CpuUsage.TotalTime;
        SolveResult result = form.Solver.Solve(form.Instance, settings);
        TimeSpan time = byProcessor ? Environment.CpuUsage.TotalTime - before : result.Elapsed;
        var attempt = new Attempt { Plan = result.Plan, Seconds = time.TotalSeconds, Iterations = result.Iterations };
        Run run = Run.Judge(problem, form.Name, settings.Seed, attempt);
        Console.Error.WriteLine($"{form.Name}, seed {run.Seed}, {attempt.Seconds:F2} s: {attempt.Iterations} iterations, {run.Verdict}");
        return run;
    }

    private sealed record Form(string Name, LnsSolver Solver, Instance Instance);
}
