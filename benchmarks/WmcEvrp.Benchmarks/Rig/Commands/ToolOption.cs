using System.CommandLine;
using WmcEvrp.Benchmarks.Rig.Contenders;

namespace WmcEvrp.Benchmarks.Rig.Commands;

/// <summary>The option that adds builds of the wmcevrp tool to a run, such as a release beside the present code.</summary>
internal sealed class ToolOption
{
    private const string Name = "--tool";

    private readonly Option<string[]> _option = new(Name)
    {
        Description = "A wmcevrp executable to run. Repeat it, with names, to compare builds.",
        HelpName = "[NAME=]FILE",
    };

    public ToolOption(Command command, bool isRequired)
    {
        _option.Required = isRequired;
        command.Add(_option);
    }

    /// <summary>Reads values of the form FILE or NAME=FILE. The files must exist, and the names must differ.</summary>
    public static IReadOnlyList<ToolBuild> Parse(IEnumerable<string> values)
    {
        ToolBuild[] builds = [.. values.Select(ParseOne)];
        return builds.DistinctBy(build => build.Name).Count() == builds.Length
            ? builds
            : throw new InputException(Name, "give each build a name of its own, as in --tool release=FILE");
    }

    public IReadOnlyList<IContender> Contenders(ParseResult parsed, TimeSpan timeLimit, int threads) =>
        [.. Parse(parsed.GetValue(_option) ?? []).Select(build => new ToolContender(build, timeLimit, threads))];

    private static ToolBuild ParseOne(string value)
    {
        // A path may hold an equals sign too.
        string[] parts = File.Exists(value) ? [value] : value.Split('=', 2);
        string path = parts[^1];
        return File.Exists(path)
            ? new ToolBuild(parts.Length == 1 ? "wmcevrp" : $"wmcevrp {parts[0]}", new FileInfo(path))
            : throw new InputException(Name, $"there is no file '{path}'");
    }
}
