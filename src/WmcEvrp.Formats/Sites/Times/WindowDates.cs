using System.Globalization;

namespace WmcEvrp.Formats.Sites.Times;

/// <summary>Counts dated times in minutes from the first day's midnight, in the first time zone that the list states.</summary>
internal sealed class WindowDates
{
    /// <summary>Windows further apart are likelier a mistyped date than one plan.</summary>
    private const int MostDays = 7;

    private readonly Days _dayFirst = new();
    private readonly Days _monthFirst = new();
    private int? _offset;
    private bool _hasUnzoned;
    private bool _hasUndated;

    public bool Any { get; private set; }

    /// <summary>The order that gives every date, or else the one that puts them closer together.</summary>
    private Days Chosen =>
        (_monthFirst.Invalid, _monthFirst.Count).CompareTo((_dayFirst.Invalid, _dayFirst.Count)) < 0 ? _monthFirst : _dayFirst;

    public void Add(WrittenWindow window)
    {
        _hasUndated |= (window.Start ?? window.End) is { Date: null } && window.End?.Date is null;
        foreach (WrittenTime? end in (ReadOnlySpan<WrittenTime?>)[window.Start, window.End])
        {
            if (end is { Date: { } date } time)
            {
                Any = true;
                _offset ??= time.Offset;
                _hasUnzoned |= time.Offset is null;
                int days = (int)Math.Floor(InFirstZone(time) / TimeUnits.Day);
                _dayFirst.Add(date.DayFirst + days);
                _monthFirst.Add(date.MonthFirst + days);
            }
        }
    }

    /// <summary>Null where the date's day and month are in the other order than the rest.</summary>
    public double? Minutes(WrittenTime time) =>
        (((Chosen == _dayFirst ? time.Date?.DayFirst : time.Date?.MonthFirst) - Chosen.First) * TimeUnits.Day) + InFirstZone(time);

    public void Explain(Remarks remarks)
    {
        string first = DateOnly.FromDayNumber(Math.Clamp(Chosen.First, 0, DateOnly.MaxValue.DayNumber))
            .ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        string zone = _offset is { } offset
            ? $" at UTC{(offset < 0 ? '-' : '+')}{Math.Abs(offset) / 60:00}:{Math.Abs(offset) % 60:00}"
            : "";
        remarks.Understood.Add($"Windows: dates and times, as minutes since the start of {first}{zone}");
        if (_dayFirst.Invalid == _monthFirst.Invalid && _dayFirst.Count != _monthFirst.Count)
        {
            remarks.Notices.Add(
                $"The dates are read with the {(Chosen == _dayFirst ? "day" : "month")} first. If that is wrong, write them as {first}.");
        }

        if (Chosen.Count > MostDays)
        {
            remarks.Notices.Add($"The windows span {Chosen.Count} days from {first}. Is a date mistyped?");
        }

        if (_hasUndated && Chosen.Count > 1)
        {
            remarks.Notices.Add($"Windows with no date are taken to be on the first day, {first}. Give them dates if they are not.");
        }

        if (_offset is not null && (_hasUnzoned || _hasUndated))
        {
            remarks.Notices.Add($"Times with no time zone are taken to be{zone}. Give them a zone if they are not.");
        }
    }

    private double InFirstZone(WrittenTime time) => time.Clock!.Value - (time.Offset - _offset ?? 0);

    /// <summary>The days that the dates span under one order of day and month.</summary>
    private sealed class Days
    {
        private int _last;

        public int First { get; private set; } = int.MaxValue;

        public int Count => Math.Max(0, _last - First + 1);

        /// <summary>How many dates do not exist under this order.</summary>
        public int Invalid { get; private set; }

        public void Add(int? day)
        {
            Invalid += day is null ? 1 : 0;
            First = Math.Min(First, day ?? int.MaxValue);
            _last = Math.Max(_last, day ?? 0);
        }
    }
}
