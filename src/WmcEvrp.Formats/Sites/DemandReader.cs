using WmcEvrp.Formats.Sites.Times;
using WmcEvrp.Formats.Tables;

namespace WmcEvrp.Formats.Sites;

/// <summary>Reads demands in one unit: the heading's, or else the one that the cells share, or else kg or litres.</summary>
internal sealed class DemandReader
{
    private readonly RowCells _cells;
    private readonly SiteColumn _kind;
    private readonly List<LoadUnit> _written;
    private readonly LoadUnit? _stated;
    private readonly LoadUnit? _own;
    private readonly bool _isShared;
    private readonly bool _mayBeEmpty;
    private SiteRow? _firstMerged;

    /// <param name="cells">The table's cells.</param>
    /// <param name="sites">The rows that will be read.</param>
    /// <param name="kind">The column.</param>
    /// <param name="shared">The unit that another column has given the same load, which this one is then turned into.</param>
    public DemandReader(RowCells cells, IEnumerable<SiteRow> sites, SiteColumn kind, LoadUnit? shared = null)
    {
        _cells = cells;
        _kind = kind;
        _stated = cells.Layout.Has(_kind) ? cells.HeaderOf(_kind).Units.Load : null;
        _written = [.. sites.Select(row => Amount.Parse(row[_kind]) is { Numeral.Value: > 0 } amount ? LoadUnit.Find(amount.Unit) : null)
            .OfType<LoadUnit>().Distinct()];
        _own = _stated ?? (_written.Count > 1 ? LoadUnit.Find(_written[0].Base) : _written.FirstOrDefault());
        _isShared = shared is not null;
        _mayBeEmpty = kind != SiteColumn.Demand || cells.Layout.HasOtherErrands;
        Unit = shared ?? _own;
    }

    public LoadUnit? Unit { get; }

    public double Read(SiteRow row)
    {
        if (_mayBeEmpty && WrittenTime.IsBlank(row[_kind]))
        {
            return 0;
        }

        if (!_cells.Layout.Has(_kind))
        {
            return _cells.Layout.HasNamedLoads ? 0 : 1;
        }

        // Text in a number format that is no unit, such as a currency sign, changes nothing.
        Cell cell = row[_kind];
        Amount amount = Amount.Parse(cell) ?? throw _cells.Fault(row, _kind, "is not a number");
        LoadUnit? unit = LoadUnit.Find(amount.Unit);
        if (unit is null && amount.Unit.Length > 0 && cell.Number is null)
        {
            throw _cells.Fault(row, _kind, "is not a number, or one with a known unit such as kg or pallets");
        }

        _firstMerged ??= cell.IsMerged ? row : null;
        double value = _cells.Value(row, _kind, amount.Numeral);
        return (unit ?? _own, Unit) switch
        {
            _ when value == 0 => 0,
            _ when (unit ?? _stated) is null && _written.Count > 1 => throw Mixed(row, "has no unit, and the others differ in theirs"),
            ({ } from, { } to) => from.Base == to.Base ? from.In(to, value) : throw Mixed(row, $"cannot be turned into {to.Name}"),
            _ => value,
        };
    }

    public void Explain(Remarks remarks)
    {
        if (_own is not null && !_isShared)
        {
            remarks.Understood.Add($"Demands: in {_own.Name}, and so is --capacity");
        }

        if (_stated is null && _written.Count > 1 && !_isShared)
        {
            remarks.Notices.Add($"The demands are in {string.Join(" and ", _written.Select(unit => unit.Name))}, and are all turned into "
                + $"{Unit!.Name}, as --capacity must be. A heading such as \"demand ({_written[^1].Name})\" chooses the unit.");
        }

        NoticeMerged(remarks);
    }

    /// <summary>Explains the column of a named load.</summary>
    public void ExplainNamed(string name, Remarks remarks)
    {
        if (Unit is not null && !_isShared)
        {
            remarks.Understood.Add($"Load {PlainText.Quote(name)}: in {Unit.Name}");
        }

        NoticeMerged(remarks);
    }

    private void NoticeMerged(Remarks remarks)
    {
        if (_firstMerged is { } row)
        {
            remarks.Notices.Add($"The demand of {row.Label(_cells.Layout.Table)} is merged with the cell above, and each of those sites "
                + "gets all of it. Unmerge the cells if it is their total.");
        }
    }

    /// <summary>Which of the units is the odd one cannot be told, so no row is skipped for it.</summary>
    private InputException Mixed(SiteRow row, string cause) => new(
        _cells.Place(row),
        $"{PlainText.Quote(row[_kind].Text)} in column {PlainText.Quote(_cells.HeaderOf(_kind).Text)} {cause}; "
            + "write all demands in one unit");
}
