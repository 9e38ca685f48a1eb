using WmcEvrp.Reports.Day;
using static WmcEvrp.Reports.Day.Figures;

namespace WmcEvrp.Reports.Page;

/// <summary>The head of the page: the main figures, and the cost's parts.</summary>
internal static class SummaryHtml
{
    public static string Of(PlannedDay day, ReportOptions options)
    {
        Schedule schedule = day.Schedule;
        CostParts cost = schedule.Cost;
        int escorts = day.Plan.Chargers.Sum(tour => tour.Escorts.Count);
        string chargerParts = schedule.Chargers.Count == 0 ? "" : Part(Count(schedule.Chargers.Count, "charger"), cost.ChargerFixed)
            + Part($"Chargers' distance of {Number(schedule.Chargers.Sum(tour => tour.Distance))}", cost.ChargerDistance);
        return $"""
            <div>
            <dl class="figures">
            <div><dt>Cost</dt><dd id="cost">{Number(cost.Total)}</dd></div>
            <div><dt>Vehicles</dt><dd id="vehicles">{Number(schedule.Routes.Count)}</dd></div>
            <div><dt>Chargers</dt><dd id="chargers">{Number(schedule.Chargers.Count)}</dd></div>
            <div><dt>Sites</dt><dd>{Number(day.Instance.Sites.Count - 1)}</dd></div>
            <div><dt>Escorts</dt><dd>{Number(escorts)}</dd></div>
            <div><dt>All home at</dt><dd>{(options.ClockTimes ? Clock(day.Ends) : Number(day.Ends))}</dd></div>
            </dl>
            <p class="note" id="verdict">{Verdict(day.Plan, cost.Total)}</p>
            </div>
            <table id="parts"><caption>The cost's parts</caption>
            {Part(Count(schedule.Routes.Count, "vehicle"), cost.VehicleFixed)}
            {Part($"Vehicles' distance of {Number(schedule.Routes.Sum(route => route.Distance))}", cost.VehicleDistance)}
            {chargerParts}
            </table>
            """;

        string Part(string name, double amount)
        {
            string share = Number(cost.Total > 0 ? Math.Round(100 * amount / cost.Total) : 0);
            return $"""<tr><th scope="row">{name}</th><td>{Number(amount)}</td><td class="share"><i style="width:{share}%"></i></td>"""
                + $"<td>{share}%</td></tr>";
        }
    }

    private static string Verdict(Plan plan, double cost) => plan switch
    {
        { Status: PlanStatus.Optimal } => "The plan keeps every rule, and is proved to be the cheapest.",
        { LowerBound: { } bound } when cost > 0 && bound <= cost =>
            $"The plan keeps every rule. No plan costs less than {Number(bound)}, which is {Number(100 * (cost - bound) / cost)}% cheaper.",
        _ => "The plan keeps every rule. A cheaper one may exist.",
    };
}
