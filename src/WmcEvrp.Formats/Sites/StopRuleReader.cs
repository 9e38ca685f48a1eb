using System.Collections.ObjectModel;
using WmcEvrp.Formats.Sites.Times;
using WmcEvrp.Formats.Tables;
using WmcEvrp.Formats.Text;
using WmcEvrp.Json;

namespace WmcEvrp.Formats.Sites;

/// <summary>Reads what only a stop may have: its skills, its skip cost and its named loads.</summary>
internal sealed class StopRuleReader
{
    private static readonly HashSet<string> _required = new(
        "required mandatory must compulsory never inf infinity \u221E obligatorio obrigatório obligatoire pflicht".Split(' '),
        StringComparer.OrdinalIgnoreCase);

    private readonly RowCells _cells;
    private readonly Layout _layout;
    private readonly FleetHints _fleet;
    private readonly List<(string Name, SiteColumn Kind, DemandReader Reader)> _loads;
    private readonly List<SiteRow> _free = [];
    private readonly bool _hasRules;

    public StopRuleReader(RowCells cells, List<SiteRow> stops, FleetHints fleet)
    {
        _cells = cells;
        _layout = cells.Layout;
        _fleet = fleet;
        _loads = [.. _layout.Loads.Select(load => (fleet.Loads.Add(load.Name), load.Kind, new DemandReader(cells, stops, load.Kind)))];
        _hasRules = KindsIn(_layout).Any();
        if (_loads.GroupBy(load => load.Name).FirstOrDefault(group => group.Count() > 1) is { } twice)
        {
            string headings = string.Join(" and ", twice.Select(load => Words.Quote(_layout.HeaderOf(load.Kind).Text)));
            throw _layout.Fault($"{headings} could be the load {Words.Quote(twice.Key)}; choose with --load-column");
        }
    }

    /// <summary>The unit of each named load that states one.</summary>
    public Dictionary<string, LoadUnit> Units =>
        _loads.Where(load => load.Reader.Unit is not null).ToDictionary(load => load.Name, load => load.Reader.Unit!);

    /// <summary>The names of the loads that have a column, even if it is empty.</summary>
    public IEnumerable<string> LoadNames => _loads.Select(load => load.Name);

    /// <summary>The kinds of column that it reads.</summary>
    public static IEnumerable<SiteColumn> KindsIn(Layout layout) => new[] { SiteColumn.Skills, SiteColumn.SkipCost, SiteColumn.Loads }
        .Where(layout.Has).Concat(layout.Loads.Concat(layout.SkillTicks).Select(column => column.Kind));

    public static bool SaysRequired(Cell cell) => WrittenTime.IsBlank(cell) || _required.Contains(cell.Text);

    public Site Read(SiteRow row, Site site) =>
        _hasRules ? site with { Skills = Skills(row), SkipCost = SkipCost(row), Demands = Loads(row) } : site;

    public void Explain(Remarks remarks)
    {
        _loads.ForEach(load => load.Reader.ExplainNamed(load.Name, remarks));
        if (_free.Count > 0)
        {
            remarks.Notices.Add($"The skip cost of {_free[0].Label(_layout.Table)}{Wording.AndMore(_free.Count - 1)} is 0, so a plan may "
                + "leave it out for nothing. Leave the cell empty where a stop must be served.");
        }
    }

    private string[] Skills(SiteRow row)
    {
        IEnumerable<string> listed = _layout.Has(SiteColumn.Skills)
            ? NameLists.Names(row[SiteColumn.Skills]).Select(_fleet.Skills.Add)
            : [];
        return [.. listed.Concat(_layout.SkillTicks.Where(tick => IsTicked(row, tick.Kind)).Select(tick => tick.Name)).Distinct()];
    }

    private bool IsTicked(SiteRow row, SiteColumn kind) =>
        !WrittenTime.IsBlank(row[kind]) && (Ticks.Parse(row[kind]) ?? throw _cells.Fault(row, kind, "is neither yes nor no"));

    private double? SkipCost(SiteRow row)
    {
        const SiteColumn Kind = SiteColumn.SkipCost;
        if (!_layout.Has(Kind) || SaysRequired(row[Kind]))
        {
            return null;
        }

        Numeral price = Price.Parse(row[Kind]) ?? throw _cells.Fault(row, Kind, "is not a number; leave it empty where a stop is required");
        if (price.Value == 0)
        {
            _free.Add(row);
        }

        return _cells.Value(row, Kind, price);
    }

    private IReadOnlyDictionary<string, double> Loads(SiteRow row)
    {
        Dictionary<string, double>? loads = null;
        foreach ((string name, SiteColumn kind, DemandReader reader) in _loads)
        {
            Add(kind, name, WrittenTime.IsBlank(row[kind]) ? 0 : reader.Read(row));
        }

        if (_layout.Has(SiteColumn.Loads))
        {
            foreach ((string name, Numeral amount) in NameLists.Amounts(row[SiteColumn.Loads])
                ?? throw _cells.Fault(row, SiteColumn.Loads, "is not a list of loads such as \"cold: 2; frozen: 1\""))
            {
                Add(SiteColumn.Loads, _fleet.Loads.Add(name), _cells.Value(row, SiteColumn.Loads, amount));
            }
        }

        return loads ?? (IReadOnlyDictionary<string, double>)ReadOnlyDictionary<string, double>.Empty;

        void Add(SiteColumn kind, string name, double amount)
        {
            if (amount > 0 && !(loads ??= []).TryAdd(name, amount))
            {
                throw _cells.Fault(row, kind, $"gives the load {Words.Quote(name)} a second time");
            }
        }
    }
}
