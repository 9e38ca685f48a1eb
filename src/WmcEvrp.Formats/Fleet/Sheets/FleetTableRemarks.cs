using WmcEvrp.Formats.Sites.Times;
using WmcEvrp.Formats.Tables;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Fleet.Sheets;

/// <summary>Tells the user which columns of a fleet's table were read, and gives a notice for each cell that was not.</summary>
/// <param name="layout">The table.</param>
/// <param name="capacities">Knows the columns of loads.</param>
/// <param name="ticks">The skill of each column of yes and no that stands for one.</param>
internal sealed class FleetTableRemarks(FleetLayout layout, CapacityReader capacities, Dictionary<int, string> ticks)
{
    /// <summary>
    /// Whether the table has no counts, and lists each vehicle: by its plate or driver, or in rows that differ only in name.
    /// </summary>
    public bool ListsSingleVehicles { get; } = layout.ColumnOf(FleetColumn.Available) is null
        && (layout.All(FleetColumn.Name).Any(column => FleetSpellings.Plates.Split(' ').Contains(layout.Headings[column].Spelling))
            || layout.Rows.DistinctBy(row => FiguresOf(layout, row)).Count() < layout.Rows.Count);

    private IEnumerable<int> Columns => Enumerable.Range(0, layout.Headings.Length);

    public void Explain(FleetPart part, Remarks remarks)
    {
        string noun = part.Chargers is null ? "Vehicle" : part.Vehicles is null ? "Charger" : "Vehicle and charger";
        IEnumerable<string> used =
            Columns.Where(column => UseOf(column) is not null).Select(column => $"{UseOf(column)} = {Heading(column)}");
        string[] unused =
            [.. Columns.Where(column => UseOf(column) is null && layout.Headings[column].Header.Text.Length > 0).Select(Heading)];
        remarks.Understood.Add($"{noun} types from {layout.Table.Name}: {string.Join(", ", used)}"
            + (unused.Length > 0 ? $"; not used: {Wording.List(unused)}" : ""));

        int width = layout.Rows.Max(row => row.Width);
        Notice(
            Enumerable.Range(0, Math.Min(width, Limits.Columns)).Where(IsUnexplained),
            "not used. If it sets a rule, give it the heading of a vehicle's or charger's key, such as maxDuration or skills.");
        Notice(
            Columns.Where(column => layout.Headings[column].HasUnknownUnit && IsMeasured(layout.Headings[column].Column)),
            "read with no change of unit, since the one in brackets is not known. Figures are in km, minutes and kWh.");
        Notice(FilledFor(isCharger: true, FleetColumns.IsForVehiclesOnly), "not used for chargers.");
        Notice(FilledFor(isCharger: false, FleetColumns.IsForChargersOnly), "not used for vehicles; chargers have rows of their own.");
        if (ListsSingleVehicles)
        {
            remarks.Notices.Add($"Each row of {layout.Table.Name} is taken to be one vehicle. A column \"count\" says how many there are.");
        }

        if (layout.Rows.Find(row => row.IsHidden) is { } hidden)
        {
            remarks.Notices.Add($"Hidden rows are read too: {layout.Place(hidden)}. Give them a count of 0 to leave them out.");
        }

        void Notice(IEnumerable<int> columns, string fate)
        {
            if (columns.Select(Heading).ToList() is [_, ..] names)
            {
                remarks.Notices.Add(names.Count == 1
                    ? $"Column {names[0]} of {layout.Table.Name} is {fate}"
                    : $"Each of the columns {Wording.List(names)} of {layout.Table.Name} is {fate}");
            }
        }
    }

    private static string FiguresOf(FleetLayout layout, Row row) =>
        string.Join('\n', layout.Headings.Select((heading, column) => heading.Column > FleetColumn.Name ? row[column].Text : ""));

    private static bool IsMeasured(FleetColumn kind) =>
        kind is FleetColumn.Speed || (kind != FleetColumn.Available && FigureReader.Kinds.Contains(kind));

    private bool IsUnexplained(int column) => layout.Filled(column).Any()
        && (column >= layout.Headings.Length || (layout.Headings[column].Column == FleetColumn.Unknown && UseOf(column) is null));

    private IEnumerable<int> FilledFor(bool isCharger, Predicate<FleetColumn> isAlien)
    {
        List<Row> rows = layout.Rows.FindAll(row => layout.IsCharger(row) == isCharger);
        return Columns.Where(column => isAlien(layout.Headings[column].Column) && rows.Exists(row => SaysSomething(row, column)));

        // A charger always returns, and a 0 or a no asks for nothing.
        bool SaysSomething(Row row, int column) => !WrittenTime.IsBlank(row[column])
            && Sites.Ticks.Parse(row[column]) != (layout.Headings[column].Column == FleetColumn.Returns);
    }

    private string? UseOf(int column) => layout.Headings[column].Column switch
    {
        _ when capacities.LoadOf(column) is { } load => load is "" ? "capacity" : $"room for {PlainText.Shorten(load)}",
        _ when ticks.TryGetValue(column, out string? skill) => $"skill {PlainText.Shorten(skill)}",
        FleetColumn.Unknown or FleetColumn.Remark => null,
        FleetColumn.Name when layout.ColumnOf(FleetColumn.Name) != column => null,
        var kind => Wording.Kebab(kind),
    };

    private string Heading(int column) =>
        layout.Headings.ElementAtOrDefault(column)?.Header.Text is { Length: > 0 } text ? PlainText.Quote(text) : $"number {column + 1}";
}
