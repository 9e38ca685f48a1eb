namespace WmcEvrp.Json;

/// <summary>A plan as it is written, with its schedule. The members' names and order are the file's.</summary>
internal sealed record WrittenPlan(
    string Format,
    string? Instance,
    string Status,
    double? Cost,
    double? LowerBound,
    WrittenPlan.Parts? CostParts,
    IEnumerable<WrittenPlan.VehicleDay>? Routes,
    IEnumerable<WrittenPlan.ChargerDay>? Chargers,
    IEnumerable<WrittenPlan.Why>? Reasons)
{
    public static WrittenPlan From(Plan plan, Instance instance)
    {
        string format = FileFormat.Plan.Name, status = Words.Of(plan.Status);
        if (!plan.IsFeasible)
        {
            IEnumerable<Why> reasons = plan.Reasons.Select(reason => new Why(Words.Of(reason.Rule), reason.Message, reason.Sites));
            return new(format, instance.Name, status, null, Finite(plan.LowerBound), null, null, null, reasons);
        }

        Schedule? day = plan.Schedule;
        return new(
            format,
            instance.Name,
            status,
            Finite(plan.Cost),
            Finite(plan.LowerBound),
            day?.Cost is { } cost ? new Parts(cost.VehicleDistance, cost.VehicleFixed, cost.ChargerFixed, cost.ChargerDistance) : null,
            plan.Routes.Select((route, index) => ToDay(route, day?.Routes.ElementAtOrDefault(index), instance)),
            plan.Chargers.Select((tour, index) => ToDay(tour, day?.Chargers.ElementAtOrDefault(index))),
            null);
    }

    private static double? Finite(double? value) => value is { } number && double.IsFinite(number) ? number : null;

    private static VehicleDay ToDay(VehicleRoute route, RouteSchedule? day, Instance instance) =>
        new(route.Stops, day?.Distance, day?.Load, day?.Visits.Select(visit => new Call(
            visit.Site,
            instance.Sites.ElementAtOrDefault(visit.Site)?.Name,
            visit.Distance,
            visit.Arrival,
            visit.Start,
            visit.Departure,
            visit.Load,
            visit.Battery,
            visit.Charger)));

    private static ChargerDay ToDay(ChargerTour tour, ChargerSchedule? day) =>
        new(tour.Escorts.Select(ToLeg), day?.Distance, day?.Energy, day?.Drives.Select(drive => new Drive(
            drive.From,
            drive.To,
            drive.Departure,
            drive.Arrival,
            drive.Distance,
            drive.Energy,
            drive.Escort is { } escort ? ToLeg(escort) : null)));

    private static RouteLeg ToLeg(Escort escort) => new(escort.Route, escort.Leg);

    internal sealed record Parts(double VehicleDistance, double VehicleFixed, double ChargerFixed, double ChargerDistance);

    internal sealed record VehicleDay(IReadOnlyList<int> Stops, double? Distance, double? Load, IEnumerable<Call>? Visits);

    internal sealed record Call(
        int Site, string? Name, double Distance, double Arrival, double Start, double Departure, double Load, double? Battery,
        int? Charger);

    internal sealed record ChargerDay(IEnumerable<RouteLeg> Escorts, double? Distance, double? Energy, IEnumerable<Drive>? Drives);

    internal sealed record Drive(int From, int To, double Departure, double Arrival, double Distance, double Energy, RouteLeg? Escort);

    internal sealed record RouteLeg(int Route, int Leg);

    internal sealed record Why(string Rule, string Message, IReadOnlyList<int> Sites);
}
