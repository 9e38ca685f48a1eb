namespace WmcEvrp.Distributed.Messages;

/// <summary>A solve's verdict on its reliability on the wire, with the stress test behind it.</summary>
/// <remarks>Orleans numbers the members by their place, so new ones go last.</remarks>
[GenerateSerializer, Immutable, Alias("wmcevrp.reliability")]
internal sealed record ReliabilityMessage(
    bool IsReached,
    double PunctualCost,
    (double Spread, int Days, int Seed) Options,
    int StrandedDays,
    (double MissedEscorts, double LateStops, double LateRides, double LateEnds, double OverdrawnChargers) PerDay,
    (int Kind, double Share, int? Route, int? Leg, int? Charger, int Site, string Message)[] WeakPoints)
{
    public static ReliabilityMessage From(ReliabilityResult result)
    {
        StressResult test = result.Stress;
        return new(
            result.IsReached,
            result.PunctualCost,
            (test.Options.Spread, test.Options.Days, test.Options.Seed),
            test.StrandedDays,
            (test.MissedEscortsPerDay, test.LateStopsPerDay, test.LateRidesPerDay, test.LateEndsPerDay, test.OverdrawnChargersPerDay),
            [.. test.WeakPoints.Select(at => ((int)at.Kind, at.Share, at.Route, at.Leg, at.Charger, at.Site, at.Message))]);
    }

    public ReliabilityResult ToResult() => new()
    {
        IsReached = IsReached,
        PunctualCost = PunctualCost,
        Stress = new StressResult
        {
            Options = new StressOptions { Spread = Options.Spread, Days = Options.Days, Seed = Options.Seed },
            StrandedDays = StrandedDays,
            MissedEscortsPerDay = PerDay.MissedEscorts,
            LateStopsPerDay = PerDay.LateStops,
            LateRidesPerDay = PerDay.LateRides,
            LateEndsPerDay = PerDay.LateEnds,
            OverdrawnChargersPerDay = PerDay.OverdrawnChargers,
            WeakPoints = Array.ConvertAll(WeakPoints, point => new WeakPoint
            {
                Kind = (WeakPointKind)point.Kind,
                Share = point.Share,
                Route = point.Route,
                Leg = point.Leg,
                Charger = point.Charger,
                Site = point.Site,
                Message = point.Message,
            }),
        },
    };
}
