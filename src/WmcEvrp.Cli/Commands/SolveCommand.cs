using System.CommandLine;
using WmcEvrp.Cli.Input;
using WmcEvrp.Cli.Output;
using WmcEvrp.Formats;

namespace WmcEvrp.Cli.Commands;

/// <summary><c>wmcevrp solve</c>: searches for a plan.</summary>
internal sealed class SolveCommand
{
    private readonly Option<string> _start =
        new("--start") { HelpName = "PLAN", Description = "A plan to improve. It is never made dearer, except to reach a reliability." };

    private readonly Option<bool> _serveMost = new("--serve-most")
    {
        Description = "Where not every required stop can be served, gives the plan that serves most and lists the rest. It exits with 1.",
    };

    private readonly Option<bool> _statistics = new("--statistics") { Description = "Lists each operator's calls, time and new bests." };
    private readonly Option<bool> _quiet = new("--quiet", "-q") { Description = "Prints no progress." };
    private readonly LimitInput _limits;
    private readonly ReliabilityInput _reliability;
    private readonly PlanOutput _output;
    private readonly SolverInput _solver;
    private readonly InstanceInput _instance;

    private SolveCommand(Command command)
    {
        _limits = new LimitInput(command);
        _reliability = new ReliabilityInput(command);
        Option[] options = [_start, _serveMost, _statistics, _quiet];
        foreach (Option option in options)
        {
            command.Add(option);
        }

        _output = new PlanOutput(command);
        _solver = new SolverInput(command);
        _instance = new InstanceInput(command);
    }

    public static Command Create()
    {
        var command =
            new Command("solve", "Searches for a plan. With no limit it stops when it stalls; Ctrl-C gives the best plan so far.");
        command.SetAction(new SolveCommand(command).Run);
        return command;
    }

    /// <summary>A plan that may leave out required stops is checked by the solver.</summary>
    private static Plan ReadStart(ParseResult arguments, string path, ReadResult file, bool mayBePartial, out Instance instance)
    {
        Plan read = PlanInput.ReadStart(arguments, path, file, out instance);
        if (!mayBePartial)
        {
            return PlanInput.RequireValid(read, path, instance, "a starting plan");
        }

        return read.HasRoutes
            ? new Plan { Routes = read.Routes, Chargers = read.Chargers }
            : throw new InputException(path, "the file holds no plan to start from");
    }

    private int Run(ParseResult arguments)
    {
        LnsSolver solver = _solver.Read(arguments);
        ReadResult file = _instance.ReadWhole(arguments);
        Instance instance = file.Instance;
        bool serveMost = arguments.GetValue(_serveMost);
        _output.Check(arguments, instance, mayBePartial: serveMost);
        var log = new ProgressLog(arguments.InvocationConfiguration.Error, arguments.GetValue(_quiet));
        var options = new SolveOptions
        {
            Start = arguments.GetValue(_start) is { } path ? ReadStart(arguments, path, file, serveMost, out instance) : null,
            ServeMost = serveMost,
            Progress = log,
        };
        options = _reliability.Read(arguments, options);
        options =
            _limits.Read(arguments, options, limit => ProcessClock.Left(_output.WithoutReports(arguments, limit, instance), instance));

        SolveResult result;
        try
        {
            using LiveLine? live = log.Watch();
            result = solver.Solve(instance, options, Interruption.Defer());
        }
        catch (SearchException fault)
        {
            // The best plan so far has passed the checker, and is worth having.
            arguments.InvocationConfiguration.Error.WriteLine($"warning: the search ended early, since {Printable.Line(fault.Message)}");
            result = fault.Result;
        }

        log.Finish(result);
        if (arguments.GetValue(_statistics))
        {
            log.ListOperators(result);
        }

        int exitCode = _output.Report(arguments, instance, result.Plan, log, reliability: ReliabilitySummary.Of(options, result));
        if (!result.Plan.HasRoutes && !serveMost && options.Reliability is null)
        {
            Notices.Write(arguments.InvocationConfiguration.Error, ["--serve-most gives the plan that serves most, and lists the rest."]);
        }

        return exitCode;
    }
}
