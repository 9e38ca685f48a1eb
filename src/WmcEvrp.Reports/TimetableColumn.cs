using CsvHelper;
using WmcEvrp.Reports.Day;

namespace WmcEvrp.Reports;

/// <summary>A row of the timetable: a driver's drive, or a stop that is left out.</summary>
internal sealed record TimetableRow(Driver? Driver, Drive? Drive, SkippedStop? LeftOut)
{
    public int To => Drive?.To ?? LeftOut!.Site;
}

/// <summary>A column of the timetable. A user's text is kept from running as a formula.</summary>
internal sealed record TimetableColumn(string Header, Func<TimetableRow, string?> Cell, bool IsUsersText = false)
{
    /// <summary>The columns of every timetable, and after them those of each fleet rule that the instance uses.</summary>
    public static List<TimetableColumn> For(PlannedDay day, Func<double, string> time)
    {
        List<TimetableColumn> columns =
        [
            new("driver", row => row.Driver?.Label ?? "Left out"),
            Figure("leg", row => row.Drive?.Leg),
            Figure("from_site", row => row.Drive?.From),
            Text("from", row => row.Drive is { } drive ? day.NameOf(drive.From) : null),
            Figure("to_site", row => row.To),
            Text("to", row => day.NameOf(row.To)),
            Time("leaves", row => row.Drive?.Leaves),
            Time("arrives", row => row.Drive?.Arrives),
            Time("service_starts", row => row.Drive?.StayStarts),
            Time("service_ends", row => row.Drive?.StayEnds),
            Figure("distance", row => row.Drive?.Distance),
            Figure("delivers", row => row.Drive?.Delivery?.Delivered.Main),
            Figure("battery", row => row.Drive?.Battery),
            new("with", row => row.Drive?.Partner is { } partner ? day.Drivers[partner].Label : null),
        ];
        IReadOnlyList<Site> sites = day.Instance.Sites;
        if (day.Instance.HasTypes())
        {
            columns.Add(Text("type", row => row.Driver?.Type));
        }

        if (day.HasFleetRules && sites.Skip(1).Where(site => site.Kind == SiteKind.Stop).Any(site => FleetFacts.WindowsOf(site).Count > 0))
        {
            columns.Add(Time("window_opens", row => row.Drive?.Delivery?.Window?.Opens));
            columns.Add(Time("window_closes", row => row.Drive?.Delivery?.Closes));
        }

        if (sites.Any(site => site.Skills.Count > 0))
        {
            columns.Add(Text("skills", row => day.Instance.IsDepot(row.To) || row.Driver is { IsCharger: true }
                ? null
                : FleetFacts.Names(sites[row.To].Skills)));
        }

        if (day.Stations.Any())
        {
            columns.Add(Figure("charge", row => row.Drive?.Charging?.Amount));
            columns.Add(Figure("charge_time", row => row.Drive?.Charging?.Duration));
            columns.Add(Figure("charge_price", row => row.Drive?.Charging?.Price));
            columns.Add(Figure("charge_cost", row => row.Drive?.Charging?.Cost));
        }

        columns.AddRange(LoadColumns(day.Goods));
        columns.AddRange(ShipmentColumns(day));
        columns.AddRange(RideColumns(day.Instance));
        if (day.LeftOut.Count > 0 || Enumerable.Range(0, sites.Count).Any(site => !day.Goods.MustServe(site)))
        {
            columns.Add(Figure("skip_cost", row => row.LeftOut is null ? null : day.Goods.SkipCostAt(row.To)));
            columns.Add(Text("reason", row => row.LeftOut?.Message));
        }

        return columns;

        TimetableColumn Time(string header, Func<TimetableRow, double?> value) => Shown(header, value, time);
    }

    public void Write(CsvWriter csv, TimetableRow row)
    {
        if (IsUsersText)
        {
            csv.WriteText(Cell(row) ?? "");
        }
        else
        {
            csv.WriteField(Cell(row) ?? "");
        }
    }

    private static IEnumerable<TimetableColumn> LoadColumns(Goods goods)
    {
        string[] loads = [.. goods.LoadNames];
        return
        [
            .. Named("delivers", service => service.Delivered),
            .. goods.AreCollected ? All("collects", service => service.Collected) : [],
            .. goods.IsLoadShown ? All("on_board", service => service.OnBoard) : [],
        ];

        IEnumerable<TimetableColumn> All(string header, Func<Delivery, Freight> freight) =>
            Named(header, freight).Prepend(AtStop(header, service => freight(service).Main));

        IEnumerable<TimetableColumn> Named(string header, Func<Delivery, Freight> freight) =>
            loads.Select(load => AtStop($"{header}_{PlainText.Line(load)}", service => freight(service).Of(load)));
    }

    private static IEnumerable<TimetableColumn> ShipmentColumns(PlannedDay day)
    {
        return day.Instance.Shipments.Count == 0 ? [] :
        [
            Figure("shipment", row => Number(row)),
            Text("shipment_from", row => Number(row) is { } number ? day.NameOf(day.Instance.Shipments[number].Pickup) : null),
            Text("shipment_to", row => Number(row) is { } number ? day.NameOf(day.Instance.Shipments[number].Delivery) : null),
        ];

        int? Number(TimetableRow row) => row.Driver is { IsCharger: true } ? null : day.Goods.ShipmentNumberAt(row.To);
    }

    /// <summary>A stop can have one ride of each kind, so each kind that the instance limits has its own columns.</summary>
    private static IEnumerable<TimetableColumn> RideColumns(Instance instance)
    {
        return Enum.GetValues<RideKind>().Where(IsLimited).SelectMany(kind => (TimetableColumn[])
        [
            AtStop($"{kind.Noun()}_ride", service => service.RideOf(kind)?.Duration),
            AtStop($"{kind.Noun()}_ride_limit", service => service.RideOf(kind)?.Limit),
            AtStop($"{kind.Noun()}_ride_share", service => service.RideOf(kind)?.Share()),
        ]);

        bool IsLimited(RideKind kind) => kind switch
        {
            RideKind.Delivery => instance.Sites.Any(site => site.MaxRide is not null && !new Freight(site.Demand, site.Demands).IsEmpty),
            RideKind.Pickup => instance.Sites.Any(site => site.MaxRide is not null && !new Freight(site.Pickup, site.Pickups).IsEmpty),
            _ => instance.Shipments.Any(shipment => shipment.MaxRide is not null),
        };
    }

    private static TimetableColumn AtStop(string header, Func<Delivery, double?> value) =>
        Figure(header, row => row.Drive?.Delivery is { } service ? value(service) : null);

    private static TimetableColumn Text(string header, Func<TimetableRow, string?> text) => new(header, text, IsUsersText: true);

    private static TimetableColumn Figure(string header, Func<TimetableRow, double?> value) => Shown(header, value, Figures.Precise);

    private static TimetableColumn Shown(string header, Func<TimetableRow, double?> value, Func<double, string> show) =>
        new(header, row => value(row) is { } known ? show(known) : null);
}
