using System.Net;
using System.Text;
using WmcEvrp.Reports.Day;
using static WmcEvrp.Reports.Day.Figures;

namespace WmcEvrp.Reports.Page;

/// <summary>A table of the types of vehicle and charger, and how many of each the plan uses. A day with no fleet rules has none.</summary>
internal static class FleetHtml
{
    public static string Of(PlannedDay day, Func<double, string> time)
    {
        if (!day.HasFleetRules)
        {
            return "";
        }

        Instance instance = day.Instance;
        var html = new StringBuilder("""<section id="fleet"><h2>The fleet</h2><div class="list"><table><thead><tr>""");
        html.Append("<th>Type</th><th>Used</th><th>Depot</th><th>Shift</th><th>Has</th></tr></thead><tbody>\n");
        for (int index = 0; index < instance.Vehicles.Count; index++)
        {
            VehicleType type = instance.Vehicles[index];
            string way = type.Returns ? Way(type.Start, type.End) : $"{day.NameOf(type.Start)}, with no return";
            Row(
                FleetFacts.TypeName(type.Name, index, instance.Vehicles.Count) ?? "vehicle",
                Used(day.Plan.Routes.Count(route => route.Type == index), type.Available),
                type.Underway ? $"under way from {way}" : way,
                Shift(type.Start, type.Returns ? type.End ?? type.Start : null, type.Earliest, type.Latest)
                    + (type.LatestDeparture is { } departure ? $", out by {time(departure)}" : ""),
                Traits(type));
        }

        for (int index = 0; index < instance.Chargers.Count; index++)
        {
            ChargerType type = instance.Chargers[index];
            Row(
                FleetFacts.TypeName(type.Name, index, instance.Chargers.Count) ?? "charger",
                Used(day.Plan.Chargers.Count(tour => tour.Type == index), type.Available),
                Way(type.Start, type.End),
                Shift(type.Start, type.End ?? type.Start, type.Earliest, type.Latest),
                Traits(type));
        }

        return html.Append("</tbody></table></div></section>").ToString();

        void Row(string name, string used, string way, string shift, IEnumerable<string?> traits)
        {
            string[] cells = [name, used, way, shift, string.Join(", ", traits.OfType<string>())];
            html.Append("<tr>");
            html.AppendJoin("", cells.Select(cell => $"<td><bdi>{WebUtility.HtmlEncode(cell)}</bdi></td>"));
            html.Append("</tr>\n");
        }

        string Way(int start, int? end) =>
            end is { } other && other != start ? $"{day.NameOf(start)} to {day.NameOf(other)}" : day.NameOf(start);

        string Shift(int start, int? end, double earliest, double? latest)
        {
            double? closes = new[] { latest, end is { } depot ? instance.Sites[depot].Latest : null }.Min();
            return FleetFacts.Span(Math.Max(earliest, instance.Sites[start].Earliest), closes ?? double.PositiveInfinity, time);
        }
    }

    private static string Used(int used, int? available) => available is { } most ? $"{Number(used)} of {Number(most)}" : Number(used);

    private static IEnumerable<string?> Traits(VehicleType type) =>
    [
        Trait("capacity", type.Capacity),
        .. FleetFacts.Amounts(type.Capacities, Number),
        Trait("battery", type.Battery),
        Trait("charged to", type.InitialCharge),
        type.Reserve > 0 ? Trait("reserve", type.Reserve) : null,
        Trait("longest duration", type.MaxDuration),
        Trait("longest distance", type.MaxDistance),
        type.Skills.Count > 0 ? $"skills: {FleetFacts.Names(type.Skills)}" : null,
    ];

    private static IEnumerable<string?> Traits(ChargerType type) =>
        [Trait("charge rate", type.ChargeRate), Trait("battery", type.Battery), type.Margin > 0 ? Trait("margin", type.Margin) : null];

    private static string? Trait(string name, double? value) => value is { } figure ? $"{name} {Number(figure)}" : null;
}
