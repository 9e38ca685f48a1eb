using System.CommandLine;
using WmcEvrp.Cli.Input;
using WmcEvrp.Cli.Output;
using WmcEvrp.Exact;
using WmcEvrp.Formats;

namespace WmcEvrp.Cli.Commands;

/// <summary><c>wmcevrp exact</c>: proves the optimum, or exports the MILP.</summary>
internal sealed class ExactCommand
{
    private readonly Option<double?> _timeLimit = NumberOption.TimeLimit("How long the whole command may take.");
    private readonly Option<string> _method = new("--method") { Description = "Default: branch-and-bound, which is far faster." };
    private readonly Option<string> _start = new("--start") { HelpName = "PLAN", Description = "A plan to beat or prove." };
    private readonly Option<bool> _quiet = new("--quiet", "-q") { Description = "Prints no progress." };
    private readonly ModelOutput _export;
    private readonly PlanOutput _output;
    private readonly InstanceInput _instance;

    private ExactCommand(Command command)
    {
        _method.AcceptOnlyFromAmong("branch-and-bound", "milp");
        foreach (Option option in (Option[])[_timeLimit, _method, _start, _quiet])
        {
            command.Add(option);
        }

        _export = new ModelOutput(command);
        _output = new PlanOutput(command);
        _instance = new InstanceInput(command);
    }

    public static Command Create()
    {
        var command = new Command("exact", "Proves the optimum. At the time limit or on Ctrl-C it gives the best plan and a lower bound.");
        command.SetAction(new ExactCommand(command).Run);
        return command;
    }

    private int Run(ParseResult arguments)
    {
        ReadResult file = _instance.ReadWhole(arguments);
        Instance instance = file.Instance;
        if (_export.TryWrite(arguments, instance))
        {
            return ExitCode.Done;
        }

        _output.Check(arguments, instance);
        ProofLog? log = arguments.GetValue(_quiet) ? null : new ProofLog(arguments.InvocationConfiguration.Error);
        var options = new ExactOptions
        {
            Start = arguments.GetValue(_start) is { } path
                ? PlanInput.RequireValid(PlanInput.ReadStart(arguments, path, file, out instance), path, instance, "a starting plan")
                : null,
            Progress = log,
            TimeLimit = arguments.GetValue(_timeLimit) is { } seconds
                ? ProcessClock.Left(_output.WithoutReports(arguments, seconds, instance), instance)
                : null,
        };

        ExactResult result = Prove(arguments.GetValue(_method) == "milp" ? ExactSolver.Milp : ExactSolver.Default, instance, options);
        log?.Finish(result);
        return _output.Report(arguments, instance, result.Plan);
    }

    private static ExactResult Prove(ExactSolver solver, Instance instance, ExactOptions options)
    {
        try
        {
            return solver.Solve(instance, options, Interruption.Defer());
        }
        catch (PlatformNotSupportedException fault)
        {
            throw new InputException("exact", $"{fault.Message} 'wmcevrp solve' and --export work without it", fault);
        }
    }
}
