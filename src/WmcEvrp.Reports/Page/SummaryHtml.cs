using WmcEvrp.Reports.Day;
using static WmcEvrp.Reports.Day.Figures;

namespace WmcEvrp.Reports.Page;

/// <summary>The head of the page: the main figures, and the cost's parts.</summary>
internal static class SummaryHtml
{
    public static string Of(PlannedDay day, Func<double, string> time)
    {
        Schedule schedule = day.Schedule;
        CostParts cost = schedule.Cost;
        int escorts = day.Plan.Chargers.Sum(tour => tour.Escorts.Count);
        string chargerParts = schedule.Chargers.Count == 0 ? "" : Part(Count(schedule.Chargers.Count, "charger"), cost.ChargerFixed)
            + Part($"Chargers' distance of {Number(schedule.Chargers.Sum(tour => tour.Distance))}", cost.ChargerDistance);
        string timePart = !day.Instance.Vehicles.Any(type => type.TimeCost > 0)
            ? ""
            : Part($"Vehicles' time of {Number(schedule.Routes.Sum(route => route.Duration))}", cost.VehicleTime);
        int optional = day.LeftOut.Count(stop => !day.Goods.MustServe(stop.Site));
        string skipPart = optional == 0 ? "" : Part($"{Count(optional, "optional stop")} left out", cost.Skipped);
        skipPart += cost.Rules > 0 ? Part("The solver's own rules", cost.Rules) : "";
        int depots = day.Depots.Count();
        int stations = day.Stations.Count();
        int calls = day.Charges.Count();
        string energyPart = calls == 0 ? "" : Part($"Energy of {Number(schedule.EnergyBought())} at stations", cost.Energy);
        string callsLink = calls == 0 ? "0" : $"""<a href="#charges">{Number(calls)}</a>""";
        string stationFigure = stations == 0 ? "" : $"<div><dt>Stops to charge</dt><dd>{callsLink}</dd></div>";
        string fleetFigures = (day.LeftOut.Count == 0 ? "" : $"""<div><dt>Left out</dt><dd>{Link(Number(day.LeftOut.Count))}</dd></div>""")
            + (depots == 1 ? "" : $"<div><dt>Depots</dt><dd>{Number(depots)}</dd></div>");
        string verdict = day.Plan.Status == PlanStatus.Partial
            ? $"<strong>This plan is partial: it leaves out {Link(Count(day.LeftOut.Count - optional, "required stop"))}.</strong> "
                + "It keeps every other rule."
            : Verdict(day.Plan, cost.Total);
        return $"""
            <div>
            <dl class="figures">
            <div><dt>Cost</dt><dd id="cost">{Number(cost.Total)}</dd></div>
            <div><dt>Vehicles</dt><dd id="vehicles">{Number(schedule.Routes.Count)}</dd></div>
            <div><dt>Chargers</dt><dd id="chargers">{Number(schedule.Chargers.Count)}</dd></div>
            <div><dt>Sites</dt><dd>{Number(day.Instance.Sites.Count - depots - stations)}</dd></div>{fleetFigures}{GoodsFigures(day)}
            <div><dt>Escorts</dt><dd>{Number(escorts)}</dd></div>{stationFigure}
            <div><dt>All {(day.Drivers.All(driver => driver.Returns) ? "home" : "done")} at</dt><dd>{time(day.Ends)}</dd></div>
            </dl>
            <p class="note" id="verdict">{verdict}</p>
            </div>
            <table id="parts"><caption>The cost's parts</caption>
            {Part(Count(schedule.Routes.Count, "vehicle"), cost.VehicleFixed)}
            {Part($"Vehicles' distance of {Number(schedule.Routes.Sum(route => route.Distance))}", cost.VehicleDistance)}{timePart}
            {chargerParts}{energyPart}{skipPart}
            </table>
            """;

        string Part(string name, double amount)
        {
            string share = Number(cost.Total > 0 ? Math.Round(100 * amount / cost.Total) : 0);
            return $"""<tr><th scope="row">{name}</th><td>{Number(amount)}</td><td class="share"><i style="width:{share}%"></i></td>"""
                + $"<td>{share}%</td></tr>";
        }
    }

    private static string GoodsFigures(PlannedDay day)
    {
        int shipments = day.Instance.Shipments.Count;
        int carried = shipments - (day.LeftOut.Count(stop => day.Goods.ShipmentAt(stop.Site) is not null) / 2);
        string share = carried == shipments ? Number(carried) : $"{Number(carried)} of {Number(shipments)}";
        int? tightest = day.Schedule.Routes.SelectMany(route => route.Rides).Max(ride => (int?)ride.Percent());
        return (shipments == 0 ? "" : $"""<div><dt>Shipments</dt><dd><a href="#shipments">{share}</a></dd></div>""")
            + (tightest is null ? "" : $"""<div><dt>Tightest ride</dt><dd><a href="#rides">{tightest}%</a></dd></div>""");
    }

    private static string Link(string text) => $"""<a href="#left-out">{text}</a>""";

    private static string Verdict(Plan plan, double cost) => plan switch
    {
        { Status: PlanStatus.Optimal } => "The plan keeps every rule, and is proved to be the cheapest.",
        { LowerBound: { } bound } when cost > 0 && bound <= cost =>
            $"The plan keeps every rule. No plan costs less than {Number(bound)}, which is {Number(100 * (cost - bound) / cost)}% cheaper.",
        _ => "The plan keeps every rule. A cheaper one may exist.",
    };
}
