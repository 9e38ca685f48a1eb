using WmcEvrp.Formats.Tables;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Fleet.Sheets;

/// <summary>Finds the tables of vehicles and chargers in a workbook or a text.</summary>
internal static class FleetSearch
{
    /// <summary>The tables of a file that is given as the fleet.</summary>
    public static List<FleetTable> InFile(Source source, ReadOptions options, Remarks remarks)
    {
        List<Table> tables = source.IsZip
            ? Workbook.Tables(source, null, keepsFaults: true)
            : [.. DelimitedText.Tables(source, DelimitedText.Separators)];
        List<FleetTable> found = source.IsZip ? InWorkbook(source, tables, options, remarks) : [];
        if (!source.IsZip && source.EncodingName == Decoding.Guess)
        {
            remarks.Notices.Add($"{source.Name} is not UTF-8, and is read as {Decoding.Guess}. If names look wrong, give --encoding.");
        }

        // The user has said what the file is, so one heading is enough.
        if (found.Count == 0 && (!source.IsZip || tables.Count == 1) && FleetHeader.Best(tables) is { Figures: > 0 } header
            && !header.Headings.Any(heading => heading.Header.HasAny("demand"))
            && new FleetLayout(header, null) is { Rows.Count: > 0 } layout)
        {
            found.Add(new FleetTable(layout));
        }

        return found.Count > 0
            ? found
            : throw source.Fault("""a fleet file is JSON, such as { "vehicle": { "capacity": 20 } }, """
                + "or a table with a header such as name,count,capacity,battery and a row for each type");
    }

    /// <summary>The sheets that the options name, or else those among <paramref name="sheets"/> that hold vehicles or chargers.</summary>
    public static List<FleetTable> InWorkbook(Source source, IEnumerable<Table> sheets, ReadOptions options, Remarks remarks)
    {
        FleetTable? vehicles = Named(source, options.VehiclesSheet, "--vehicles-sheet", FleetRole.Vehicles);
        FleetTable? chargers = Named(source, options.ChargersSheet, "--chargers-sheet", FleetRole.Chargers);
        List<FleetTable> named = [.. new[] { vehicles, chargers }.OfType<FleetTable>()];
        var found = new List<FleetTable>();
        foreach (Table sheet in sheets.Where(sheet => !named.Exists(table => table.Table.Name == sheet.Name)))
        {
            FleetHeader? header = FleetHeader.Best([sheet]);
            if (header is { IsFleet: true } && new FleetLayout(header, null) is { Rows.Count: > 0 } layout)
            {
                found.Add(new FleetTable(layout)
                {
                    TakesVehicles = options.VehiclesSheet is null,
                    TakesChargers = options.ChargersSheet is null,
                });
            }
            else if (header is { IsTitledSo: true } && (header.SaysChargers ? options.ChargersSheet : options.VehiclesSheet) is null
                && !(header.SaysChargers && header.IsFleet))
            {
                remarks.Notices.Add(
                    $"Sheet {PlainText.Quote(sheet.Title)} is not used. A fleet has a header such as name, count, capacity, "
                    + "battery, a row for each type, and no positions; --vehicles-sheet and --chargers-sheet name its sheets, or none.");
            }
        }

        RequireOne(source, found.FindAll(table => table.HasVehicles), "vehicles");
        RequireOne(source, found.FindAll(table => table.HasChargers), "chargers");
        return [.. found, .. named];
    }

    private static FleetTable? Named(Source source, string? name, string option, FleetRole role)
    {
        if (name is null or "")
        {
            return null;
        }

        List<Table> sheets = Workbook.Tables(source, name, keepsFaults: true, option);
        return FleetHeader.Best(sheets) is { Figures: > 0 } header
            ? new FleetTable(new FleetLayout(header, role))
            : throw new InputException(sheets[0].Name, $"{option} names it, but it has no header such as name, count, capacity, battery");
    }

    private static void RequireOne(Source source, List<FleetTable> tables, string noun)
    {
        if (tables.Count > 1)
        {
            throw source.Fault(
                $"there are {noun} on {Wording.List(tables.ConvertAll(table => table.Table.Description))}; choose with --{noun}-sheet");
        }
    }
}
