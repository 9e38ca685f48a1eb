using System.CommandLine;
using System.CommandLine.Parsing;
using WmcEvrp.Json;

namespace WmcEvrp.Cli.Output;

/// <summary>Keeps a command's reports from replacing its inputs, its plan or each other.</summary>
internal static class OutputClashes
{
    /// <summary>Checks that each report can be written, and has a place of its own.</summary>
    public static void Check(ParseResult arguments, IEnumerable<OutputFile> reports, OutputFile? plan = null)
    {
        var taken = new Dictionary<string, string>();
        IEnumerable<string> inputs = arguments.CommandResult.Children
            .Where(given => given is ArgumentResult or OptionResult { Option.HelpName: "FILE" or "PLAN" })
            .SelectMany(given => given.Tokens.Select(token => token.Value));
        foreach (string input in inputs.Where(File.Exists))
        {
            taken[WholeFile.TargetOf(input)] = "it is an input, and would be replaced";
        }

        Take(plan);
        foreach (OutputFile report in reports)
        {
            report.Check(arguments);
            if (report.PathIn(arguments) is { } path && taken.TryGetValue(PlaceOf(path), out string? cause))
            {
                throw new InputException(path, $"{cause}; give {report.Name} another name");
            }

            Take(report);
        }

        void Take(OutputFile? file)
        {
            if (file?.PathIn(arguments) is { } path)
            {
                taken[PlaceOf(path)] = $"{file.Name} writes there too";
            }
        }
    }

    private static string PlaceOf(string path) => path == OutputFile.StandardOutput ? path : WholeFile.TargetOf(path);
}
