using System.CommandLine;
using WmcEvrp.Cli.Input;
using WmcEvrp.Cli.Output;
using WmcEvrp.Formats;
using WmcEvrp.Json;

namespace WmcEvrp.Cli.Commands;

/// <summary><c>wmcevrp convert</c>: writes any input as an instance file, or a plan in its other format.</summary>
internal sealed class ConvertCommand
{
    private readonly Option<string> _plan = new("--plan")
    {
        HelpName = "PLAN",
        Description = "Writes this plan instead, with its true cost: as .sol if the output's name ends so, and else as JSON.",
    };

    private readonly OutputFile _output;
    private readonly InstanceInput _input;

    private ConvertCommand(Command command)
    {
        _output = new OutputFile(command, "INSTANCE.json", "The file to write. Default: standard output.");
        command.Add(_plan);
        _input = new InstanceInput(command);
    }

    public static Command Create()
    {
        var command = new Command("convert", "Writes any input format as an instance file.");
        command.SetAction(new ConvertCommand(command).Run);
        return command;
    }

    private int Run(ParseResult arguments)
    {
        _output.Check(arguments);
        ReadResult read = _input.ReadWhole(arguments);
        Instance instance = read.Instance;
        string? path = _output.PathIn(arguments) is { } name and not OutputFile.StandardOutput ? name : null;
        if (path is not null && _input.Paths(arguments).Any(input => WholeFile.TargetOf(input) == WholeFile.TargetOf(path)))
        {
            throw new InputException(path, "it is an input, and would be replaced; give --output another name");
        }

        string extension = Path.GetExtension(path ?? "").ToUpperInvariant();
        Plan? plan = arguments.GetValue(_plan) is { } planPath
            ? PlanInput.RequireValid(PlanInput.Read(arguments, planPath, read, out instance), planPath, instance, "the plan")
            : null;
        _output.Write(arguments, (plan, extension) switch
        {
            (not null, ".SOL") => stream => SolFile.Write(stream, plan, instance),
            (_, ".SOL" or ".VRP" or ".TSP" or ".EVRP" or ".CSV" or ".TSV" or ".XLSX" or ".GEOJSON") =>
                throw new InputException(path!, "convert writes JSON, or .sol with --plan; give --output a name that ends in .json"),
            (not null, _) => stream => PlanFile.Write(stream, plan, instance),
            _ => stream => InstanceFile.Write(stream, instance),
        });
        return ExitCode.Done;
    }
}
