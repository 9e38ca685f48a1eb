using WmcEvrp.Formats.Fleet.Sheets;

namespace WmcEvrp.Formats.Sites.Times;

/// <summary>Reads ride limits as minutes, and notices those that seem to be in another unit.</summary>
internal sealed class RideReader(RowCells cells, TimeUnit? given)
{
    private const SiteColumn Kind = SiteColumn.MaxRide;

    /// <summary>Hardly a ride is over in this many minutes, so limits up to it are likelier hours.</summary>
    private const double ShortRide = 12;

    private readonly DurationReader _durations = new(cells, Kind, given, "--ride-unit");

    /// <summary>The row's limit, or null where it has none.</summary>
    public double? Read(SiteRow row) => !cells.Layout.Has(Kind) || FleetCells.IsUnset(row[Kind]) ? null
        : _durations.Read(row).Minutes is > 0 and var minutes ? minutes
        : throw cells.Fault(row, Kind, "allows no ride at all; leave it empty for no limit");

    public void Explain(Remarks remarks)
    {
        List<double> plain = _durations.Plain;
        if (plain.Count == 0)
        {
            return;
        }

        remarks.Understood.Add(
            $"Ride limits: plain numbers are {TimeUnits.Name(_durations.Stated ?? TimeUnit.Minutes)}; --ride-unit says otherwise");
        string? doubt = _durations.Stated is not null ? null
            : _durations.HasOtherUnit ? "though others have another unit. --ride-unit sets it"
            : cells.Layout.Has(SiteColumn.X) ? null
            : Most(limit => limit <= ShortRide) ? "and are very short. If they are hours, give --ride-unit hours"
            : Most(limit => limit > TimeUnits.Day) ? "and are over a day. If they are seconds, give --ride-unit seconds"
            : null;
        if (doubt is not null)
        {
            remarks.Notices.Add($"Ride limits with no unit are read as minutes, {doubt}.");
        }

        bool Most(Func<double, bool> fits) => plain.Count(fits) * 2 > plain.Count;
    }
}
