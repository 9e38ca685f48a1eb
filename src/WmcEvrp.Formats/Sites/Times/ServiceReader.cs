using WmcEvrp.Formats.Tables;
using WmcEvrp.Json;
using static System.FormattableString;

namespace WmcEvrp.Formats.Sites.Times;

/// <summary>Reads service times as minutes. A cell's own unit wins over the option, and that over the heading.</summary>
internal sealed class ServiceReader
{
    private const SiteColumn Kind = SiteColumn.Service;

    /// <summary>Few stops take four hours, so a list of such stops is likelier in seconds.</summary>
    private const double LongStop = 4 * TimeUnits.Hour;

    private readonly RowCells _cells;
    private readonly TimeUnit? _given;
    private readonly TimeUnit? _stated;
    private readonly bool _hasSeconds;
    private int _plainCount;
    private int _longPlainCount;
    private bool _hasOtherUnit;
    private string? _doubtfulClock;

    public ServiceReader(RowCells cells, TimeUnit? given)
    {
        HeadingUnits? heading = cells.Layout.Has(Kind) ? cells.HeaderOf(Kind).Units : null;
        _cells = cells;
        _given = given;
        _stated = given ?? heading?.Time;
        _hasSeconds = _stated == TimeUnit.Seconds || (given is null && heading?.IsMinutesAndSeconds is true);
    }

    public double Read(SiteRow row)
    {
        Cell cell = row[Kind];
        if (!_cells.Layout.Has(Kind) || WrittenTime.IsBlank(cell))
        {
            return 0;
        }

        // Text in a number format that is no unit of time changes nothing.
        if (Amount.Parse(cell) is { } amount && (amount.Unit is "" || cell.Number is not null || TimeUnits.Find(amount.Unit) is not null))
        {
            return OfNumber(row, amount);
        }

        if (WrittenDuration.OfColons(cell.Text, _hasSeconds) is not { } minutes)
        {
            return WrittenDuration.OfUnits(cell.Text)
                ?? throw _cells.Fault(row, Kind, "is neither minutes nor a time such as 0:30 or 1.5 h");
        }

        // Under a heading that says minutes, the first part of 5:30 may well be them.
        bool isLong = _stated is null ? minutes >= LongStop : _stated == TimeUnit.Minutes && minutes >= TimeUnits.Hour;
        if (isLong && _given is null && !_hasSeconds)
        {
            _doubtfulClock ??= $"The service time {Words.Quote(cell.Text)} of {row.Label(_cells.Layout.Table)} "
                + Invariant($"is read as {minutes} minutes. ")
                + (WrittenDuration.HasTwoParts(cell.Text)
                    ? "If it is minutes and seconds, give --service-unit seconds."
                    : "If it is less, write it as 0:05:00; --service-unit minutes confirms it.");
        }

        return minutes;
    }

    public void Explain(Remarks remarks)
    {
        if (_plainCount > 0)
        {
            remarks.Understood.Add(
                $"Service: plain numbers are {TimeUnits.Name(_stated ?? TimeUnit.Minutes)}; --service-unit says otherwise");
        }

        if (_doubtfulClock is not null)
        {
            remarks.Notices.Add(_doubtfulClock);
        }

        if (_stated is null && _plainCount > 0 && _hasOtherUnit)
        {
            remarks.Notices.Add("Service times with no unit are read as minutes, though others have another unit. --service-unit sets it.");
        }
        else if (_stated is null && _longPlainCount * 2 > _plainCount && !_cells.Layout.Has(SiteColumn.X))
        {
            remarks.Notices.Add(
                "Service times are read as minutes, and most are four hours or more. If they are seconds, give --service-unit seconds.");
        }
    }

    private double OfNumber(SiteRow row, Amount amount)
    {
        double number = _cells.Value(row, Kind, amount.Numeral);
        TimeUnit? own = row[Kind].Format is { IsClockDigits: true } ? TimeUnit.Clock : TimeUnits.Find(amount.Unit);
        _hasOtherUnit |= own is not (null or TimeUnit.Minutes);
        _plainCount += own is null && number > 0 ? 1 : 0;
        _longPlainCount += own is null && number >= LongStop ? 1 : 0;
        return TimeUnits.Minutes(number, own ?? _stated ?? TimeUnit.Minutes)
            ?? throw _cells.Fault(row, Kind, "is not hours and minutes; --service-unit says what plain numbers are");
    }
}
