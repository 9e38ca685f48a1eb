using System.CommandLine;

namespace WmcEvrp.Cli.Input;

/// <summary>The options that choose the search's parts.</summary>
internal sealed class SolverInput
{
    private readonly Option<string> _preset = new("--preset")
    {
        Description = "The search to run: default, or article for the published algorithm.",
        HelpName = "NAME",
    };

    private readonly Option<string[]> _with = new("--with") { Description = "Built-in operators to add, separated by commas.", HelpName = "NAMES" };
    private readonly Option<string[]> _without = new("--without") { Description = "Operators to switch off, separated by commas.", HelpName = "NAMES" };

    public SolverInput(Command command)
    {
        command.Add(_preset);
        command.Add(_with);
        command.Add(_without);
    }

    public LnsSolver Read(ParseResult arguments)
    {
        var builder = new LnsSolverBuilder(arguments.GetValue(_preset)?.ToLowerInvariant() switch
        {
            null or "default" => Preset.Default,
            "article" => Preset.Article,
            var name => throw new InputException("--preset", $"there is no preset '{name}', only default and article"),
        });
        Array.ForEach(Names(_with), name => builder.AddOperator(name));
        Array.ForEach(Names(_without), name => builder.RemoveOperator(name));
        return builder.Build();

        string[] Names(Option<string[]> option) =>
            [.. (arguments.GetValue(option) ?? []).SelectMany(names => names.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))];
    }
}
