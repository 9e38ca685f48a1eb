using System.Net;
using System.Text;
using WmcEvrp.Reports.Day;
using static WmcEvrp.Reports.Day.Figures;

namespace WmcEvrp.Reports.Page;

/// <summary>What the page says of the plan on days that vary.</summary>
internal static class WeakPointsHtml
{
    /// <summary>The page's own test plays about this many legs, so that a large plan takes no longer than a small one.</summary>
    private const int Legs = 300_000;

    /// <summary>However small or large the plan, it plays between these many days.</summary>
    private const int FewestDays = 10, MostDays = 10_000;

    /// <summary>What fails on a smaller share of days is left off the map.</summary>
    private const double LeastMarkedShare = 0.01;

    /// <summary>The page's own test, or <see langword="null"/> where there is no battery to run out and nothing else fails.</summary>
    public static StressResult? Test(PlannedDay day)
    {
        bool hasBatteries = day.Drivers.Any(driver => !driver.IsCharger && driver.FullBattery is not null);
        if (!hasBatteries && !day.HasFleetRules && day.Instance.Sites.All(site => site.Latest is null))
        {
            return null;
        }

        int legs = 1 + day.Drivers.Sum(driver => driver.Drives.Count);
        StressResult result = StressTest.Run(day.Instance, day.Plan, new() { Days = Math.Clamp(Legs / legs, FewestDays, MostDays) });
        return hasBatteries || result.WeakPoints.Count > 0 ? result : null;
    }

    /// <summary>The points that the map rings, one for each site.</summary>
    public static IEnumerable<(int Site, string Text)> Marks(StressResult? stress, PlannedDay day) => (stress?.WeakPoints ?? [])
        .Where(point => point.Site >= 0 && point.Site < day.Instance.Sites.Count)
        .Where(point => point is { Share: >= LeastMarkedShare, Kind: not (WeakPointKind.LateEnd or WeakPointKind.OverdrawnCharger) })
        .GroupBy(point => point.Site)
        .Select(site => (site.Key, string.Join('\n', site.Select(point => $"{Percent(point.Share)} of days: {point.Message}"))));

    /// <summary>The map's legend entry.</summary>
    public static string Legend(StressResult? stress, PlannedDay day) =>
        Marks(stress, day).Any() ? """<span><svg><circle class="weak" cx="16" cy="8" r="6"/></svg>weak point</span>""" : "";

    /// <summary>A line for the head of the page, where the plan is fragile.</summary>
    public static string Warning(StressResult? stress) => stress is { IsFragile: true }
        ? $"""<p id="fragile"><strong>Fragile:</strong> when drives vary, a vehicle strands on """
            + $"""{Percent(stress.StrandedShare)} of days. See the <a href="#weak-points">weak points</a>.</p>"""
        : "";

    public static string Of(StressResult? stress)
    {
        if (stress is null)
        {
            return "";
        }

        var html = new StringBuilder("""<section id="weak-points"><h2>Weak points """);
        string days = Count(stress.Options.Days, "simulated day");
        html.Append(null, $"<small>on {days}, with drives that vary by about {Percent(stress.Options.Spread)}</small></h2>");
        html.Append(null, $"""<p>A vehicle strands on <strong id="stranded">{Percent(stress.StrandedShare)}</strong> of days """);
        html.Append(null, $"(95% interval: {Percent(stress.StrandedShareLow)} to {Percent(stress.StrandedShareHigh)}).{Means(stress)}</p>");
        if (stress.WeakPoints.Count > 0)
        {
            html.Append("""<div class="list"><table><thead><tr><th>What fails</th><th colspan="2">Days</th></tr></thead><tbody>""");
            foreach (WeakPoint point in stress.WeakPoints)
            {
                html.Append(point.Kind == WeakPointKind.Stranding ? "\n<tr class=\"stranding\">" : "\n<tr>");
                html.Append(null, $"<td><bdi>{WebUtility.HtmlEncode(PlainText.Line(point.Message))}</bdi></td>");
                html.Append(null, $"<td>{Percent(point.Share)}</td>");
                html.Append(null, $"""<td class="share"><i style="width:{Number(Math.Ceiling(100 * point.Share))}%"></i></td></tr>""");
            }

            html.Append("</tbody></table></div>");
        }

        return html.Append("</section>").ToString();
    }

    private static string Means(StressResult stress)
    {
        (double Mean, string What)[] means =
        [
            (stress.MissedEscortsPerDay, "missed escorts"), (stress.LateStopsPerDay, "late stops"), (stress.LateRidesPerDay, "late rides"),
            (stress.LateEndsPerDay, "late ends"), (stress.OverdrawnChargersPerDay, "overdrawn chargers"),
        ];
        string listed = string.Join(", ", means.Where(each => each.Mean > 0).Select(each => $"{Number(each.Mean)} {each.What}"));
        return listed.Length > 0 ? $" A mean day has {listed}." : "";
    }

    private static string Percent(double share) => $"{Number(100 * share)}%";
}
