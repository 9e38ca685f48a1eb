using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using WmcEvrp;
using WmcEvrp.Cli;
using WmcEvrp.Cli.Commands;
using WmcEvrp.Cli.Output;

ProcessClock.Start();
StandardStreams.Install();
Interruption.Listen();

// Scripts read the tool's numbers, so they are the same in every locale.
CultureInfo.CurrentCulture = CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

var root = new Command("wmcevrp", "Plans routes for electric vehicles and the trucks that charge them on the move.")
{
    new System.CommandLine.Help.HelpOption { Action = new HelpWithExamples() },
    new VersionOption(),
    SolveCommand.Create(),
    ExactCommand.Create(),
    SweepCommand.Create(),
    WorkerCommand.Create(),
    CheckCommand.Create(),
    StressCommand.Create(),
    ReplanCommand.Create(),
    ReportCommand.Create(),
    ConvertCommand.Create(),
    GenerateCommand.Create(),
};

try
{
    // A file's name may start with @.
    ParseResult arguments = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
    if (arguments.Action is System.CommandLine.Invocation.ParseErrorAction)
    {
        foreach (ParseError error in arguments.Errors)
        {
            Complain(error.Message);
        }

        Command command = arguments.CommandResult.Command;
        Console.Error.WriteLine(command == root
            ? $"The commands are {string.Join(", ", root.Subcommands.Select(known => known.Name))}. See 'wmcevrp --help'."
            : $"See 'wmcevrp {command.Name} --help'.");
        return ExitCode.BadInput;
    }

    return await arguments.InvokeAsync(
        new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = TimeSpan.FromSeconds(30) });
}
catch (Exception fault) when (fault is InputException or IOException or UnauthorizedAccessException)
{
    Complain(fault.Message);
    return ExitCode.BadInput;
}
catch (OutOfMemoryException)
{
    Complain("there is not enough memory for this input");
    return ExitCode.BadInput;
}
finally
{
    StandardStreams.Finish();
}

static void Complain(string message) => Console.Error.WriteLine($"error: {Printable.Line(message)}");
