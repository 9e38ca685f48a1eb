using System.CommandLine;
using System.Globalization;
using WmcEvrp.Benchmarks.Rig.Reports;

namespace WmcEvrp.Benchmarks.Rig.Commands;

/// <summary>The options of every command that times solves: how long, how often, and where the reports go.</summary>
internal class RunOptions
{
    private const int MostSeeds = 100_000;
    private const double MostSeconds = 86_400;

    private readonly Option<string> _seeds = new("--seeds") { Description = "Seeds and ranges of seeds, such as 1-3,7." };
    private readonly Option<double?> _timeLimit = new("--time-limit") { Description = "Seconds for each run." };
    private readonly Option<int> _threads = new("--threads") { Description = "Threads for WmcEvrp.", DefaultValueFactory = _ => 1 };
    private readonly Option<DirectoryInfo> _output = new("--output")
    {
        Description = "The folder for the reports.",
        DefaultValueFactory = _ => new DirectoryInfo(Path.Combine("artifacts", "rig")),
    };

    public RunOptions(Command command, string seeds, double? seconds)
    {
        _seeds.DefaultValueFactory = _ => seeds;
        _timeLimit.DefaultValueFactory = seconds is null ? null : _ => seconds;
        foreach (Option option in (Option[])[_timeLimit, _seeds, _threads, _output])
        {
            command.Add(option);
        }
    }

    public static IReadOnlyList<int> ParseSeeds(string text) => [.. text.Split(',').SelectMany(ParseRange).Distinct()];

    public static int AtLeastOne(ParseResult parsed, Option<int> option) =>
        parsed.GetValue(option) is >= 1 and var count ? count : throw new InputException(option.Name, "it must be 1 or more");

    public IReadOnlyList<int> Seeds(ParseResult parsed) => ParseSeeds(parsed.GetRequiredValue(_seeds));

    public void CreateOutputFolder(ParseResult parsed) => parsed.GetRequiredValue(_output).Create();

    public int Threads(ParseResult parsed) => AtLeastOne(parsed, _threads);

    public TimeSpan? TimeLimit(ParseResult parsed) => parsed.GetValue(_timeLimit) switch
    {
        null => null,
        > 0 and <= MostSeconds and var seconds => TimeSpan.FromSeconds(seconds),
        _ => throw new InputException(_timeLimit.Name, $"it must be above 0, and at most {MostSeconds}"),
    };

    public string Describe(ParseResult parsed) =>
        (TimeLimit(parsed) is { } limit ? $"{limit.TotalSeconds} s" : "No time limit")
        + $", seeds {parsed.GetValue(_seeds)}, {Threads(parsed)} thread{(Threads(parsed) == 1 ? "" : "s")}";

    /// <summary>The file in the output folder that is named after the command.</summary>
    public string ReportPath(ParseResult parsed, string extension) =>
        Path.Combine(parsed.GetRequiredValue(_output).FullName, parsed.CommandResult.Command.Name + extension);

    /// <summary>Prints the table, and saves it and the runs.</summary>
    public void Report(ParseResult parsed, string table, IReadOnlyList<Run> runs)
    {
        string report = $"{Describe(parsed)}. {Markdown.Machine}.\n\n{table}";
        Console.Write(report);
        File.WriteAllText(ReportPath(parsed, ".md"), report);
        File.WriteAllText(ReportPath(parsed, ".csv"), RunTable.AsCsv(runs));
    }

    private static IEnumerable<int> ParseRange(string range)
    {
        string[] ends = range.Split('-', 2);
        return int.TryParse(ends[0], CultureInfo.InvariantCulture, out int first)
            && int.TryParse(ends[^1], CultureInfo.InvariantCulture, out int last)
            && first <= last
            && last - first < MostSeeds
            ? Enumerable.Range(first, last - first + 1)
            : throw new InputException("--seeds", $"'{range}' is neither a seed nor a range such as 1-3, of at most {MostSeeds} seeds");
    }
}
