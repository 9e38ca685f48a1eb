namespace WmcEvrp.Json;

/// <summary>A plan as it is written, with its schedule. The members' names and order are the file's.</summary>
/// <remarks>The keys of a rule that the instance does not use are left out. With no instance, so are the names.</remarks>
internal sealed record WrittenPlan(
    string Format,
    string? Instance,
    string? Status,
    double? Cost,
    double? LowerBound,
    WrittenPlan.Parts? CostParts,
    Dictionary<string, double>? RuleCosts,
    IEnumerable<WrittenPlan.VehicleDay>? Routes,
    IEnumerable<WrittenPlan.ChargerDay>? Chargers,
    IEnumerable<WrittenPlan.LeftOut>? Skipped,
    IEnumerable<WrittenPlan.Why>? Reasons)
{
    public static WrittenPlan From(Plan plan, Instance? instance)
    {
        string format = FileFormat.Plan.Name;

        // In a file, "unknown" means that there are no routes.
        string? status = plan.IsEdited ? null : Keywords.Of(plan.Status);
        IEnumerable<Why> reasons = plan.Reasons.Select(ToWhy);
        if (!plan.HasRoutes)
        {
            return new(format, instance?.Name, status, null, Finite(plan.LowerBound), null, null, null, null, null, reasons);
        }

        Schedule? day = plan.Schedule;
        return new(
            format,
            instance?.Name,
            status,
            Finite(plan.Cost),
            Finite(plan.LowerBound),
            day?.Cost is { } cost ? ToParts(cost, instance) : null,
            InstanceJson.UnlessEmpty(plan.RuleCosts),
            plan.Routes.Select((route, index) => ToDay(route, day?.Routes.ElementAtOrDefault(index), instance)),
            plan.Chargers.Select((tour, index) => ToDay(tour, day?.Chargers.ElementAtOrDefault(index), instance)),
            plan.Skipped.Count > 0 || HasOptionalStops(instance) ? plan.Skipped.Select(stop => ToLeftOut(stop, instance)) : null,
            plan.Status == PlanStatus.Partial && plan.Reasons.Count > 0 ? reasons : null);
    }

    public static Why ToWhy(Reason reason) => new(Keywords.Of(reason.Rule), reason.Message, reason.Sites);

    private static double? Finite(double? value) => value is { } number && double.IsFinite(number) ? number : null;

    private static bool HasOptionalStops(Instance? instance) => instance?.Sites.Any(site => site?.SkipCost is not null) is true
        || instance?.Shipments?.Any(goods => goods?.SkipCost is not null) is true;

    private static string? NameOf(int site, Instance? instance) => instance?.Sites.ElementAtOrDefault(site)?.Name;

    private static Parts ToParts(CostParts cost, Instance? instance) => new(
        cost.VehicleDistance,
        cost.VehicleFixed,
        cost.ChargerFixed,
        cost.ChargerDistance,
        instance?.Vehicles.Any(vehicle => vehicle?.TimeCost > 0) ?? cost.VehicleTime != 0 ? cost.VehicleTime : null,
        HasOptionalStops(instance) || cost.Skipped != 0 ? cost.Skipped : null,
        instance?.Sites.Skip(1).Any(site => site?.Kind == SiteKind.Station) ?? cost.Energy != 0 ? cost.Energy : null,
        cost.Rules != 0 ? cost.Rules : null);

    public static LeftOut ToLeftOut(SkippedStop stop, Instance? instance) =>
        new(stop.Site, NameOf(stop.Site, instance), Keywords.Of(stop.Rule), stop.Message);

    public static VehicleDay ToDay(VehicleRoute route, RouteSchedule? day, Instance? instance)
    {
        VehicleType? vehicle = instance?.Vehicles.ElementAtOrDefault(route.Type);
        double? departure = route.Departure ?? (instance is null && day?.Departure == 0 ? null : day?.Departure);
        bool leavesAsSiteZeroOpens = vehicle is { Start: 0, Earliest: 0, LatestDeparture: null }
            && departure == instance!.Sites.ElementAtOrDefault(0)?.Earliest;
        return new(
            instance?.Vehicles.Count > 1 || route.Type != 0 ? route.Type : null,
            vehicle?.Name,
            leavesAsSiteZeroOpens ? null : departure,
            route.Stops,
            route.Charges.Count > 0 ? route.Charges : null,
            day?.Distance,
            instance is null || vehicle is { MaxDuration: not null } or { TimeCost: > 0 } ? day?.Duration : null,
            day?.Load,
            day is null ? null : InstanceJson.UnlessEmpty(day.Loads),
            day?.Visits.Select(visit => ToCall(visit, instance)),
            day is { Rides.Count: > 0 } ? day.Rides.Select(ride => new TimeOnBoard(ride.From, ride.To, ride.Duration, ride.Limit)) : null);
    }

    private static Call ToCall(Visit visit, Instance? instance) => new(
        visit.Site,
        NameOf(visit.Site, instance),
        visit.Distance,
        visit.Arrival,
        visit.Start,
        visit.Departure,
        visit.Load,
        InstanceJson.UnlessEmpty(visit.Loads),
        visit.Battery,
        visit.Charge,
        visit.Charger);

    public static ChargerDay ToDay(ChargerTour tour, ChargerSchedule? day, Instance? instance) => new(
        instance?.Chargers.Count > 1 || tour.Type != 0 ? tour.Type : null,
        instance?.Chargers.ElementAtOrDefault(tour.Type)?.Name,
        ToJobs(tour),
        day?.Distance,
        day?.Energy,
        day?.Drives.Select(drive => new Drive(
            drive.From,
            drive.To,
            drive.Departure,
            drive.Arrival,
            drive.Distance,
            drive.Energy,
            drive.Escort is { } escort ? new RouteLeg(escort.Route, escort.Leg) : null,
            drive.Refill is { } stay ? new Stay(stay.Start, stay.End, stay.Amount) : null)));

    private static IEnumerable<Job> ToJobs(ChargerTour tour)
    {
        var refills = tour.Refills.ToDictionary(refill => refill.Before, refill => new Purchase(refill.Site, refill.Amount));
        return tour.Escorts.Select((escort, index) => new Job(escort.Route, escort.Leg, refills.GetValueOrDefault(index)));
    }

    internal sealed record Parts(
        double VehicleDistance, double VehicleFixed, double ChargerFixed, double ChargerDistance, double? VehicleTime, double? Skipped,
        double? Energy, double? Rules);

    internal sealed record VehicleDay(
        int? Type, string? TypeName, double? Departure, IReadOnlyList<int> Stops, IReadOnlyList<double>? Charges, double? Distance,
        double? Duration, double? Load, Dictionary<string, double>? Loads, IEnumerable<Call>? Visits, IEnumerable<TimeOnBoard>? Rides);

    internal sealed record TimeOnBoard(int? From, int? To, double Duration, double Limit);

    internal sealed record Call(
        int Site, string? Name, double Distance, double Arrival, double Start, double Departure, double Load,
        Dictionary<string, double>? Loads, double? Battery, double? Charge, int? Charger);

    internal sealed record ChargerDay(
        int? Type, string? TypeName, IEnumerable<Job> Escorts, double? Distance, double? Energy, IEnumerable<Drive>? Drives);

    internal sealed record LeftOut(int Site, string? Name, string Rule, string Message);

    internal sealed record Job(int Route, int Leg, Purchase? Refill);

    internal sealed record Purchase(int Site, double Amount);

    internal sealed record Drive(
        int From, int To, double Departure, double Arrival, double Distance, double Energy, RouteLeg? Escort, Stay? Refill);

    internal sealed record Stay(double Start, double End, double Amount);

    internal sealed record RouteLeg(int Route, int Leg);

    internal sealed record Why(string Rule, string Message, IReadOnlyList<int> Sites);
}
