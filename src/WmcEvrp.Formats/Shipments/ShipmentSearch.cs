using WmcEvrp.Formats.Roads;
using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Sites.Columns;
using WmcEvrp.Formats.Tables;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Shipments;

/// <summary>Finds the table of shipments in a workbook or a text.</summary>
internal static class ShipmentSearch
{
    private const string Needed = "header such as from, to, amount, max ride";

    /// <summary>The table of the file that is given as the shipments.</summary>
    public static ShipmentColumns InFile(string path, ReadOptions options, Remarks remarks)
    {
        var source = Source.Open(path, options.Encoding);
        if (!source.IsZip && options.ShipmentsSheet is not null)
        {
            throw source.Fault("--shipments-sheet is for a workbook, and this file is not one");
        }

        if (!source.IsZip && source.EncodingName == Decoding.Guess)
        {
            remarks.Notices.Add($"{source.Name} is not UTF-8, and is read as {Decoding.Guess}. If names look wrong, give --encoding.");
        }

        List<Table> tables = source.IsZip
            ? Workbook.Tables(source, null, keepsFaults: true)
            : [.. DelimitedText.Tables(source, DelimitedText.Separators)];
        ShipmentColumns? found = source.IsZip && (tables.Count > 1 || options.ShipmentsSheet is not null)
            ? InWorkbook(source, tables, options.ShipmentsSheet, remarks)
            : Best(tables);
        return found ?? throw source.Fault($"--shipments names it, but it has no table with a {Needed}");
    }

    /// <summary>The sheet with the given name, or else the one among <paramref name="sheets"/> that holds shipments, if any.</summary>
    public static ShipmentColumns? InWorkbook(Source source, List<Table> sheets, string? name, Remarks remarks)
    {
        if (name is not null)
        {
            List<Table> named = name is "" ? [] : Workbook.Tables(source, name, keepsFaults: true, "--shipments-sheet");
            return named.Count == 0
                ? null
                : Best(named) ?? throw new InputException(named[0].Name, $"--shipments-sheet names it, but it has no {Needed}");
        }

        var found = new List<ShipmentColumns>();
        foreach (Table sheet in sheets)
        {
            ShipmentColumns? columns = Best([sheet]);
            if (columns is not null && !IsAnotherList(columns) && (IsTitledSo(sheet) || SpeaksOfGoods(columns)))
            {
                found.Add(columns);
            }
            else if (columns is null ? IsTitledSo(sheet) && !HasPositions(sheet) : !IsAnotherList(columns) && !SpeaksOfRoads(columns))
            {
                remarks.Notices.Add($"Sheet {PlainText.Quote(sheet.Title)} is not used. Shipments have a {Needed}; "
                    + "--shipments-sheet names their sheet, or none.");
            }
        }

        return found.Count <= 1
            ? found.FirstOrDefault()
            : throw source.Fault($"there are shipments on {Wording.List(found.ConvertAll(columns => columns.Layout.Table.Description))}; "
                + "choose with --shipments-sheet");
    }

    /// <summary>The first row of any of the tables that heads a column for each end.</summary>
    private static ShipmentColumns? Best(List<Table> tables)
    {
        InputException? firstFault = null;
        foreach (Table table in tables)
        {
            try
            {
                if (table.Rows.Take(Limits.RowsToHeader).Where(row => row.Width <= Limits.Columns).FirstOrDefault(NamesBothEnds) is { } row
                    && new ShipmentColumns(table, row) is { HasBothEnds: true } columns)
                {
                    return columns;
                }
            }
            catch (InputException fault) when (table.Separator is not null)
            {
                // A wrong separator makes quotes look broken.
                firstFault ??= fault;
            }
        }

        return firstFault is null ? null : throw firstFault;
    }

    private static bool NamesBothEnds(Row row) => row.Cells.Where(cell => cell.Number is null)
        .Select(cell => ShipmentHeading.PlaceIn(new Header(cell.Text))).OfType<ShipmentEnd>().Distinct().Count() == 2;

    private static bool IsTitledSo(Table sheet) => Header.Words(sheet.Title)
        .Exists(word => word is "shipment" or "shipments" or "transfers" or "consignments" or "envios" or "envois" or "sendungen");

    private static bool HasPositions(Table sheet) =>
        sheet.Rows.Take(Limits.RowsToHeader).Any(row => new Layout(sheet, row, new ReadOptions(), new FleetHints()).HasPosition);

    /// <summary>Sites have "pickup" and "delivery" for amounts, and vehicles "from" and "to" for their depots.</summary>
    private static bool IsAnotherList(ShipmentColumns columns)
    {
        var sites = new Layout(columns.Layout.Table, columns.Layout.Row, new ReadOptions(), new FleetHints());
        bool hasNames = sites.Has(SiteColumn.Name) && ShipmentHeading.PlaceIn(sites.HeaderOf(SiteColumn.Name)) is null;
        return sites.HasPosition || (!IsTitledSo(sites.Table)
            && ((hasNames && columns.HasNumbersAsEnds) || sites.Headers.Any(header => header.HasAny("capacity", "battery", "payload"))));
    }

    private static bool SpeaksOfGoods(ShipmentColumns columns) => columns.Layout.Headers.Any(header =>
        LoadColumns.HeadingOf(header) is { IsMarked: true } or { Name: "weight" or "volume" } or { IsOnlyUnit: true }
        || header.HasAny("shipment", "pickup") || header.Rank(SiteColumn.SkipCost) is not null || UnusedRules.SaysRide(header));

    private static bool SpeaksOfRoads(ShipmentColumns columns) => UnitWords.MeasureIn(columns.Layout.Table.Title) is not null
        || columns.Layout.Headers.Any(header => UnitWords.MeasureIn(header.Text) is not null || header.HasAny("value", "cost"));
}
