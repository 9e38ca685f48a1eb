using System.Collections.ObjectModel;
using WmcEvrp.Formats.Tables;

namespace WmcEvrp.Formats.Sites;

/// <summary>Reads a row's named loads, from a column for each and from a cell that lists them.</summary>
internal sealed class NamedLoadReader
{
    private readonly RowCells _cells;
    private readonly Vocabulary _names;
    private readonly SiteColumn _listed;
    private readonly List<(string Name, SiteColumn Kind, DemandReader Reader)> _loads;

    /// <param name="cells">The table's cells.</param>
    /// <param name="rows">The rows that will be read.</param>
    /// <param name="listed"><see cref="SiteColumn.Loads"/> for the demands, or <see cref="SiteColumn.Pickups"/>.</param>
    /// <param name="names">The loads' spellings.</param>
    /// <param name="units">The units that other columns have given the loads. It takes those of these columns.</param>
    public NamedLoadReader(RowCells cells, List<SiteRow> rows, SiteColumn listed, Vocabulary names, Dictionary<string, LoadUnit> units)
    {
        Layout layout = cells.Layout;
        _cells = cells;
        _names = names;
        _listed = listed;
        _loads =
        [
            .. (listed == SiteColumn.Loads ? layout.Loads : layout.Pickups).Select(load => (Name: names.Add(load.Name), load.Kind))
                .Select(load => (load.Name, load.Kind, new DemandReader(cells, rows, load.Kind, units.GetValueOrDefault(load.Name)))),
        ];
        if (_loads.GroupBy(load => load.Name).FirstOrDefault(group => group.Count() > 1) is { } twice)
        {
            string headings = string.Join(" and ", twice.Select(load => PlainText.Quote(layout.HeaderOf(load.Kind).Text)));
            string cure = listed == SiteColumn.Loads && layout.Table.Subject is "site" ? "choose with --load-column" : "rename one";
            throw layout.Fault($"{headings} could be the load {PlainText.Quote(twice.Key)}; {cure}");
        }

        _loads.FindAll(load => load.Reader.Unit is not null).ForEach(load => units[load.Name] = load.Reader.Unit!);
    }

    /// <summary>The names of the loads that have a column, even if it is empty.</summary>
    public IEnumerable<string> Names => _loads.Select(load => load.Name);

    public IReadOnlyDictionary<string, double> Read(SiteRow row)
    {
        Dictionary<string, double>? loads = null;
        foreach ((string name, SiteColumn kind, DemandReader reader) in _loads)
        {
            Add(kind, name, reader.Read(row));
        }

        if (_cells.Layout.Has(_listed))
        {
            foreach ((string name, Numeral amount) in NameLists.Amounts(row[_listed])
                ?? throw _cells.Fault(row, _listed, "is not a list of loads such as \"cold: 2; frozen: 1\""))
            {
                Add(_listed, _names.Add(name), _cells.Value(row, _listed, amount));
            }
        }

        return loads ?? (IReadOnlyDictionary<string, double>)ReadOnlyDictionary<string, double>.Empty;

        void Add(SiteColumn kind, string name, double amount)
        {
            if (amount > 0 && !(loads ??= []).TryAdd(name, amount))
            {
                throw _cells.Fault(row, kind, $"gives the load {PlainText.Quote(name)} a second time");
            }
        }
    }

    public void Explain(Remarks remarks) => _loads.ForEach(load => load.Reader.ExplainNamed(load.Name, remarks));
}
