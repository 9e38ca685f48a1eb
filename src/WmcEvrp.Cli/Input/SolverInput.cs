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

    private readonly Option<string[]> _with =
        new("--with") { Description = "Built-in operators to add, separated by commas.", HelpName = "NAMES" };
    private readonly Option<string[]> _without =
        new("--without") { Description = "Operators to switch off, separated by commas.", HelpName = "NAMES" };

    public SolverInput(Command command)
    {
        command.Add(_preset);
        command.Add(_with);
        command.Add(_without);
    }

    /// <summary>The solver that a name from <see cref="ReadName"/> describes.</summary>
    public static LnsSolver Named(string? name) => (name ?? "default//").Split('/') is [var preset, var with, var without]
        ? Build(preset, Names(with), Names(without))
        : throw new InputException("solver", $"the tool has none named '{name}'");

    public LnsSolver Read(ParseResult arguments) =>
        Build(PresetIn(arguments), Names(arguments.GetValue(_with)), Names(arguments.GetValue(_without)));

    /// <summary>
    /// The options as a name, PRESET/WITH/WITHOUT, from which a worker builds the same solver; or <see langword="null"/> for the default.
    /// </summary>
    public string? ReadName(ParseResult arguments)
    {
        _ = Read(arguments);
        string name = $"{PresetIn(arguments)}/{List(_with)}/{List(_without)}";
        return name == "default//" ? null : name;

        string List(Option<string[]> option) => string.Join(',', Names(arguments.GetValue(option)));
    }

    private static LnsSolver Build(string preset, string[] with, string[] without)
    {
        var builder = new LnsSolverBuilder(preset switch
        {
            "default" => Preset.Default,
            "article" => Preset.Article,
            _ => throw new InputException("--preset", $"there is no preset '{preset}', only default and article"),
        });
        Array.ForEach(with, name => builder.AddOperator(name));
        Array.ForEach(without, name => builder.RemoveOperator(name));
        return builder.Build();
    }

    private static string[] Names(params string[]? lists) =>
        string.Join(',', lists ?? []).Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private string PresetIn(ParseResult arguments) => arguments.GetValue(_preset)?.ToLowerInvariant() ?? "default";
}
