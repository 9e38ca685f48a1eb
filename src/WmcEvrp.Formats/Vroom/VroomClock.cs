namespace WmcEvrp.Formats.Vroom;

/// <summary>
/// Turns a request's seconds into minutes. Timestamps count from their first midnight, since a limit's tolerance grows with it.
/// </summary>
internal sealed class VroomClock
{
    /// <summary>Three years of seconds. No plan is that long, so later times are timestamps.</summary>
    private const double FirstTimestamp = 1e8;

    /// <summary>VROOM's own end of a window that has none.</summary>
    private const double Never = uint.MaxValue;

    private const double SecondsPerDay = 86_400;

    private readonly double _origin;

    public VroomClock(VroomRequest request)
    {
        double first = request.Jobs.SelectMany(job => job.Windows).Concat(request.Vehicles.Select(vehicle => vehicle.Shift ?? default))
            .SelectMany(window => new[] { window.Opens, window.Closes }).Where(time => time is > 0 and < Never).DefaultIfEmpty().Min();

        // A vehicle with no start to its shift may leave on the day before, to meet a window just after midnight.
        int daysBefore = request.Vehicles.TrueForAll(vehicle => vehicle.Shift?.Opens > 0) ? 0 : 1;
        _origin = first >= FirstTimestamp ? (Math.Floor(first / SecondsPerDay) - daysBefore) * SecondsPerDay : 0;
    }

    public string Description => _origin == 0
        ? "seconds, turned into minutes"
        : FormattableString.Invariant($"timestamps, as minutes since the start of {DateTime.UnixEpoch.AddSeconds(_origin):yyyy-MM-dd} UTC");

    public double Minutes(double seconds) => Math.Max(0, seconds - _origin) / 60;

    /// <summary>The end of a window, or null where it has none.</summary>
    public double? Limit(double seconds) => seconds == Never ? null : Minutes(seconds);
}
