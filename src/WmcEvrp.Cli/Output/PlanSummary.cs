using System.Text;
using WmcEvrp.Reports.Day;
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
        if (!plan.HasRoutes)
        {
            text.AppendLine(plan.Status == PlanStatus.Infeasible
                ? "Infeasible: it is proved that no plan exists."
                : "Unknown: no plan was found, and none is ruled out.");
            text.Append(Reasons(plan.Reasons));
            return (plan.LowerBound is { } least ? text.AppendLine(null, $"Any plan costs at least {Number(least)}.") : text).ToString();
        }

        plan = plan.Schedule is null ? PlanChecker.Complete(instance, plan) : plan;
        Schedule schedule = plan.Schedule!;
        text.Append(plan.Status switch
        {
            PlanStatus.Optimal => "Optimal plan: ",
            PlanStatus.Partial => $"Partial plan, with {RequiredLeftOut(instance, plan)} left out: ",
            _ => "Feasible plan: ",
        });
        text.Append(Costs(schedule));
        if (plan is { Status: PlanStatus.Feasible, LowerBound: { } bound } && schedule.Cost.Total is > 0 and double cost)
        {
            text.AppendLine(null, $"Lower bound {Number(bound)}: the optimum is at most {Number(100 * (cost - bound) / cost)}% cheaper.");
        }

        bool inTables = instance.Sites.Count - 1 <= MostSitesInTables;
        bool hasFleetRules = instance.HasFleetRules();
        var goods = new Goods(instance);
        string before = inTables ? Environment.NewLine : "";
        foreach ((int route, RouteSchedule day) in schedule.Routes.Index())
        {
            var summary = new RouteSummary(instance, plan.Routes[route], day, goods, hasFleetRules);
            text.Append(null, $"{before}Route {route}{summary.Heading()}").Append(inTables ? summary.Table() : summary.Line());
        }

        foreach ((int charger, ChargerSchedule day) in schedule.Chargers.Index())
        {
            int index = plan.Chargers[charger].Type;
            ChargerType type = instance.Chargers[index];
            string name = FleetFacts.TypeName(type.Name, index, instance.Chargers.Count) is { } called ? $" ({called})" : "";
            string battery = type.Battery is { } size ? $" of {Number(size)}" : "";
            battery += day.Drives.Sum(drive => drive.Refill?.Amount) is > 0 and double refilled ? $" and {Number(refilled)} refilled" : "";
            text.Append(null, $"{before}Charger {charger}{name}: energy {Number(day.Energy)}{battery}, distance {Number(day.Distance)}");
            text.Append(inTables ? ChargerTable(instance, day) : ChargerLine(day));
        }

        return text.Append(LeftOut(plan, goods, inTables)).ToString();
    }

    /// <summary>How many required stops a plan leaves out, in words.</summary>
    public static string RequiredLeftOut(Instance instance, Plan plan) =>
        Count(plan.Skipped.Count(stop => instance.IsRequired(stop.Site)), "required stop");

    /// <summary>The cost and the fleet, and below them the cost's parts.</summary>
    public static string Costs(Schedule schedule)
    {
        CostParts cost = schedule.Cost;
        string vehicles = Count(schedule.Routes.Count, "vehicle"), chargers = Count(schedule.Chargers.Count, "charger");
        var table = new TextTable();
        table.Add(Number(cost.VehicleDistance), $"for the vehicles' distance of {Number(schedule.Routes.Sum(day => day.Distance))}");
        if (cost.VehicleTime > 0)
        {
            table.Add(Number(cost.VehicleTime), $"for the vehicles' time of {Number(schedule.Routes.Sum(day => day.Duration))}");
        }

        table.Add(Number(cost.VehicleFixed), $"for {vehicles}");
        if (schedule.Chargers.Count > 0)
        {
            table.Add(Number(cost.ChargerDistance), $"for the chargers' distance of {Number(schedule.Chargers.Sum(day => day.Distance))}");
            table.Add(Number(cost.ChargerFixed), $"for {chargers}");
        }

        if (schedule.EnergyBought() is > 0 and double energy)
        {
            table.Add(Number(cost.Energy), $"for the energy of {Number(energy)} taken at stations");
        }

        if (cost.Skipped > 0)
        {
            table.Add(Number(cost.Skipped), "for the optional stops left out");
        }

        if (cost.Rules > 0)
        {
            table.Add(Number(cost.Rules), "for the solver's own rules, as the plan states; the tool cannot check those");
        }

        return $"cost {Number(cost.Total)}, {vehicles}, {chargers}{Environment.NewLine}{table}";
    }

    public static string Reasons(IEnumerable<Reason> reasons) =>
        string.Concat(reasons.Select(reason => $"- {Line(reason.Message)}{Environment.NewLine}"));

    /// <summary>Each stop left out, with its reason. In a large plan, the optional ones of one rule share a line.</summary>
    private static string LeftOut(Plan plan, Goods goods, bool listsAll)
    {
        var text = new StringBuilder();
        foreach (IGrouping<bool, SkippedStop> stops in FleetFacts.LeftOutOf(plan, goods).GroupBy(stop => goods.MustServe(stop.Site)))
        {
            text.AppendLine().AppendLine(null, $"{Count(stops.Count(), stops.Key ? "required stop" : "optional stop")} left out:");
            IEnumerable<string> lines = listsAll || stops.Key
                ? stops.DistinctBy(stop => (goods.ShipmentAt(stop.Site)?.Pickup ?? stop.Site, stop.Message)).Select(stop => stop.Message)
                : stops.GroupBy(stop => stop.Rule).Select(alike => alike.Count() == 1
                    ? alike.First().Message
                    : $"{alike.First().Message} Under the same rule: sites {string.Join(", ", alike.Skip(1).Select(stop => stop.Site))}.");
            text.AppendJoin("", lines.Select(line => $"- {Line(line)}{Environment.NewLine}"));
        }

        return text.ToString();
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
            if (drive.Refill is { } refill)
            {
                double price = instance.Sites[drive.To].EnergyCost;
                string charge = FleetFacts.ChargeText(refill.Amount, refill.End - refill.Start, price, Number);
                table.Add("", "", "", $"refills at {Site(instance, drive.To)} from {Number(refill.Start)}: {charge}");
            }
        }

        return Environment.NewLine + table;
    }

    private static string ChargerLine(ChargerSchedule day)
    {
        IEnumerable<string> escorts = day.Drives
            .Select(drive => drive.Escort is { } escort ? $"route {escort.Route} leg {escort.Leg} at {Number(drive.Departure)}" : null)
            .OfType<string>();
        IEnumerable<string> refills = day.Drives.Where(drive => drive.Refill is not null)
            .Select(drive => $"; takes {Number(drive.Refill!.Amount)} at station {drive.To} from {Number(drive.Refill.Start)}");
        return $": escorts {string.Join(", ", escorts)}{string.Concat(refills)}{Environment.NewLine}";
    }
}
