using System.Text;
using WmcEvrp.Reports.Day;
using static WmcEvrp.Cli.Output.Printable;

namespace WmcEvrp.Cli.Output;

/// <summary>One route of a plan's summary. Its departure and its stops' needs show only on a real fleet's day.</summary>
internal sealed class RouteSummary(Instance instance, VehicleRoute route, RouteSchedule day, Goods goods, bool hasFleetRules)
{
    private readonly VehicleType _type = instance.Vehicles[route.Type];
    private readonly ILookup<int, Ride> _rides = RideFacts.ByStop(day.Rides);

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
        string fullest = goods.AreCollected ? $", most on board {Fullest().Text(Number)}" : "";
        string tightest = day.Rides.Count > 0 ? $", tightest ride {day.Rides.Max(RideFacts.Percent)}%" : "";
        return $"{type}: {string.Join(", ", totals)}, duration {Number(day.Duration)}, {leaves}{ending}{fullest}{tightest}";
    }

    /// <summary>A row for each leg, starting on a new line.</summary>
    public string Table()
    {
        bool stays = day.Visits.Any(visit => visit.Departure > visit.Arrival);
        var table = new TextTable();
        string? onBoard = goods.IsLoadShown ? "on board" : null;
        table.Add("leg", "distance", "arrives", stays ? "leaves" : null, onBoard, _type.Battery is null ? null : "battery", "to");
        foreach ((int leg, Visit visit) in day.Visits.Index())
        {
            string escort = visit.Charger is { } charger ? $"  <= escorted by charger {charger}" : "";
            table.Add(
                $"{leg}",
                Number(visit.Distance),
                Number(visit.Arrival),
                stays ? Number(visit.Departure) : null,
                onBoard is null ? null : instance.IsStop(visit.Site) ? Number(visit.Load) : "",
                visit.Battery is { } battery ? Number(battery) : null,
                Site(instance, visit.Site) + Needs(visit) + escort);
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
            text.Append(visit.Charge is { } charge ? $" (+{Number(charge)})" : "");
        }

        return text.AppendLine().ToString();
    }

    /// <summary>The most of each load that is ever on board.</summary>
    private Freight Fullest() => new(
        day.Visits.Select(visit => visit.Load).Append(day.Load).Max(),
        day.Visits.SelectMany(visit => visit.Loads).Concat(day.Loads)
            .GroupBy(load => load.Key, load => load.Value)
            .ToDictionary(load => load.Key, load => load.Max()));

    /// <summary>What changes hands at a stop, the named loads on board after it, and its rides.</summary>
    private IEnumerable<string> Handling(Visit visit) =>
    [
        goods.DeliveredAt(visit.Site) is { IsEmpty: false } delivered ? $"delivers {delivered.Text(Number)}" : "",
        goods.CollectedAt(visit.Site) is { IsEmpty: false } collected ? $"collects {collected.Text(Number)}" : "",
        string.Join(", ", FleetFacts.Amounts(visit.Loads, Number)) is { Length: > 0 } named ? $"on board {named}" : "",
        goods.ShipmentText(visit.Site, site => Site(instance, site)),
        .. _rides[visit.Site].Select(ride => ride.Text(Number)),
    ];

    private string Needs(Visit visit)
    {
        int stop = visit.Site;
        if (visit.Charge is { } charge)
        {
            return $" [{FleetFacts.ChargeText(charge, visit.Departure - visit.Start, instance.Sites[stop].EnergyCost, Number)}]";
        }

        if (!hasFleetRules || !instance.IsStop(stop))
        {
            return "";
        }

        Site site = instance.Sites[stop];
        IEnumerable<string> handling = goods.IsLoadShown ? Handling(visit) : FleetFacts.Amounts(site.Demands, Number);
        string[] needs = [.. handling.Prepend(FleetFacts.NeedsOf(site, Number)).Where(need => need != "")];
        return needs.Length == 0 ? "" : $" [{string.Join("; ", needs)}]";
    }
}
