using WmcEvrp.Formats.Tables;
using static System.FormattableString;

namespace WmcEvrp.Formats.Sites.Times;

/// <summary>Reads service times as minutes, and notices those that seem to be in another unit.</summary>
internal sealed class ServiceReader(RowCells cells, TimeUnit? given, SiteColumn kind = SiteColumn.Service)
{
    /// <summary>Few stops take four hours, so a list of such stops is likelier in seconds.</summary>
    private const double LongStop = 4 * TimeUnits.Hour;

    private readonly DurationReader _durations = new(cells, kind, given, "--service-unit");
    private string? _doubtfulClock;

    private TimeUnit? Stated => _durations.Stated;

    /// <summary>The row's service time, or null where it gives none.</summary>
    public double? Read(SiteRow row)
    {
        Cell cell = row[kind];
        if (!cells.Layout.Has(kind) || WrittenTime.IsBlank(cell))
        {
            return null;
        }

        // Under a heading that says minutes, the first part of 5:30 may well be them.
        (double minutes, bool hasColons) = _durations.Read(row);
        bool isLong = Stated is null ? minutes >= LongStop : Stated == TimeUnit.Minutes && minutes >= TimeUnits.Hour;
        if (hasColons && isLong && given is null && !_durations.HasSeconds)
        {
            _doubtfulClock ??= $"The service time {PlainText.Quote(cell.Text)} of {row.Label(cells.Layout.Table)} "
                + Invariant($"is read as {minutes} minutes. ")
                + (WrittenDuration.HasTwoParts(cell.Text)
                    ? "If it is minutes and seconds, give --service-unit seconds."
                    : "If it is less, write it as 0:05:00; --service-unit minutes confirms it.");
        }

        return minutes;
    }

    public void Explain(Remarks remarks)
    {
        List<double> plain = _durations.Plain;
        if (plain.Count > 0)
        {
            remarks.Understood.Add(
                $"Service: plain numbers are {TimeUnits.Name(Stated ?? TimeUnit.Minutes)}; --service-unit says otherwise");
        }

        if (_doubtfulClock is not null)
        {
            remarks.Notices.Add(_doubtfulClock);
        }

        if (Stated is null && plain.Count > 0 && _durations.HasOtherUnit)
        {
            remarks.Notices.Add("Service times with no unit are read as minutes, though others have another unit. --service-unit sets it.");
        }
        else if (Stated is null && plain.Count(number => number >= LongStop) * 2 > plain.Count && !cells.Layout.Has(SiteColumn.X))
        {
            remarks.Notices.Add(
                "Service times are read as minutes, and most are four hours or more. If they are seconds, give --service-unit seconds.");
        }
    }
}
