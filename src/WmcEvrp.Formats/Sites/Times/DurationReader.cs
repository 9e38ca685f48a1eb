using WmcEvrp.Formats.Tables;

namespace WmcEvrp.Formats.Sites.Times;

/// <summary>Reads a column of lengths of time as minutes. A cell's own unit wins over the option, and that over the heading.</summary>
internal sealed class DurationReader
{
    private readonly RowCells _cells;
    private readonly SiteColumn _kind;
    private readonly string _option;

    /// <param name="cells">The table's cells.</param>
    /// <param name="kind">The column.</param>
    /// <param name="given">The user's word on plain numbers.</param>
    /// <param name="option">The option that gives it.</param>
    public DurationReader(RowCells cells, SiteColumn kind, TimeUnit? given, string option)
    {
        HeadingUnits? heading = cells.Layout.Has(kind) ? cells.HeaderOf(kind).Units : null;
        _cells = cells;
        _kind = kind;
        _option = option;
        Stated = given ?? heading?.Time ?? (heading is null ? null : UnitWithin(cells.HeaderOf(kind)));
        HasSeconds = Stated == TimeUnit.Seconds || (given is null && heading?.IsMinutesAndSeconds is true);
    }

    /// <summary>The unit of plain numbers, where the option or the heading states it.</summary>
    public TimeUnit? Stated { get; }

    /// <summary>Whether 5:30 is minutes and seconds.</summary>
    public bool HasSeconds { get; }

    /// <summary>The numbers above 0 that were read with no unit of their own.</summary>
    public List<double> Plain { get; } = [];

    /// <summary>Whether a cell has a unit of its own other than minutes.</summary>
    public bool HasOtherUnit { get; private set; }

    /// <summary>Reads a cell that is not blank, and says whether it is written with colons.</summary>
    public (double Minutes, bool HasColons) Read(SiteRow row)
    {
        // Text in a number format that is no unit of time changes nothing.
        Cell cell = row[_kind];
        if (Amount.Parse(cell) is { } amount && (amount.Unit is "" || cell.Number is not null || TimeUnits.Find(amount.Unit) is not null))
        {
            return (OfNumber(row, amount), false);
        }

        return WrittenDuration.OfColons(cell.Text, HasSeconds) is { } minutes ? (minutes, true)
            : WrittenDuration.OfUnits(cell.Text) is { } sum ? (sum, false)
            : throw _cells.Fault(row, _kind, "is neither minutes nor a time such as 0:30 or 1.5 h");
    }

    /// <summary>The unit in the midst of a ride's heading, as in "max hours on board".</summary>
    private TimeUnit? UnitWithin(Header header) => _kind == SiteColumn.MaxRide
        ? header.AllWords.Where(word => word.Length > "min".Length).Select(TimeUnits.Find).FirstOrDefault(unit => unit is not null)
        : null;

    private double OfNumber(SiteRow row, Amount amount)
    {
        double number = _cells.Value(row, _kind, amount.Numeral);
        TimeUnit? own = row[_kind].Format is { IsClockDigits: true } ? TimeUnit.Clock : TimeUnits.Find(amount.Unit);
        HasOtherUnit |= own is not (null or TimeUnit.Minutes);
        if (own is null && number > 0)
        {
            Plain.Add(number);
        }

        return TimeUnits.Minutes(number, own ?? Stated ?? TimeUnit.Minutes)
            ?? throw _cells.Fault(row, _kind, $"is not hours and minutes; {_option} says what plain numbers are");
    }
}
