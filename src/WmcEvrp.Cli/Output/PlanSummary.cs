using System.Text;
using static WmcEvrp.Cli.Output.Printable;

namespace WmcEvrp.Cli.Output;

/// <summary>A plan for people to read. Routes, legs and chargers are numbered from 0, as in the plan file.</summary>
internal static class PlanSummary
{
    /// <summary>Past this many sites, a route or a charger takes one line and not a table.</summary>
    private const int MostSitesInTables = 100;

    public static string Of(Instance instance, Plan plan)
    {
        var text = new StringBuilder();
        if (!plan.IsFeasible)
        {
            text.AppendLine(plan.Status == PlanStatus.Infeasible
                ? "Infeasible: it is proved that no plan exists."
                : "Unknown: no plan was found, and none is ruled out.");
            text.Append(Reasons(plan.Reasons));
            return (plan.LowerBound is { } least ? text.AppendLine(null, $"Any plan costs at least {Number(least)}.") : text).ToString();
        }

        Schedule schedule = plan.Schedule ?? PlanChecker.Complete(instance, plan).Schedule!;
        text.Append(plan.Status == PlanStatus.Optimal ? "Optimal plan: " : "Feasible plan: ").Append(Costs(schedule));
        if (plan is { Status: PlanStatus.Feasible, LowerBound: { } bound } && schedule.Cost.Total is > 0 and double cost)
        {
            text.AppendLine(null, $"Lower bound {Number(bound)}: the optimum is at most {Number(100 * (cost - bound) / cost)}% cheaper.");
        }

        bool inTables = instance.Sites.Count - 1 <= MostSitesInTables;
        string before = inTables ? Environment.NewLine : "";
        foreach ((int route, RouteSchedule day) in schedule.Routes.Index())
        {
            text.Append(null, $"{before}Route {route}: load {Number(day.Load)}, distance {Number(day.Distance)}");
            text.Append(inTables ? RouteTable(instance, day) : RouteLine(day));
        }

        string battery = instance.Charger?.Battery is { } size ? $" of {Number(size)}" : "";
        foreach ((int charger, ChargerSchedule day) in schedule.Chargers.Index())
        {
            text.Append(null, $"{before}Charger {charger}: energy {Number(day.Energy)}{battery}, distance {Number(day.Distance)}");
            text.Append(inTables ? ChargerTable(instance, day) : ChargerLine(day));
        }

        return text.ToString();
    }

    /// <summary>The cost and the fleet, and below them the cost's parts.</summary>
    public static string Costs(Schedule schedule)
    {
        CostParts cost = schedule.Cost;
        string vehicles = Count(schedule.Routes.Count, "vehicle"), chargers = Count(schedule.Chargers.Count, "charger");
        var table = new TextTable();
        table.Add(Number(cost.VehicleDistance), $"for the vehicles' distance of {Number(schedule.Routes.Sum(day => day.Distance))}");
        table.Add(Number(cost.VehicleFixed), $"for {vehicles}");
        if (schedule.Chargers.Count > 0)
        {
            table.Add(Number(cost.ChargerDistance), $"for the chargers' distance of {Number(schedule.Chargers.Sum(day => day.Distance))}");
            table.Add(Number(cost.ChargerFixed), $"for {chargers}");
        }

        return $"cost {Number(cost.Total)}, {vehicles}, {chargers}{Environment.NewLine}{table}";
    }

    public static string Reasons(IEnumerable<Reason> reasons) =>
        string.Concat(reasons.Select(reason => $"- {Line(reason.Message)}{Environment.NewLine}"));

    private static string RouteTable(Instance instance, RouteSchedule day)
    {
        bool hasBattery = instance.Vehicle.Battery is not null, stays = day.Visits.Any(visit => visit.Departure > visit.Arrival);
        var table = new TextTable();
        table.Add("leg", "distance", "arrives", stays ? "leaves" : null, hasBattery ? "battery" : null, "to");
        foreach ((int leg, Visit visit) in day.Visits.Index())
        {
            table.Add(
                $"{leg}",
                Number(visit.Distance),
                Number(visit.Arrival),
                stays ? Number(visit.Departure) : null,
                visit.Battery is { } battery ? Number(battery) : null,
                Site(instance, visit.Site) + (visit.Charger is { } charger ? $"  <= escorted by charger {charger}" : ""));
        }

        return Environment.NewLine + table;
    }

    private static string RouteLine(RouteSchedule day)
    {
        var text = new StringBuilder(": 0");
        foreach (Visit visit in day.Visits)
        {
            text.Append(visit.Charger is { } charger ? $" =[charger {charger}]=> " : " > ").Append(visit.Site);
        }

        return text.AppendLine().ToString();
    }

    private static string ChargerTable(Instance instance, ChargerSchedule day)
    {
        var table = new TextTable();
        table.Add("leaves", "arrives", "energy", "drive");
        foreach (ChargerDrive drive in day.Drives)
        {
            string work = drive.Escort is { } escort ? $"escorts route {escort.Route}, leg {escort.Leg}" : "alone";
            table.Add(
                Number(drive.Departure),
                Number(drive.Arrival),
                Number(drive.Energy),
                $"{work}: {Site(instance, drive.From)} > {Site(instance, drive.To)}");
        }

        return Environment.NewLine + table;
    }

    private static string ChargerLine(ChargerSchedule day)
    {
        IEnumerable<string> escorts = day.Drives
            .Select(drive => drive.Escort is { } escort ? $"route {escort.Route} leg {escort.Leg} at {Number(drive.Departure)}" : null)
            .OfType<string>();
        return $": escorts {string.Join(", ", escorts)}{Environment.NewLine}";
    }
}
