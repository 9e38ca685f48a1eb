using System.Text;
using WmcEvrp.Reports.Day;
using static WmcEvrp.Cli.Output.Printable;

namespace WmcEvrp.Cli.Output;

/// <summary>One route of a plan's summary. Its departure and its stops' needs show only on a real fleet's day.</summary>
internal sealed class RouteSummary(Instance instance, VehicleRoute route, RouteSchedule day, bool hasFleetRules)
{
    private readonly VehicleType _type = instance.Vehicles[route.Type];

    /// <summary>What follows the route's number: its type, load and length.</summary>
    public string Heading()
    {
        string[] totals = [$"load {Number(day.Load)}", .. FleetFacts.Amounts(day.Loads, Number), $"distance {Number(day.Distance)}"];
        if (!hasFleetRules)
        {
            return $": {string.Join(", ", totals)}";
        }

        string type = FleetFacts.TypeName(_type.Name, route.Type, instance.Vehicles.Count) is { } name ? $" ({name})" : "";
        string leaves = $"{(_type.Underway ? "under way from" : "leaves")} {Site(instance, _type.Start)} at {Number(day.Departure)}";
        string ending = route.Stops.Count == 0 ? ", no stops" : _type.Returns ? "" : ", does not return";
        return $"{type}: {string.Join(", ", totals)}, duration {Number(day.Duration)}, {leaves}{ending}";
    }

    /// <summary>A row for each leg, starting on a new line.</summary>
    public string Table()
    {
        bool stays = day.Visits.Any(visit => visit.Departure > visit.Arrival);
        var table = new TextTable();
        table.Add("leg", "distance", "arrives", stays ? "leaves" : null, _type.Battery is null ? null : "battery", "to");
        foreach ((int leg, Visit visit) in day.Visits.Index())
        {
            string escort = visit.Charger is { } charger ? $"  <= escorted by charger {charger}" : "";
            table.Add(
                $"{leg}",
                Number(visit.Distance),
                Number(visit.Arrival),
                stays ? Number(visit.Departure) : null,
                visit.Battery is { } battery ? Number(battery) : null,
                Site(instance, visit.Site) + Needs(visit.Site) + escort);
        }

        return Environment.NewLine + (day.Visits.Count > 0 ? table.ToString() : "");
    }

    /// <summary>The sites' numbers, to the end of the line.</summary>
    public string Line()
    {
        var text = new StringBuilder($": {_type.Start}");
        foreach (Visit visit in day.Visits)
        {
            text.Append(visit.Charger is { } charger ? $" =[charger {charger}]=> " : " > ").Append(visit.Site);
        }

        return text.AppendLine().ToString();
    }

    private string Needs(int stop)
    {
        if (!hasFleetRules || !instance.IsStop(stop))
        {
            return "";
        }

        Site site = instance.Sites[stop];
        string[] needs = [.. FleetFacts.Amounts(site.Demands, Number).Prepend(FleetFacts.NeedsOf(site, Number)).Where(need => need != "")];
        return needs.Length == 0 ? "" : $" [{string.Join("; ", needs)}]";
    }
}
