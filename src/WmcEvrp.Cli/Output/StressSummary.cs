using System.Text;
using static WmcEvrp.Cli.Output.Printable;

namespace WmcEvrp.Cli.Output;

/// <summary>A stress test for people to read, and the line that warns of a fragile plan.</summary>
internal static class StressSummary
{
    /// <summary>The most weak points of one kind that are printed.</summary>
    private const int MostOfAKind = 5;

    /// <summary>The warning plays about this many legs, which takes a few milliseconds.</summary>
    private const int WarningLegs = 50_000;

    /// <summary>However small or large the plan, it plays between these many days.</summary>
    private const int FewestWarningDays = 4, MostWarningDays = 2000;

    private const string Remedy = "'solve --reliability 0.99' looks for a safer plan.";

    public static string Of(StressResult result)
    {
        var text = new StringBuilder();
        string interval = $"{Percent(result.StrandedShareLow)} to {Percent(result.StrandedShareHigh)}";
        string days = $"{Count(result.Options.Days, "day")} with a spread of {Number(result.Options.Spread)}";
        text.AppendLine(null, $"A vehicle strands on {Percent(result.StrandedShare)} of {days} (95% interval: {interval}).");
        var means = new TextTable();
        means.Add(Number(result.MissedEscortsPerDay), "missed escorts a day");
        means.Add(Number(result.LateStopsPerDay), "late stops a day");
        means.Add(Number(result.LateRidesPerDay), "rides past their limit a day");
        means.Add(Number(result.LateEndsPerDay), "routes and tours that end late a day");
        means.Add(Number(result.OverdrawnChargersPerDay), "chargers a day that are asked for more than they hold");
        text.Append(means);
        if (result.WeakPoints.Count > 0)
        {
            var points = new TextTable();
            points.Add("days", "what fails most");
            foreach (WeakPoint point in result.WeakPoints.GroupBy(point => point.Kind).SelectMany(kind => kind.Take(MostOfAKind)))
            {
                points.Add(Percent(point.Share), Line(point.Message));
            }

            text.AppendLine().Append(points);
        }

        return (result.IsFragile ? text.AppendLine().AppendLine(Remedy) : text).ToString();
    }

    /// <summary>A blank line and a warning, where a plan that has passed the checker is fragile, and otherwise nothing.</summary>
    public static string Warning(Instance instance, Plan plan)
    {
        if (!plan.HasRoutes || plan.Schedule is null || instance.Vehicles.All(type => type.Battery is null))
        {
            return "";
        }

        int legs = 1 + plan.Schedule.Routes.Sum(route => route.Visits.Count);
        var options = new StressOptions { Days = Math.Clamp(WarningLegs / legs, FewestWarningDays, MostWarningDays) };
        VariedDays played = new VariedDays(instance, plan, options.Spread, options.Seed).Play(options.Days);
        var result = new StressResult { Options = options, StrandedDays = played.StrandedDays };
        string share = $"about {100 * result.StrandedShare:0}% of days";
        return result.IsFragile
            ? $"{Environment.NewLine}Fragile: if drives vary by 10%, a vehicle strands on {share}; {Remedy}{Environment.NewLine}"
            : "";
    }

    private static string Percent(double share) => $"{100 * share:0.##}%";
}
