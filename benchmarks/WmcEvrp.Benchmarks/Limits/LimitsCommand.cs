using System.CommandLine;
using WmcEvrp.Benchmarks.Rig;
using WmcEvrp.Benchmarks.Rig.Commands;
using WmcEvrp.Benchmarks.Rig.Contenders;
using WmcEvrp.Json;

namespace WmcEvrp.Benchmarks.Limits;

internal static class LimitsCommand
{
    public static Command Create()
    {
        var names = new Option<string>("--names") { Description = "Only cases whose name contains one of these, such as n30000,plain." };
        var command = new Command("limits", "Runs the tool on huge generated instances, and reports its time and its plans' length.")
        {
            names,
        };
        var tools = new ToolOption(command, isRequired: true);
        var options = new RunOptions(command, seeds: "1", seconds: 3);
        command.SetAction(parsed =>
        {
            IReadOnlyList<IContender> builds = tools.Contenders(parsed, options.TimeLimit(parsed)!.Value, options.Threads(parsed));
            IReadOnlyList<int> seeds = options.Seeds(parsed);
            IReadOnlyList<LimitCase> cases = Choose(parsed.GetValue(names));
            string folder = Directory.CreateDirectory(options.ReportPath(parsed, extension: "")).FullName;
            Problem[] problems = [.. cases.Select(limitCase => Save(limitCase, folder))];

            IReadOnlyList<Run> runs = new Contest(problems, builds, seeds).Hold();
            options.Report(parsed, LimitTable.Write(runs), runs);
            return runs.All(run => run.Cost is not null) ? 0 : 1;
        });
        return command;
    }

    /// <summary>The cases whose name contains one of the comma-separated parts, or all for none.</summary>
    public static IReadOnlyList<LimitCase> Choose(string? names)
    {
        string[] parts = names?.Split(',', StringSplitOptions.RemoveEmptyEntries) ?? [];
        if (parts.FirstOrDefault(part => !LimitCase.All.Any(limitCase => Matches(limitCase, part))) is { } unmatched)
        {
            string known = string.Join(", ", LimitCase.All.Select(limitCase => limitCase.Name));
            throw new InputException("--names", $"'{unmatched}' is in none of: {known}");
        }

        return [.. LimitCase.All.Where(limitCase => parts.Length == 0 || parts.Any(part => Matches(limitCase, part)))];
    }

    private static bool Matches(LimitCase limitCase, string part) => limitCase.Name.Contains(part, StringComparison.OrdinalIgnoreCase);

    private static Problem Save(LimitCase limitCase, string folder)
    {
        var problem = new Problem(Path.Combine(folder, $"{limitCase.Name}.json"), limitCase.Generate(), BestKnown: null);
        InstanceFile.Write(problem.FilePath, problem.Instance);
        return problem;
    }
}
