namespace WmcEvrp.Formats.Sites.Times;

/// <summary>Reads each row's windows as minutes since the first midnight.</summary>
internal sealed class WindowReader
{
    private readonly RowCells _cells;
    private readonly WindowCells[] _columns;
    private readonly PlainTimes _plain = new();
    private readonly WindowDates _dates;
    private readonly TimeScale? _scale;
    private readonly TimeUnit _startUnit;
    private readonly TimeUnit _endUnit;
    private readonly WindowNotices _notices;
    private readonly bool _hasClockTimes;
    private readonly bool _isUnitKnown;
    private readonly bool _isUnitGiven;
    private Period? _depot;

    /// <param name="cells">The table's cells.</param>
    /// <param name="rows">The rows that will be read.</param>
    /// <param name="given">The user's word on plain numbers.</param>
    /// <param name="list">The site list whose clock, dates and depots hold, where the table is another.</param>
    public WindowReader(RowCells cells, List<SiteRow> rows, TimeUnit? given, SiteList? list = null)
    {
        _scale = list?.Units.Times;
        _dates = _scale?.Dates ?? new();
        _cells = cells;
        Layout layout = cells.Layout;
        _notices = new WindowNotices(layout);
        WindowColumns[] used = Array.FindAll([WindowColumns.First, WindowColumns.Second], kinds => kinds.AreIn(layout));
        _columns = Array.ConvertAll(used, kinds => new WindowCells(cells, kinds));
        if (used.Length == 0)
        {
            return;
        }

        foreach (WrittenWindow window in _columns.SelectMany(columns => rows.SelectMany(row => columns.Of(row).Windows)))
        {
            _plain.Add(window.Start);
            _plain.Add(window.End);
            if (_scale?.Dates is null)
            {
                _dates.Add(window);
            }

            _hasClockTimes |= (window.Start?.Clock ?? window.End?.Clock) is not null;
        }

        // A unit in one of the headings holds for all.
        TimeUnit? ofStart = used.Select(kinds => cells.HeaderOf(kinds.Earliest).Units.Time).FirstOrDefault(unit => unit is not null);
        TimeUnit? ofEnd = used.Select(kinds => cells.HeaderOf(kinds.Latest).Units.Time).FirstOrDefault(unit => unit is not null);
        given ??= (ofStart ?? ofEnd) is null ? _scale?.PlainUnit : null;
        bool isAbstract = (layout.Has(SiteColumn.X) || list?.Sites[0].X is not null) && !layout.Has(SiteColumn.Window);
        (TimeUnit startUnit, string? doubt) = _plain.Choose(ofStart ?? ofEnd, isAbstract);
        _startUnit = given ?? startUnit;
        _endUnit = given ?? _plain.Choose(ofEnd ?? ofStart, isAbstract).Unit;
        _isUnitGiven = given is not null;
        _isUnitKnown = (given ?? ofStart ?? ofEnd) is not null || startUnit == TimeUnit.Clock;
        _notices.Doubt = given is null ? doubt : null;
        foreach (Site depot in list?.Sites.Where((site, index) => index == 0 || site.Kind == SiteKind.Depot) ?? [])
        {
            _depot ??= new Period(depot.Earliest, depot.Latest, IsDated: false);
            _notices.AddDepot(depot.Earliest > 0 || depot.Latest is not null ? depot.Earliest : null, depot.Latest);
        }
    }

    private bool IsOnClock =>
        _hasClockTimes || (_plain.Any && _endUnit is TimeUnit.Clock or TimeUnit.Hours or TimeUnit.Days);

    public TimeScale Scale => new()
    {
        PlainUnit = _plain.Any ? _endUnit : null,
        FirstDay = _plain.FirstDay,
        HasClockTimes = _hasClockTimes,
        Dates = _dates.Any ? _dates : null,
    };

    public (double Earliest, double? Latest) ReadDepot(SiteRow row)
    {
        Period hours = Periods(row) switch
        {
            [] => new Period(null, null, IsDated: false),
            [var only] => only,
            _ => throw new RowFaultException("a depot can have only one window; give its vehicles shifts instead"),
        };
        _depot ??= hours;
        _notices.AddDepot(hours.Start, hours.End);
        return (hours.Start ?? 0, hours.End);
    }

    /// <summary>Gives a stop its windows, after the depots have been read.</summary>
    public Site Read(SiteRow row, Site site)
    {
        if (_columns.Length == 0)
        {
            return site;
        }

        List<TimeWindow> windows = Periods(row).ConvertAll(period => OnItsDay(row, period));
        if (windows.Count > 1)
        {
            if (windows.Zip(windows.Skip(1)).Any(pair => pair.Second.Opens < pair.First.Closes))
            {
                _notices.Disordered.Add(row);
            }

            windows = WindowList.Join(windows);
        }

        if (windows is [_, .., { Closes: double.PositiveInfinity } last])
        {
            windows[^1] = last with { Closes = EndOfDay(last.Opens) };
        }

        return WindowList.Give(site, windows);
    }

    /// <summary>The joined windows in one set of a row's columns. With none, there is no limit.</summary>
    public List<TimeWindow> Read(SiteRow row, WindowColumns kinds) =>
        WindowList.Join(Periods(row, kinds).Select(period => OnItsDay(row, period)));

    public void Explain(bool hasShifts, Remarks remarks)
    {
        if (_dates.Any && _scale?.Dates is null)
        {
            _dates.Explain(remarks);
        }
        else if (_hasClockTimes && !_dates.Any)
        {
            remarks.Understood.Add("Windows: clock times, as minutes since midnight");
        }

        if (_plain.Any)
        {
            string units = string.Join(" and ", new[] { _startUnit, _endUnit }.Distinct().Select(TimeUnits.Name));
            remarks.Understood.Add($"Windows: plain numbers are {units}; --window-unit says otherwise");
        }

        _notices.Explain(IsOnClock, hasShifts, remarks);
    }

    /// <summary>The row's windows that set a limit, in their written order.</summary>
    private List<Period> Periods(SiteRow row, WindowColumns? only = null)
    {
        var periods = new List<Period>(1);
        foreach (WindowCells columns in only is null ? _columns : Array.FindAll(_columns, columns => columns.Kinds == only))
        {
            (WrittenWindow[] windows, SiteColumn? unread) = columns.Of(row);
            foreach (WrittenWindow window in unread is { } column ? throw columns.Unread(row, column) : windows)
            {
                // Exports fill a second window that is not needed with zeros.
                bool isFiller = columns.Kinds == WindowColumns.Second && IsZero(window.Start) && IsZero(window.End);
                if ((window.Start ?? window.End) is not null && !isFiller)
                {
                    periods.Add(Ends(row, columns, window));
                }
            }
        }

        return periods;

        static bool IsZero(WrittenTime? time) => time is { Date: null, Clock: 0 } or { Number.Value: 0 };
    }

    /// <summary>Moves a stop's window to the day that the first depot's hours show.</summary>
    private TimeWindow OnItsDay(SiteRow row, Period period)
    {
        (double? start, double? end, bool isDated) = period;
        if (IsOnClock && !isDated)
        {
            if (_depot!.End > TimeUnits.Day && Midnight.IsAllDay(start, end))
            {
                end = null;
            }
            else if (start is null && end == 0)
            {
                end = TimeUnits.Day;
            }
            else if (Midnight.IsAfterMidnight(start, end, _depot.Start ?? 0, _depot.End))
            {
                start += TimeUnits.Day;
                end += TimeUnits.Day;
                _notices.NextDay.Add(row);
            }
        }

        _notices.Compare(row, start, end);
        return new TimeWindow(start ?? 0, end ?? double.PositiveInfinity);
    }

    /// <summary>Each of several windows needs an end. "After 14:00" lasts until the depots close, or else until midnight.</summary>
    private double EndOfDay(double opens) => _notices.Closing switch
    {
        < double.PositiveInfinity and var closing => Math.Max(opens, closing),
        _ when IsOnClock => (Math.Floor(opens / TimeUnits.Day) + 1) * TimeUnits.Day,
        _ => throw new RowFaultException("the last of its windows has no end; give it one"),
    };

    private Period Ends(SiteRow row, WindowCells columns, WrittenWindow window)
    {
        if (window.IsHalfGuessed)
        {
            _notices.HalfGuessed.Add(row);
        }

        double? start = Minutes(row, columns.Kinds.Earliest, window.Start);
        double? end = Minutes(row, columns.Kinds.Latest, window.End);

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
        string cure = IsOnClock ? "; write 17:00 for 5 PM, and 26:00 for 2:00 on the next day" : "";
        return end < start
            ? throw new RowFaultException(columns.Reversed(row) + cure)
            : new Period(start, end, (window.Start?.Date ?? window.End?.Date) is not null);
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

        TimeUnit unit = time.Unit ?? UnitOf(kind);
        double firstDay = _scale is { FirstDay: > 0 } ? _scale.FirstDay : _plain.FirstDay;
        number -= unit == TimeUnit.Days && time.Unit is null && number > 0 ? firstDay : 0;
        bool isDigits = time.IsPadded || _plain.Largest >= 100;
        return (unit == TimeUnit.Clock ? PlainTimes.ClockOf(number, isDigits) : TimeUnits.Minutes(number, unit))
            ?? throw _cells.Fault(row, kind, "is not a clock time such as 0830; --window-unit minutes reads plain numbers as minutes");
    }

    /// <summary>A second window's heading may state another unit than the first's.</summary>
    private TimeUnit UnitOf(SiteColumn kind) => kind switch
    {
        SiteColumn.Earliest => _startUnit,
        SiteColumn.Latest => _endUnit,
        _ when !_isUnitGiven && _cells.HeaderOf(kind).Units.Time is { } own and not TimeUnit.Hours => own,
        _ => kind == SiteColumn.SecondEarliest ? _startUnit : _endUnit,
    };

    private sealed record Period(double? Start, double? End, bool IsDated);
}
