using WmcEvrp.Formats.Sites.Times;
using WmcEvrp.Formats.Tables;

namespace WmcEvrp.Formats.Fleet.Sheets;

/// <summary>Reads each type's shift and latest departure, on the clock and the calendar of the site list.</summary>
internal sealed class ShiftReader
{
    private readonly FleetCells _cells;
    private readonly FleetLayout _layout;
    private readonly FleetContext _context;
    private readonly TimeScale _sites;
    private readonly PlainTimes _plain = new();
    private readonly Dictionary<TimeUnit, (TimeUnit Unit, string? Doubt)> _choices = [];
    private readonly WindowDates _dates;
    private readonly bool _hasClockTimes;

    public ShiftReader(FleetCells cells, FleetContext context)
    {
        _cells = cells;
        _layout = cells.Layout;
        _context = context;
        _sites = context.List.Units.Times;
        _dates = _sites.Dates ?? new WindowDates();
        _hasClockTimes = _sites.HasClockTimes;
        foreach (Row row in _layout.Rows)
        {
            WrittenWindow shift = Written(row);
            foreach (WrittenTime? time in (WrittenTime?[])[shift.Start, shift.End, Written(row, FleetColumn.LatestDeparture)])
            {
                _plain.Add(time);
                _hasClockTimes |= time?.Clock is not null;
            }

            if (_sites.Dates is null)
            {
                _dates.Add(shift);
            }
        }
    }

    public void Read(Row row, bool isCharger, TypeSettings type)
    {
        WrittenWindow shift = Written(row);
        double? start = Minutes(row, FleetColumn.Earliest, shift.Start);
        double? end = After(start, shift.End, Minutes(row, FleetColumn.Latest, shift.End));
        if (end < start)
        {
            throw _cells.Fault(
                row, ColumnOf(FleetColumn.Latest), "ends the shift before it starts; write 17:00 for 5 PM, and 26:00 for 2 AM");
        }

        Set(isCharger ? Figure.ChargerShiftStart : Figure.ShiftStart, start);
        Set(isCharger ? Figure.ChargerShiftEnd : Figure.ShiftEnd, end);
        if (!isCharger && Written(row, FleetColumn.LatestDeparture) is { } last)
        {
            Set(Figure.LatestDeparture, After(start, last, Minutes(row, FleetColumn.LatestDeparture, last)));
        }

        void Set(Figure figure, double? minutes)
        {
            if (minutes is { } value)
            {
                type.Figures[figure] = value;
            }
        }
    }

    /// <summary>A time with no date is on the day of the shift's start, or on the next where the shift passes midnight.</summary>
    private double? After(double? start, WrittenTime? written, double? minutes)
    {
        if (written is not { Date: null } || !(_hasClockTimes || Choose(null).Unit == TimeUnit.Clock) || minutes is not { } time
            || time > TimeUnits.Day)
        {
            return minutes;
        }

        double day = _dates.Any ? Math.Floor((start ?? 0) / TimeUnits.Day) * TimeUnits.Day : 0;
        bool isNextDay = Midnight.EndsNextDay((start ?? 0) - day, time, written.Value.HasHalf || written.Value.IsPadded);
        return day + time + (isNextDay ? TimeUnits.Day : 0);
    }

    /// <summary>What the table's plain numbers show. That takes a look at all of them, so it is done once for each stated unit.</summary>
    private (TimeUnit Unit, string? Doubt) Choose(TimeUnit? stated)
    {
        const TimeUnit Unstated = (TimeUnit)(-1);
        return _choices.TryGetValue(stated ?? Unstated, out var choice)
            ? choice
            : _choices[stated ?? Unstated] = _plain.Choose(stated, _context.IsAbstract);
    }

    private int ColumnOf(FleetColumn kind) => _layout.ColumnOf(kind) ?? _layout.ColumnOf(FleetColumn.Shift)!.Value;

    private WrittenWindow Written(Row row) => _layout.ColumnOf(FleetColumn.Shift) is { } column
        ? WrittenWindow.Parse(row[column])
            ?? throw _cells.Fault(row, column, "is not one shift such as 8:00-16:00; give each shift a row of its own")
        : WrittenWindow.OfColumns(Written(row, FleetColumn.Earliest), Written(row, FleetColumn.Latest));

    private WrittenTime? Written(Row row, FleetColumn kind) => _layout.ColumnOf(kind) is { } column && !FleetCells.IsUnset(row[column])
        ? WindowCells.InStatedHalf(_layout.Headings[column].Header, row[column])
            ?? throw _cells.Fault(row, column, "is neither minutes nor a time such as 8:30")
        : null;

    private double? Minutes(Row row, FleetColumn kind, WrittenTime? written)
    {
        if (written is not { Number: { } numeral } time)
        {
            return written is not { Date: not null } dated ? written?.Clock
                : _dates.Minutes(dated) is { } minutes ? Math.Max(0, minutes)
                : throw _cells.Fault(row, ColumnOf(kind), "has its day and month in another order than the other dates");
        }

        int column = ColumnOf(kind);
        double number = _cells.Value(row, column, numeral);
        TimeUnit unit = time.Unit ?? (number == 0 ? TimeUnit.Minutes : PlainUnit(row, column));
        number -= unit == TimeUnit.Days && time.Unit is null ? (_sites.FirstDay > 0 ? _sites.FirstDay : _plain.FirstDay) : 0;
        bool isDigits = time.IsPadded || _plain.Largest >= 100;
        return (unit == TimeUnit.Clock ? PlainTimes.ClockOf(number, isDigits) : TimeUnits.Minutes(number, unit))
            ?? throw _cells.Fault(row, column, "is not a clock time such as 0830; add (min) to the heading if it is minutes");
    }

    /// <summary>The heading's unit, or else clock digits such as 0830, or else that of the site list's windows.</summary>
    private TimeUnit PlainUnit(Row row, int column)
    {
        TimeUnit? stated = _layout.Headings[column].Header.Units.Time;
        (TimeUnit unit, string? doubt) = Choose(stated);
        if (stated is not null || (unit == TimeUnit.Clock && doubt is null))
        {
            return unit;
        }

        if ((_context.Options.WindowUnit ?? _sites.PlainUnit) is { } shared)
        {
            return shared;
        }

        if (_hasClockTimes)
        {
            throw _cells.Fault(
                row, column, "is a plain number among clock times; write it as they are, or add (min) or (h) to the heading");
        }

        string? notice = doubt?.Replace("The windows", "The shifts", StringComparison.Ordinal);
        _context.Remarks.Notices.AddRange(notice is null || _context.Remarks.Notices.Contains(notice) ? [] : [notice]);
        return unit;
    }
}
