using WmcEvrp.Formats.Sites.Columns;
using WmcEvrp.Formats.Sites.Times;
using WmcEvrp.Formats.Tables;
using WmcEvrp.Formats.Text;
using WmcEvrp.Json;

namespace WmcEvrp.Formats.Sites;

/// <summary>Chooses the depot: the row that --depot names, or else the first that a column marks as one, or else the first row.</summary>
internal sealed class DepotChoice
{
    private readonly Table _table;
    private readonly List<SiteRow> _rows;
    private readonly List<SiteRow> _marked;
    private readonly bool _isNamed;

    public DepotChoice(Table table, List<SiteRow> rows, string? name)
    {
        _table = table;
        _rows = rows;
        _isNamed = name is not null;

        // A column "depot" with many ticks says which depot serves each site.
        _marked = rows.FindAll(row => row.Role == SiteRole.Depot);
        _marked = _marked.Count == 0 && rows.FindAll(row => row.Role == SiteRole.Ticked) is [var ticked] ? [ticked] : _marked;
        Row = name is not null ? Named(name) : _marked.FirstOrDefault() ?? rows[0];
    }

    public SiteRow Row { get; }

    public void Explain(Remarks remarks)
    {
        bool isMarked = _marked.Contains(Row);
        remarks.Understood.Add($"Depot: {(Row.Name is { } name ? Words.Quote(name) + ", " : "")}{_table.RowNoun} {Row.Number}"
            + (isMarked && !_isNamed ? ", which the list marks as the depot" : ""));
        if (_marked.FindAll(row => row != Row) is [var other, ..] others)
        {
            remarks.Notices.Add($"There can be only one depot, so {other.Label(_table)}{Wording.AndMore(others.Count - 1)}, marked as a "
                + "depot, is read as a delivery. --depot chooses the depot.");
        }
        else if (!_isNamed && !isMarked && !LooksLikeDepot(Row) && _rows.Find(LooksLikeDepot) is { } likely)
        {
            remarks.Notices.Add($"The first row is the depot, though {likely.Label(_table)} is named like one. --depot chooses it.");
        }

        NoticeIgnored(SiteColumn.Demand, "demand", _isNamed || isMarked
            ? "If it is a delivery, give it a row of its own."
            : "If the first row is a delivery, add a row for the depot, or name it with --depot.", remarks);
        NoticeIgnored(
            SiteColumn.Service, "service time", "If it is the time to load, add it to the depot's earliest time; or see --depot.", remarks);
    }

    private static bool LooksLikeDepot(SiteRow row) =>
        row.Role == SiteRole.LikeDepot || (row.Name is { } name && SiteRoles.IsDepotName(name));

    private void NoticeIgnored(SiteColumn kind, string noun, string cure, Remarks remarks)
    {
        Cell cell = Row[kind];
        if (!WrittenTime.IsBlank(cell) && cell.Text.AsSpan().ContainsAnyInRange('1', '9'))
        {
            remarks.Notices.Add($"The depot, {Row.Label(_table)}, has a {noun} of {Words.Shorten(cell.Text)}, which is not used. {cure}");
        }
    }

    private SiteRow Named(string name)
    {
        List<SiteRow> named = _rows.FindAll(row => row.Name == name.Trim());
        named = named.Count > 0 ? named : _rows.FindAll(row => row.Name is not null && SiteNames.Key(row.Name) == SiteNames.Key(name));
        return named switch
        {
            [var depot] => depot,
            [var first, var second, ..] =>
                throw Fault($"it is the name on both {_table.RowNoun} {first.Number} and {second.Number}; rename one"),
            _ when _rows.TrueForAll(row => row.Name is null) => throw Fault("the sites have no names; give --name-column"),
            _ => throw Fault("no site has this name; the nearest is "
                + Words.Quote(Words.Nearest(name, _rows.Select(row => row.Name).OfType<string>().Select(Words.Shorten)))),
        };

        InputException Fault(string cause) => new($"{_table.Name}, --depot {Words.Quote(name)}", cause);
    }
}
