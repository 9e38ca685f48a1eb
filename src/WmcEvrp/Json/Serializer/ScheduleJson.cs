using System.Text.Json;
using static WmcEvrp.Json.WrittenPlan;

namespace WmcEvrp.Json;

/// <summary>A schedule as <see cref="WrittenPlan"/> spreads it over a plan, or as version 1.0 serialized it.</summary>
internal sealed class ScheduleJson
{
    public Parts? CostParts { get; set; }

    /// <summary>In a file it is the total, and in version 1.0's form the parts.</summary>
    public JsonElement? Cost { get; set; }

    public List<VehicleDay?>? Routes { get; set; }

    public List<ChargerDay?>? Chargers { get; set; }

    /// <summary>The schedule, if it has a whole day for each of the plan's routes and chargers.</summary>
    public Schedule? ToSchedule(Plan plan)
    {
        VehicleDay[] routes = [.. (Routes ?? []).OfType<VehicleDay>().Where(day => IsWhole(day.Visits) && IsWhole(day.Rides ?? []))];
        ChargerDay[] chargers = [.. (Chargers ?? []).OfType<ChargerDay>().Where(day => IsWhole(day.Drives))];

        // A file that was written with its instance may leave out times that only the instance can give back.
        Parts? parts = Array.TrueForAll(routes, day => day.Duration is not null) ? CostParts ?? PlainParts() : PlainParts();
        return parts is null || routes.Length != plan.Routes.Count || chargers.Length != plan.Chargers.Count
            ? null
            : new Schedule { Cost = ToCost(parts), Routes = [.. routes.Select(ToRoute)], Chargers = [.. chargers.Select(ToCharger)] };
    }

    private static bool IsWhole(IEnumerable<object?>? entries) => entries?.Contains(null) is false;

    private static CostParts ToCost(Parts parts) => new()
    {
        VehicleDistance = parts.VehicleDistance,
        VehicleFixed = parts.VehicleFixed,
        ChargerFixed = parts.ChargerFixed,
        ChargerDistance = parts.ChargerDistance,
        VehicleTime = parts.VehicleTime ?? 0,
        Skipped = parts.Skipped ?? 0,
        Energy = parts.Energy ?? 0,
        Rules = parts.Rules ?? 0,
    };

    private static RouteSchedule ToRoute(VehicleDay day) => new()
    {
        Distance = day.Distance ?? 0,
        Load = day.Load ?? 0,
        Loads = InstanceJson.OrEmpty(day.Loads),
        Departure = day.Departure ?? (day.Visits!.LastOrDefault()?.Departure - day.Duration) ?? 0,
        Duration = day.Duration ?? 0,
        Rides = [.. (day.Rides ?? []).Select(ToRide)],
        Visits = [.. day.Visits!.Select(ToVisit)],
    };

    private static Ride ToRide(TimeOnBoard ride) => new() { From = ride.From, To = ride.To, Duration = ride.Duration, Limit = ride.Limit };

    private static Visit ToVisit(WrittenPlan.Call call) => new()
    {
        Site = call.Site,
        Distance = call.Distance,
        Arrival = call.Arrival,
        Start = call.Start,
        Departure = call.Departure,
        Load = call.Load,
        Loads = InstanceJson.OrEmpty(call.Loads),
        Battery = call.Battery,
        Charge = call.Charge,
        Charger = call.Charger,
    };

    private static ChargerSchedule ToCharger(ChargerDay day) =>
        new() { Distance = day.Distance ?? 0, Energy = day.Energy ?? 0, Drives = [.. day.Drives!.Select(ToDrive)] };

    private static ChargerDrive ToDrive(Drive drive) => new()
    {
        From = drive.From,
        To = drive.To,
        Departure = drive.Departure,
        Arrival = drive.Arrival,
        Distance = drive.Distance,
        Energy = drive.Energy,
        Escort = drive.Escort is { } leg ? new Escort(leg.Route, leg.Leg) : null,
        Refill = drive.Refill is { } stay ? new RefillStay { Start = stay.Start, End = stay.End, Amount = stay.Amount } : null,
    };

    private Parts? PlainParts() => Cost is { ValueKind: JsonValueKind.Object } parts
        ? JsonSerializer.Deserialize(new PlainForm("plan").ToFileForm(parts, FileContext.Files.Parts).Span, FileContext.Files.Parts)
        : null;
}
