using WmcEvrp.Formats.Tables;
using WmcEvrp.Json;

namespace WmcEvrp.Formats.Sites.Times;

/// <summary>Reads each row's window, from one column or two, as minutes since the first midnight.</summary>
internal sealed class WindowReader
{
    private readonly RowCells _cells;
    private readonly Layout _layout;
    private readonly PlainTimes _plain = new();
    private readonly WindowDates _dates = new();
    private readonly Dictionary<SiteColumn, TimeUnit> _units = [];
    private readonly WindowNotices _notices;
    private readonly bool _hasClockTimes;
    private readonly bool _isUnitKnown;
    private (double Earliest, double? Latest) _depot;

    public WindowReader(RowCells cells, List<SiteRow> rows, TimeUnit? given)
    {
        _cells = cells;
        _layout = cells.Layout;
        _notices = new WindowNotices(_layout);
        if (!_layout.Has(SiteColumn.Window) && !_layout.Has(SiteColumn.Earliest) && !_layout.Has(SiteColumn.Latest))
        {
            return;
        }

        foreach (WrittenWindow window in rows.Select(row => Written(row).Window))
        {
            _plain.Add(window.Start);
            _plain.Add(window.End);
            _dates.Add(window);
            _hasClockTimes |= (window.Start?.Clock ?? window.End?.Clock) is not null;
        }

        // A unit in one of the two headings holds for both.
        TimeUnit? ofStart = cells.HeaderOf(SiteColumn.Earliest).Units.Time;
        TimeUnit? ofEnd = cells.HeaderOf(SiteColumn.Latest).Units.Time;
        bool isAbstract = _layout.Has(SiteColumn.X) && !_layout.Has(SiteColumn.Window);
        (TimeUnit startUnit, string? doubt) = _plain.Choose(ofStart ?? ofEnd, isAbstract);
        _units[SiteColumn.Earliest] = given ?? startUnit;
        _units[SiteColumn.Latest] = given ?? _plain.Choose(ofEnd ?? ofStart, isAbstract).Unit;
        _isUnitKnown = (given ?? ofStart ?? ofEnd) is not null || startUnit == TimeUnit.Clock;
        _notices.Doubt = given is null ? doubt : null;
    }

    private bool IsOnClock =>
        _hasClockTimes || (_plain.Any && _units[SiteColumn.Latest] is TimeUnit.Clock or TimeUnit.Hours or TimeUnit.Days);

    public (double Earliest, double? Latest) ReadDepot(SiteRow row)
    {
        (double? start, double? end, _) = Ends(row);
        _depot = (start ?? 0, end);
        _notices.SetDepot(start, end);
        return _depot;
    }

    /// <summary>Reads a site's window, after the depot's.</summary>
    public (double Earliest, double? Latest) Read(SiteRow row)
    {
        (double? start, double? end, bool isDated) = Ends(row);
        if (IsOnClock && !isDated)
        {
            if (_depot.Latest > TimeUnits.Day && Midnight.IsAllDay(start, end))
            {
                end = null;
            }
            else if (start is null && end == 0)
            {
                end = TimeUnits.Day;
            }
            else if (Midnight.IsAfterMidnight(start, end, _depot.Earliest, _depot.Latest))
            {
                start += TimeUnits.Day;
                end += TimeUnits.Day;
                _notices.NextDay.Add(row);
            }
        }

        _notices.Compare(row, start, end);
        return (start ?? 0, end);
    }

    public void Explain(Remarks remarks)
    {
        if (_dates.Any)
        {
            _dates.Explain(remarks);
        }
        else if (_hasClockTimes)
        {
            remarks.Understood.Add("Windows: clock times, as minutes since midnight");
        }

        if (_plain.Any)
        {
            string units = string.Join(" and ", _units.Values.Distinct().Select(TimeUnits.Name));
            remarks.Understood.Add($"Windows: plain numbers are {units}; --window-unit says otherwise");
        }

        _notices.Explain(IsOnClock, remarks);
    }

    private static string WhyUnread(SiteColumn column, Cell cell) => column switch
    {
        _ when WrittenDate.Parse(cell.Text) is not null =>
            $"is a date with no time of day; add one, or give {Layout.OptionOf(column)} none",
        _ when cell.Text.Count(':') > 3 && cell.Text.Count('-') > 1 => "is not a window such as 8:00-12:00; a site can have only one",
        SiteColumn.Window => "is not a window such as 8:00-12:00",
        _ => "is neither minutes nor a time such as 8:30",
    };

    private (double? Start, double? End, bool IsDated) Ends(SiteRow row)
    {
        if (_units.Count == 0)
        {
            return (null, null, false);
        }

        (WrittenWindow window, SiteColumn? unread) = Written(row);
        if (unread is { } column)
        {
            throw _cells.Fault(row, column, WhyUnread(column, row[column]));
        }

        if (window.IsHalfGuessed)
        {
            _notices.HalfGuessed.Add(row);
        }

        double? start = Minutes(row, SiteColumn.Earliest, window.Start);
        double? end = Minutes(row, SiteColumn.Latest, window.End);

        // An end with no date is on the day of its start.
        double day = window is { Start.Date: not null, End.Date: null } ? Math.Floor(start!.Value / TimeUnits.Day) * TimeUnits.Day : 0;
        if (start is { } first && end is { } last && window.End is { Date: null } ending && IsOnClock
            && Midnight.EndsNextDay(first - day, last, ending.HasHalf || ending.IsPadded))
        {
            end += TimeUnits.Day;
            if (last > 0)
            {
                _notices.NextDay.Add(row);
            }
        }

        end += day;
        return end < start
            ? throw new RowFaultException(Reversed(row) + (IsOnClock ? "; write 17:00 for 5 PM, and 26:00 for 2:00 on the next day" : ""))
            : (start, end, (window.Start?.Date ?? window.End?.Date) is not null);
    }

    /// <summary>The row's window, and the column that cannot be read, if any.</summary>
    private (WrittenWindow Window, SiteColumn? Unread) Written(SiteRow row)
    {
        if (_layout.Has(SiteColumn.Window))
        {
            return WrittenWindow.Parse(row[SiteColumn.Window]) is { } whole ? (whole, null) : (default, SiteColumn.Window);
        }

        Cell first = Limit(SiteColumn.Earliest), last = Limit(SiteColumn.Latest);
        WrittenTime? start = InStatedHalf(SiteColumn.Earliest, first);
        WrittenTime? end = InStatedHalf(SiteColumn.Latest, last);
        if (start is null && !first.IsEmpty)
        {
            // A cell that is merged across both columns holds the whole window.
            return last.IsEmpty && first.Text[0] != '-' && WrittenWindow.Parse(first) is { } whole
                ? (whole, null)
                : (default, SiteColumn.Earliest);
        }

        return end is null && !last.IsEmpty ? (default, SiteColumn.Latest) : (WrittenWindow.OfColumns(start, end), null);

        Cell Limit(SiteColumn kind) =>
            !_layout.Has(kind) || WrittenTime.IsBlank(row[kind]) || WrittenWindow.IsAllDay(row[kind].Text) ? default : row[kind];
    }

    /// <summary>Under a heading such as "close (PM)", 5 and 5:00 are 17:00.</summary>
    private WrittenTime? InStatedHalf(SiteColumn kind, Cell cell)
    {
        WrittenTime? time = WrittenTime.Parse(cell);
        return time is { HasHalf: false } && _cells.HeaderOf(kind).Units.HalfOfDay is { } half
            ? WrittenTime.Parse(new Cell($"{cell.Text} {half}")) ?? time
            : time;
    }

    private double? Minutes(SiteRow row, SiteColumn kind, WrittenTime? written)
    {
        if (written is not { Number: { } numeral } time)
        {
            return written is { Date: not null } dated
                ? _dates.Minutes(dated) ?? throw _cells.Fault(row, kind, "has its day and month in another order than the other dates")
                : written?.Clock;
        }

        double number = _cells.Value(row, kind, numeral);
        if (_hasClockTimes && !_isUnitKnown && time.Unit is null && number != 0)
        {
            throw _cells.Fault(row, kind, "is a plain number among clock times; write it as they are, or give --window-unit");
        }

        TimeUnit unit = time.Unit ?? _units[kind];
        number -= unit == TimeUnit.Days && time.Unit is null && number > 0 ? _plain.FirstDay : 0;
        bool isDigits = time.IsPadded || _plain.Largest >= 100;
        return (unit == TimeUnit.Clock ? PlainTimes.ClockOf(number, isDigits) : TimeUnits.Minutes(number, unit))
            ?? throw _cells.Fault(row, kind, "is not a clock time such as 0830; --window-unit minutes reads plain numbers as minutes");
    }

    private string Reversed(SiteRow row) => _layout.Has(SiteColumn.Window) || row[SiteColumn.Latest].IsEmpty
        ? _cells.Fault(row, SiteColumn.Earliest, "ends before it starts").Message
        : $"the latest time, {Words.Shorten(row[SiteColumn.Latest].Text)}, "
            + $"is before the earliest, {Words.Shorten(row[SiteColumn.Earliest].Text)}";
}
