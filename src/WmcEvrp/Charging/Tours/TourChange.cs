namespace WmcEvrp.Charging;

/// <summary>One entry of a <see cref="TourSet"/>'s log: what was changed, with the figures from before.</summary>
internal struct TourChange(TourChangeKind kind, int charger, int place, in Job job, Tour tour)
{
    public TourChangeKind Kind = kind;
    public int Charger = charger;
    public int Place = place;

    /// <summary>The job, or only the route whose shortfall or departure changed.</summary>
    public Job Job = job;

    /// <summary>The tour's energy, or the route's shortfall or waiting cost.</summary>
    public double Energy = tour.Energy;
    public double Distance = tour.Distance;

    public readonly double? Departure => double.IsNaN(Job.End) ? null : Job.End;

    public static TourChange OfShortfall(int route, double shortfall) =>
        new() { Kind = TourChangeKind.Shortfall, Job = new Job { Route = route }, Energy = shortfall };

    public static TourChange OfDeparture(int route, double? departure, double waitingCost) =>
        new() { Kind = TourChangeKind.Departure, Job = new Job { Route = route, End = departure ?? double.NaN }, Energy = waitingCost };
}

internal enum TourChangeKind
{
    Added,
    Removed,
    Shortfall,
    Departure,
}
