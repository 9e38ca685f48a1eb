using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Sites.Columns;
using WmcEvrp.Formats.Sites.Times;
using WmcEvrp.Formats.Tables;

namespace WmcEvrp.Formats.Fleet.Sheets;

/// <summary>A table with one row for each type of vehicle or charger.</summary>
internal sealed class FleetTable(FleetLayout layout) : IFleetSource
{
    public Table Table => layout.Table;

    /// <summary>False where an option has settled the vehicles otherwise.</summary>
    public bool TakesVehicles { get; init; } = true;

    /// <summary>False where an option has settled the chargers otherwise.</summary>
    public bool TakesChargers { get; init; } = true;

    public bool HasVehicles => TakesVehicles && layout.Rows.Exists(row => !layout.IsCharger(row));

    public bool HasChargers => TakesChargers && layout.Rows.Exists(layout.IsCharger);

    /// <summary>The columns of yes and no that no heading explains, which may each stand for a skill.</summary>
    private IEnumerable<(string Skill, int Column)> TickColumns => layout.All(FleetColumn.Unknown)
        .Where(column => layout.Filled(column).Any() && layout.Filled(column).All(cell => Ticks.Parse(cell) is not null))
        .Select(column => (Skill: RuleColumns.SkillOf(layout.Headings[column].Header), column))
        .Where(tick => tick.Skill.Length > 0);

    public void Offer(FleetHints hints)
    {
        if (HasVehicles)
        {
            IEnumerable<string> listed = layout.All(FleetColumn.Skills).SelectMany(layout.Filled).SelectMany(NameLists.Names);
            listed.Concat(TickColumns.Select(tick => tick.Skill)).ToList().ForEach(skill => hints.Skills.Add(skill));
            CapacityReader.NamesIn(layout).ToList().ForEach(load => hints.Loads.Add(load));
            hints.HasShifts |= layout.Rows.TrueForAll(
                row => layout.IsCharger(row) || layout.IsFilled(row, FleetColumn.Earliest) || layout.IsFilled(row, FleetColumn.Shift));
        }
    }

    public FleetPart Read(FleetContext context)
    {
        var part = new FleetPart { Vehicles = HasVehicles ? [] : null, Chargers = HasChargers ? [] : null };
        if (layout.Rows.Count > 0 && part is { Vehicles: null, Chargers: null })
        {
            return part;
        }

        layout.RequireClear();
        var cells = new FleetCells(layout, context);
        var figures = new FigureReader(cells, context);
        var shifts = new ShiftReader(cells, context);
        var capacities = new CapacityReader(cells, context);
        Dictionary<int, string> ticks = TickColumns.Where(tick => capacities.LoadOf(tick.Column) is null)
            .Select(tick => (tick.Column, Skill: context.Names.Skills.Add(tick.Skill)))
            .Where(tick => context.Skills.Contains(tick.Skill)).ToDictionary();
        var remarks = new FleetTableRemarks(layout, capacities, ticks);
        foreach (Row row in layout.Rows)
        {
            bool isCharger = layout.IsCharger(row);
            var type = new TypeSettings(layout.Place(row)) { Name = layout.NameOf(row), Start = Depot(row, FleetColumn.Start) };
            figures.Read(row, isCharger, type);
            shifts.Read(row, isCharger, type);
            if (remarks.ListsSingleVehicles)
            {
                type.Figures[isCharger ? Figure.Chargers : Figure.Vehicles] = 1;
            }

            if (isCharger)
            {
                type.End = Depot(row, FleetColumn.End);
            }
            else
            {
                capacities.Read(row, type);
                ReadEnd(row, cells, type);
                type.Underway = layout.ColumnOf(FleetColumn.Underway) is { } column ? cells.Tick(row, column) : null;
                IEnumerable<string> listed = layout.All(FleetColumn.Skills).SelectMany(skills => NameLists.Names(row[skills]));
                IEnumerable<string> ticked = ticks.Where(tick => cells.Tick(row, tick.Key) is true).Select(tick => tick.Value);
                type.Skills = listed.Select(context.Names.Skills.Add).Union(ticked).ToArray() is [_, ..] all ? all : null;
            }

            (isCharger ? part.Chargers : part.Vehicles)?.Add(type);
        }

        Share(Figure.Speed, figures.ReadShared(FleetColumn.Speed));
        Share(Figure.Detour, figures.ReadShared(FleetColumn.Detour));
        remarks.Explain(part, context.Remarks);
        return part;

        void Share(Figure figure, double? value)
        {
            if (value is { } given)
            {
                part.Figures[figure] = given;
            }
        }
    }

    /// <summary>"Last stop" in place of an end depot says that the route does not return.</summary>
    private void ReadEnd(Row row, FleetCells cells, TypeSettings type)
    {
        DepotReference? end = Depot(row, FleetColumn.End);
        bool isOpen = end is not null && SiteNames.Key(end.Text) is "laststop" or "open" or "anywhere" or "noreturn";
        bool? returns = layout.ColumnOf(FleetColumn.Returns) is { } column ? cells.Tick(row, column) : null;
        type.End = isOpen ? null : end;
        type.Returns = isOpen ? false : returns;
        if (end is not null && returns == isOpen)
        {
            throw cells.Fault(
                row, layout.ColumnOf(FleetColumn.Returns)!.Value, $"does not agree with the end, {PlainText.Quote(end.Text)}");
        }
    }

    private DepotReference? Depot(Row row, FleetColumn kind) => layout.ColumnOf(kind) is { } column && !WrittenTime.IsBlank(row[column])
        ? new DepotReference(row[column].Text, $"{layout.Place(row)}, column {PlainText.Quote(layout.Headings[column].Header.Text)}")
        : null;
}
