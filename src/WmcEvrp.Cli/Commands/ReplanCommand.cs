using System.CommandLine;
using WmcEvrp.Cli.Input;
using WmcEvrp.Cli.Output;
using WmcEvrp.Json;

namespace WmcEvrp.Cli.Commands;

/// <summary><c>wmcevrp replan</c>: writes what is left of a day as an instance, and solves it from the old plan.</summary>
internal sealed class ReplanCommand
{
    private readonly Argument<string> _plan = new("PLAN") { Description = "The plan that has been driven so far." };
    private readonly Option<double> _now = TimeOption.Required("--now", "The time of day, as a number, or as 12:30 for 750.");
    private readonly Option<string> _changes = new("--changes")
    {
        HelpName = "FILE",
        Description = "JSON with new and cancelled stops, delays, breakdowns and battery levels.",
    };

    private readonly Option<bool> _serveMost = new("--serve-most")
    {
        Description = "Where not every required stop can still be served, gives the plan that serves most. It exits with 1.",
    };

    private readonly Option<bool> _quiet = new("--quiet", "-q") { Description = "Prints no progress." };
    private readonly OutputFile _rest;
    private readonly LimitInput _limits;
    private readonly ReliabilityInput _reliability;
    private readonly PlanOutput _output;
    private readonly SolverInput _solver;
    private readonly InstanceInput _instance;

    private ReplanCommand(Command command)
    {
        command.Add(_now);
        command.Add(_changes);
        _rest = new OutputFile(command, new("--rest")
        {
            HelpName = "REST.json",
            Description = "Writes what is left of the day, as the instance that the new plan is for.",
            Required = true,
        });
        _output = new PlanOutput(command);
        _limits = new LimitInput(command);
        _reliability = new ReliabilityInput(command);
        command.Add(_serveMost);
        command.Add(_quiet);
        _solver = new SolverInput(command);
        _instance = new InstanceInput(command);
        command.Add(_plan);
    }

    public static Command Create()
    {
        var command = new Command("replan", "Plans the rest of a day that has begun, with what has changed, starting from the old plan.");
        command.SetAction(new ReplanCommand(command).Run);
        return command;
    }

    private int Run(ParseResult arguments)
    {
        LnsSolver solver = _solver.Read(arguments);
        OutputClashes.Check(arguments, [_rest, .. _output.Files]);
        RestOfDay rest = ReadRest(arguments);
        bool serveMost = arguments.GetValue(_serveMost);
        SolveOptions options = _reliability.Read(arguments, new SolveOptions { ServeMost = serveMost });
        _output.Check(arguments, rest.Instance, mayBePartial: serveMost);
        _rest.Write(arguments, stream => InstanceFile.Write(stream, rest.Instance));

        TextWriter error = arguments.InvocationConfiguration.Error;
        var log = new ProgressLog(error, arguments.GetValue(_quiet));
        options = _limits.Read(arguments, options with { Progress = log }, Left);
        ReplanResult result;
        try
        {
            using LiveLine? live = log.Watch();
            result = rest.SolveWith(solver, options, Interruption.Defer());
        }
        catch (SearchException fault)
        {
            error.WriteLine($"warning: the search ended early, since {Printable.Line(fault.Message)}");
            result = rest.Compared(fault.Result);
        }

        log.Finish(result.Search);
        ReliabilitySummary? reliability = ReliabilitySummary.Of(options, result.Search);
        int exitCode = _output.Report(arguments, rest.Instance, result.Plan, log, ReplanSummary.Of(rest, result), reliability);
        if (!result.Plan.HasRoutes && !serveMost && options.Reliability is null)
        {
            Notices.Write(error, ["--serve-most gives the plan that serves most, and lists the rest."]);
        }

        return exitCode;

        TimeSpan Left(double limit) =>
            ProcessClock.Left(ReplanSummary.WithoutComparing(_output.WithoutReports(arguments, limit, rest.Instance)), rest.Instance);
    }

    private RestOfDay ReadRest(ParseResult arguments)
    {
        if (_rest.Prints(arguments))
        {
            throw new InputException(_rest.Name, "it needs a file's name; standard output is for the plan");
        }

        Instance instance = _instance.Read(arguments);
        Plan plan = PlanInput.ReadDrivable(arguments.GetRequiredValue(_plan), instance);
        string? path = arguments.GetValue(_changes);
        DayChanges changes = path is null ? new() : ChangesFile.Read(path, instance);
        try
        {
            return RestOfDay.At(instance, plan, arguments.GetRequiredValue(_now), changes);
        }
        catch (InputException fault) when (path is not null)
        {
            // All else has been checked.
            throw new InputException($"{path}, {fault.Place}", fault.Cause, fault);
        }
    }
}
