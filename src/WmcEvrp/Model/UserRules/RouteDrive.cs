namespace WmcEvrp;

/// <summary>Where a view of a route gets its times and length. The search and the checker each have their own kind.</summary>
internal abstract class RouteDrive(Instance instance)
{
    public Instance Instance => instance;

    public double Departure { get; protected set; }

    public double End { get; protected set; }

    public double[] Arrivals { get; private set; } = [];

    public double[] Starts { get; private set; } = [];

    /// <summary>Whether the times are those of the route now in view.</summary>
    protected bool IsTimed { get; set; }

    public abstract double LengthOf(int type, ReadOnlySpan<int> stops);

    public RouteDrive Timed(int type, ReadOnlySpan<int> stops)
    {
        if (!IsTimed)
        {
            if (Arrivals.Length < stops.Length)
            {
                Arrivals = new double[2 * stops.Length];
                Starts = new double[2 * stops.Length];
            }

            Time(type, stops);
            IsTimed = true;
        }

        return this;
    }

    protected abstract void Time(int type, ReadOnlySpan<int> stops);
}

/// <summary>A route as the checker drove it, stations included.</summary>
internal sealed class ScheduledDrive(Instance instance, RouteSchedule day) : RouteDrive(instance)
{
    public override double LengthOf(int type, ReadOnlySpan<int> stops) => day.Distance;

    protected override void Time(int type, ReadOnlySpan<int> stops)
    {
        Departure = day.Departure;
        End = day.Departure + day.Duration;
        int index = 0;
        foreach (Visit visit in day.Visits.Where(visit => Instance.IsStop(visit.Site)))
        {
            Arrivals[index] = visit.Arrival;
            Starts[index] = visit.Start;
            index++;
        }
    }
}
