using System.Collections.Concurrent;
using System.CommandLine;
using WmcEvrp.Benchmarks.Rig;
using WmcEvrp.Benchmarks.Rig.Commands;
using WmcEvrp.Benchmarks.Rig.Reports;
using WmcEvrp.Json;

namespace WmcEvrp.Benchmarks.Reliability;

internal sealed class ReliabilityCommand
{
    private const double Reliability = 0.99;

    private readonly Argument<string[]> _places =
        new("instances") { Description = "Instance files, or folders of them.", Arity = ArgumentArity.OneOrMore };

    private readonly Option<string> _names = new("--names") { Description = "Parts of the instances' names, split by commas." };
    private readonly Option<int> _jobs = new("--jobs") { Description = "How many runs go on at once.", DefaultValueFactory = _ => 1 };
    private readonly Option<double> _screenTime =
        new("--screen-time") { Description = "Seconds for each cell of the padding's grid.", DefaultValueFactory = _ => 0.15 };

    private readonly Option<int> _finalists =
        new("--finalists") { Description = "How many safe cells are solved again with the full limit.", DefaultValueFactory = _ => 2 };

    private readonly RunOptions _options;

    private ReliabilityCommand(Command command)
    {
        command.Add(_places);
        foreach (Option option in (Option[])[_names, _jobs, _screenTime, _finalists])
        {
            command.Add(option);
        }

        _options = new RunOptions(command, seeds: "1", seconds: 10);
    }

    public static Command Create()
    {
        var command = new Command("reliability", "Compares plans for a reliability of 0.99 with the best even reserve and margin.");
        command.SetAction(new ReliabilityCommand(command).Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        TimeSpan limit = _options.TimeLimit(parsed)!.Value;
        int finalists = RunOptions.AtLeastOne(parsed, _finalists);
        var atOnce = new ParallelOptions { MaxDegreeOfParallelism = RunOptions.AtLeastOne(parsed, _jobs) };
        TimeSpan screenTime = parsed.GetValue(_screenTime) is > 0 and var seconds && seconds <= limit.TotalSeconds
            ? TimeSpan.FromSeconds(seconds)
            : throw new InputException(_screenTime.Name, "it must be above 0, and at most the time limit");
        if (_options.Threads(parsed) > 1)
        {
            throw new InputException("--threads", "each solve of this command has one thread; --jobs runs several at once");
        }

        string[] names = parsed.GetValue(_names)?.Split(',') ?? [];
        IReadOnlyList<Problem> problems = Problem.ReadAll(parsed.GetRequiredValue(_places), names);
        (Problem Problem, int Seed)[] turns = [.. from problem in problems from seed in _options.Seeds(parsed) select (problem, seed)];
        _options.CreateOutputFolder(parsed);
        string reportPath = _options.ReportPath(parsed, ".md");
        var comparisons = new Comparison[turns.Length];
        Parallel.ForEach(Partitioner.Create(turns.Index(), EnumerablePartitionerOptions.NoBuffering), atOnce, turn =>
        {
            // The reliable solve comes first, and so warms the process up for the short solves.
            (Problem problem, int seed) = turn.Item;
            Plan plan = LnsSolver.Default.Solve(problem.Instance, new() { Reliability = Reliability, TimeLimit = limit, Seed = seed }).Plan;
            string planPath = Path.Combine(Path.GetDirectoryName(reportPath)!, $"{problem.Name}.seed-{seed}{Problem.PlanSuffix}");
            PlanFile.Write(planPath, plan, problem.Instance);
            double? share = plan.IsFeasible ? EvenPadding.StrandedShare(problem.Instance, plan, seed) : null;
            PaddedPlan? padding = new EvenPadding(problem.Instance, seed, screenTime).Best(finalists, limit);
            comparisons[turn.Index] = new Comparison(problem, seed, plan.Cost, share, padding);
            Console.Error.WriteLine(string.Join(", ", ReliabilityTable.Row(comparisons[turn.Index])));
        });

        string grid = $"cells screened for {screenTime.TotalSeconds} s, {finalists} solved again, {atOnce.MaxDegreeOfParallelism} at once";
        string report = $"{_options.Describe(parsed)}; {grid}. {Markdown.Machine}.\n\n{ReliabilityTable.Write(comparisons)}";
        Console.Write(report);
        File.WriteAllText(reportPath, report);
        return comparisons.All(one => one.IsSafe) ? 0 : 1;
    }
}
