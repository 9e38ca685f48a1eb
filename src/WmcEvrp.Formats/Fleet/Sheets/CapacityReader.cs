using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Sites.Columns;
using WmcEvrp.Formats.Sites.Times;
using WmcEvrp.Formats.Tables;

namespace WmcEvrp.Formats.Fleet.Sheets;

/// <summary>Matches the columns of capacities to the site list's loads, and reads each in the unit of its load.</summary>
internal sealed class CapacityReader
{
    private readonly FleetCells _cells;
    private readonly FleetLayout _layout;
    private readonly FleetContext _context;

    /// <summary>Each column's load, where "" is the main one.</summary>
    private readonly Dictionary<int, string> _loads = [];

    private readonly Dictionary<int, LoadUnit?> _units = [];

    public CapacityReader(FleetCells cells, FleetContext context)
    {
        _cells = cells;
        _layout = cells.Layout;
        _context = context;
        foreach (int column in _layout.All(FleetColumn.Capacity))
        {
            _loads[column] = HeadingOf(column).Name is { Length: > 0 } name ? context.Names.Loads.Add(name) : "";
        }

        // A column that is headed by just the name of a load gives the room for it.
        foreach (int column in _layout.All(FleetColumn.Unknown))
        {
            if (context.Names.Loads.Find(HeadingOf(column).Name) is { } load && context.Loads.Contains(load) && !_loads.ContainsValue(load)
                && _layout.Filled(column).All(cell => Amount.Parse(cell) is not null))
            {
                _loads[column] = load;
            }
        }

        ChooseMain();
        foreach (IGrouping<string, int> rivals in _loads.Keys.GroupBy(column => _loads[column]))
        {
            _layout.RequireOne(rivals, rivals.Key is "" ? "the capacity" : $"the room for {PlainText.Quote(rivals.Key)}");
            _units[rivals.First()] = UnitOfLoad(rivals.Key) ?? HeadingOf(rivals.First()).Unit ?? UnitOfCells(rivals.First());
        }
    }

    /// <summary>The names of the loads that a table may have room for.</summary>
    public static IEnumerable<string> NamesIn(FleetLayout layout) => layout.All(FleetColumn.Capacity)
        .Select(column => layout.Headings[column].Load.Name).Where(name => name.Length > 0)
        .Concat(layout.All(FleetColumn.Capacities).SelectMany(layout.Filled)
            .SelectMany(cell => NameLists.Amounts(cell) ?? []).Select(entry => entry.Name));

    /// <summary>The load that a column gives the room for, if any. The main one is "".</summary>
    public string? LoadOf(int column) => _loads.GetValueOrDefault(column);

    public void Read(Row row, TypeSettings type)
    {
        var room = new Dictionary<string, double>();
        foreach ((int column, string load) in _loads.Where(entry => !WrittenTime.IsBlank(row[entry.Key])))
        {
            if (load is not "")
            {
                room[load] = Read(row, column);
            }
            else if (!FleetCells.IsUnset(row[column]))
            {
                type.Figures[Figure.Capacity] = Read(row, column);
            }
        }

        if (_layout.ColumnOf(FleetColumn.Capacities) is { } list)
        {
            foreach ((string name, Numeral amount) in NameLists.Amounts(row[list])
                ?? throw _cells.Fault(row, list, "is not a list of loads such as \"cold: 3; frozen: 1\""))
            {
                if (!room.TryAdd(_context.Names.Loads.Add(name), _cells.Value(row, list, amount)))
                {
                    throw _cells.Fault(row, list, $"gives the room for {PlainText.Quote(name)} a second time");
                }
            }
        }

        type.Capacities = room.Count > 0 ? room : null;
    }

    private LoadHeading HeadingOf(int column) => _layout.Headings[column].Load;

    private LoadUnit? UnitOfLoad(string load) =>
        load is "" ? _context.List.Units.Demand : _context.List.Units.Loads.GetValueOrDefault(load);

    /// <summary>Cells such as "800 kg" and "1.2 t" are brought to kg.</summary>
    private LoadUnit? UnitOfCells(int column) =>
        _layout.Filled(column).Select(cell => LoadUnit.Find(Amount.Parse(cell)?.Unit ?? "")).OfType<LoadUnit>().Distinct().ToList() switch
        {
            [] => null,
            [var only] => only,
            var several => LoadUnit.Find(several[0].Base),
        };

    /// <summary>With no plain "capacity", one such as "Payload (kg)" or "Max weight" that no named load matches is the main one.</summary>
    private void ChooseMain()
    {
        int[] unmatched = [.. _loads.Keys.Where(column => _loads[column] is not "" && !_context.Loads.Contains(_loads[column]))];
        if (_loads.ContainsValue("") || unmatched.Length == 0)
        {
            return;
        }

        int[] general = Array.FindAll(unmatched, column => HeadingOf(column) is { IsOnlyUnit: true } or { Name: "weight" or "volume" });
        if (general.Length > 1 && UnitOfLoad("") is { } demands)
        {
            general = Array.FindAll(general, column => HeadingOf(column).Unit?.Base == demands.Base);
        }

        if (general is [int main])
        {
            _loads[main] = "";
        }
        else if (_context.List.Sites.Any(site => site.Demand + site.Pickup > 0) || _context.List.Shipments.Any(goods => goods.Amount > 0))
        {
            _context.Remarks.Notices.Add($"No stop has a load that column {PlainText.Quote(_layout.Headings[unmatched[0]].Header.Text)} of "
                + $"{_layout.Table.Name} has room for, and nothing limits the demand. Head the column that does \"capacity\".");
        }
    }

    private double Read(Row row, int column)
    {
        Amount amount = Amount.Parse(row[column]) ?? throw _cells.Fault(row, column, "is not a number");
        LoadUnit? own = LoadUnit.Find(amount.Unit);
        if (own is null && amount.Unit.Length > 0 && row[column].Number is null)
        {
            throw _cells.Fault(row, column, "is not a number, or one with a known unit such as kg or pallets");
        }

        double value = _cells.Value(row, column, amount.Numeral);
        return (own ?? HeadingOf(column).Unit, _units[column]) switch
        {
            ({ } from, { } to) when from.Base == to.Base => from.In(to, value),
            ({ } from, { } to) => throw _cells.Fault(row, column, $"is in {from.Name}, but the load is in {to.Name}"),
            _ => value,
        };
    }
}
