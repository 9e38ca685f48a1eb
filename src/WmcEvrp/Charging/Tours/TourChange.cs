namespace WmcEvrp.Charging;

/// <summary>One entry of a <see cref="TourSet"/>'s log: what was changed, with the figures from before.</summary>
internal struct TourChange(TourChangeKind kind, int charger, int place, in Job job, Tour tour)
{
    public TourChangeKind Kind = kind;
    public int Charger = charger;
    public int Place = place;

    /// <summary>The job, or only the route whose shortfall or departure changed.</summary>
    public Job Job = job;

    /// <summary>The tour's energy, or the route's shortfall.</summary>
    public double Energy = tour.Energy;
    public double Distance = tour.Distance;
    public double? Departure;
    public double WaitingCost;

    public static TourChange OfShortfall(int route, double shortfall) =>
        default(TourChange) with { Kind = TourChangeKind.Shortfall, Job = new Job { Route = route }, Energy = shortfall };

    public static TourChange OfDeparture(int route, double? departure, double waitingCost) => default(TourChange) with
    {
        Kind = TourChangeKind.Departure,
        Job = new Job { Route = route },
        Departure = departure,
        WaitingCost = waitingCost,
    };
}

internal enum TourChangeKind
{
    Added,
    Removed,
    Shortfall,
    Departure,
}
