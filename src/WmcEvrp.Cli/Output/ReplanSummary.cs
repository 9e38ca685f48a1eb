using System.Text;
using static WmcEvrp.Cli.Output.Printable;

namespace WmcEvrp.Cli.Output;

/// <summary>How a new plan differs from the old one, for people to read.</summary>
internal static class ReplanSummary
{
    /// <summary>Comparing the plans takes about these many seconds in a new process, and gets at most this share of a time limit.</summary>
    private const double ComparingSeconds = 0.12, MostComparingShare = 0.2;

    /// <summary>What remains of a time limit once time is set aside to compare the plans.</summary>
    public static double WithoutComparing(double limitSeconds) =>
        limitSeconds - Math.Min(MostComparingShare * limitSeconds, ComparingSeconds);

    public static string Of(RestOfDay rest, ReplanResult result)
    {
        if (!result.Plan.HasRoutes)
        {
            return "";
        }

        var text = new StringBuilder();
        string before = rest.OldCost is { } cost ? $"whose rest costs {Number(cost)}" : "whose rest no longer keeps every rule";
        text.AppendLine(result.Differences.Count == 0
            ? "Nothing changes from the old plan."
            : $"{Count(result.Differences.Count, "change")} from the old plan, {before}. Vehicles and chargers have their old numbers:");
        foreach (PlanDifference difference in result.Differences)
        {
            text.AppendLine(null, $"- {Line(difference.Message)}");
        }

        return text.ToString();
    }
}
