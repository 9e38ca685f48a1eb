using System.CommandLine;

namespace WmcEvrp.Cli.Input;

/// <summary>The options that choose the search's parts.</summary>
internal sealed class SolverInput
{
    private readonly Option<string> _preset = new("--preset");

    public SolverInput(Command command) => command.Add(_preset);

    public LnsSolver Read(ParseResult arguments) => arguments.GetValue(_preset) is { } name ? throw new InputException("--preset", name) : LnsSolver.Default;
}
