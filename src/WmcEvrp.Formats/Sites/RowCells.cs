using WmcEvrp.Formats.Sites.Times;
using WmcEvrp.Formats.Tables;
using static System.FormattableString;

namespace WmcEvrp.Formats.Sites;

/// <summary>What the readers of a row's figures share: the decimal marks of the whole list, and how messages name a cell.</summary>
internal sealed class RowCells
{
    private static readonly SiteColumn[] _numeric =
    [
        SiteColumn.X, SiteColumn.Y, SiteColumn.Demand, SiteColumn.Service, SiteColumn.Earliest, SiteColumn.Latest,
        SiteColumn.SecondEarliest, SiteColumn.SecondLatest, SiteColumn.SkipCost, SiteColumn.Pickup, SiteColumn.MaxRide,
        SiteColumn.ChargeRate, SiteColumn.EnergyCost,
    ];

    private readonly Dictionary<SiteColumn, MarkEvidence> _marks;
    private readonly MarkEvidence _fileMarks = new();
    private readonly DecimalMark? _givenMark;

    public RowCells(Layout layout, IEnumerable<SiteRow> rows, DecimalMark? givenMark)
    {
        Layout = layout;
        _givenMark = givenMark;
        SiteColumn[] kinds =
        [
            SiteColumn.Latitude, SiteColumn.Longitude, .. _numeric.Where(layout.Has),
            .. layout.Loads.Concat(layout.Pickups).Select(load => load.Kind),
        ];
        _marks = kinds.ToDictionary(kind => kind, _ => new MarkEvidence());
        foreach (SiteRow row in rows)
        {
            foreach (SiteColumn kind in kinds)
            {
                if (NumeralOf(row[kind], kind) is { } numeral)
                {
                    // No angle reaches a thousand.
                    numeral = kind is SiteColumn.Latitude or SiteColumn.Longitude ? numeral with { IsAmbiguous = false } : numeral;
                    _marks[kind].Add(numeral);
                    _fileMarks.Add(numeral);
                }
            }
        }
    }

    public Layout Layout { get; }

    /// <summary>The first number that was taken to have a thousands mark without the user's word for it.</summary>
    public string? GuessedThousands { get; private set; }

    /// <summary>The value of a number in a row's cell, under the decimal mark that its column or the file shows.</summary>
    /// <exception cref="InputException">Nothing shows the mark. Doubt is no reason to skip a row.</exception>
    public double Value(SiteRow row, SiteColumn kind, Numeral numeral)
    {
        if (numeral.Value < 0 && kind is not (SiteColumn.X or SiteColumn.Y))
        {
            throw Fault(row, kind, "is negative");
        }

        if (!numeral.IsAmbiguous)
        {
            return numeral.Value;
        }

        string text = row[Written(kind)].Text;
        MarkEvidence evidence = _marks.GetValueOrDefault(kind) is { IsEmpty: false } own ? own : _fileMarks;
        DecimalMark mark = _givenMark ?? evidence.Settle(numeral, Layout.Table)
            ?? throw new InputException(Place(row), MarkEvidence.Doubt(text));
        if (_givenMark is null && mark != numeral.Mark)
        {
            GuessedThousands ??=
                Invariant($"{PlainText.Quote(text)} on {Layout.Table.RowNoun} {row.Number} is read as {numeral.Under(mark)}");
        }

        return numeral.Under(mark);
    }

    /// <summary>A fault that quotes the cell and its heading before the cause.</summary>
    public RowFaultException Fault(SiteRow row, SiteColumn kind, string cause)
    {
        string column = $"column {PlainText.Quote(HeaderOf(kind).Text)}";
        Cell cell = row[Written(kind)];
        return new RowFaultException(cell.IsEmpty ? $"{column} is empty" : $"{PlainText.Quote(cell.Text)} in {column} {cause}");
    }

    public Header HeaderOf(SiteColumn kind) => Layout.HeaderOf(Written(kind));

    public string Place(SiteRow row) => Layout.Table.Place(row.Number) + (row.Name is { } name ? $" ({PlainText.Shorten(name)})" : "");

    private static Numeral? NumeralOf(Cell cell, SiteColumn kind) => kind switch
    {
        SiteColumn.SkipCost => Price.Parse(cell),
        SiteColumn.ChargeRate or SiteColumn.EnergyCost => StationReader.Split(cell)?.Numeral,
        _ => Amount.Parse(cell)?.Numeral,
    };

    /// <summary>The column where a figure stands, which may hold two.</summary>
    private SiteColumn Written(SiteColumn kind) => kind switch
    {
        _ when Layout.Has(kind) => kind,
        SiteColumn.Latitude or SiteColumn.Longitude => SiteColumn.Position,
        _ => (kind is SiteColumn.SecondEarliest or SiteColumn.SecondLatest ? WindowColumns.Second : WindowColumns.First)
            .All.First(Layout.Has),
    };
}
