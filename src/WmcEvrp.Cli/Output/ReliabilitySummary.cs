using static WmcEvrp.Cli.Output.Printable;

namespace WmcEvrp.Cli.Output;

/// <summary>How a solve that was asked for a reliability fared, for people to read.</summary>
internal sealed record ReliabilitySummary(double Asked, ReliabilityResult Result, double Cost)
{
    /// <summary>One line on whether the reliability was reached, and the share of days behind that.</summary>
    private string Verdict
    {
        get
        {
            StressResult stress = Result.Stress;
            string interval = $"{Percent(1 - stress.StrandedShareHigh)} to {Percent(1 - stress.StrandedShareLow)}";
            string days = $"{Percent(1 - stress.StrandedShare)} of {Count(stress.Options.Days, "day")} "
                + $"with a spread of {Number(stress.Options.Spread)} (95% interval: {interval})";
            return Result.IsReached
                ? $"Reliability {Number(Asked)} is reached: the plan survives {days}."
                : $"Reliability {Number(Asked)} is NOT reached: the safest plan found survives only {days}.";
        }
    }

    private string Price
    {
        get
        {
            double extra = Cost - Result.PunctualCost;
            string share = Result.PunctualCost > 0 ? $" ({100 * extra / Result.PunctualCost:0.##}%)" : "";
            return extra > 0
                ? $"It costs {Number(extra)}{share} more than the cheapest plan found for a punctual day, at {Number(Result.PunctualCost)}."
                : "It costs no more than the cheapest plan found for a punctual day.";
        }
    }

    /// <summary>The summary, or <see langword="null"/> where no reliability was asked for or there is no plan.</summary>
    public static ReliabilitySummary? Of(SolveOptions options, SolveResult result) =>
        (options.Reliability, result.Reliability, result.Plan.Cost) is ({ } asked, { } fared, { } cost) ? new(asked, fared, cost) : null;

    /// <summary>A blank line, the verdict and the price.</summary>
    public override string ToString() => string.Join(Environment.NewLine, "", Verdict, Price, "");

    /// <summary>Rounded down, so that a share just short of the one asked for never reads as that one.</summary>
    private static string Percent(double share) => $"{Math.Floor((share * 1e5) + 1e-7) / 1e3:0.###}%";
}
