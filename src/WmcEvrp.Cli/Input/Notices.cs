using WmcEvrp.Cli.Output;

namespace WmcEvrp.Cli.Input;

/// <summary>Prints doubts about the input so that they stand out from the summary of what was read.</summary>
internal static class Notices
{
    private const string BoldYellow = "\e[1;33m", Plain = "\e[0m";

    private static bool HasColour => !Console.IsErrorRedirected
        && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
        && Environment.GetEnvironmentVariable("TERM") is not (null or "" or "dumb");

    /// <summary>Writes one line for each, in a paragraph of their own. On a terminal the label is in colour.</summary>
    public static void Write(TextWriter error, IReadOnlyList<string> notices)
    {
        if (notices.Count == 0)
        {
            return;
        }

        string label = HasColour ? $"{BoldYellow}notice:{Plain}" : "notice:";
        error.WriteLine();
        foreach (string notice in notices)
        {
            error.WriteLine($"{label} {Printable.Line(notice)}");
        }

        error.WriteLine();
    }
}
