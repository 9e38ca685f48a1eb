using System.Text.Json;

namespace WmcEvrp.Json;

/// <summary>What a reader takes from a plan file. <see cref="WrittenPlan"/> has all that a writer adds.</summary>
internal sealed class PlanJson
{
    public string? Format { get; set; }

    public string? Status { get; set; }

    public double? Cost { get; set; }

    public double? LowerBound { get; set; }

    public List<RouteJson>? Routes { get; set; }

    public List<TourJson>? Chargers { get; set; }

    /// <summary>The format leaves a reason's form to the writer, so any is accepted.</summary>
    public List<JsonElement>? Reasons { get; set; }

    /// <summary>As with the reasons, any form is accepted. The routes alone decide which stops are left out.</summary>
    public JsonElement? Skipped { get; set; }

    public Plan ToPlan()
    {
        var plan = new Plan
        {
            Status = Status is null ? PlanStatus.Feasible : Words.Parse<PlanStatus>(Status, "status"),
            Cost = Cost,
            LowerBound = LowerBound,
            Routes = [.. (Routes ?? []).Select(ToRoute)],
            Chargers = [.. (Chargers ?? []).Select(ToTour)],
            Skipped = [.. Entries(Skipped).Select(ToSkipped).OfType<SkippedStop>()],
            Reasons = [.. (Reasons ?? []).Select((reason, index) => ToReason(reason, $"reasons[{index}]"))],
        };
        return plan.HasRoutes && Routes is null ? throw Missing("routes") : plan;
    }

    private static VehicleRoute ToRoute(RouteJson route, int index) => new()
    {
        Stops = route.Stops ?? throw Missing($"routes[{index}].stops"),
        Charges = route.Charges is { Count: > 0 } ? route.Charges : Array.Empty<double>(),
        Type = route.Type ?? 0,
        Departure = route.Departure,
    };

    private static ChargerTour ToTour(TourJson tour, int charger) => new()
    {
        Type = tour.Type ?? 0,
        Escorts =
        [
            .. (tour.Escorts ?? throw Missing($"chargers[{charger}].escorts")).Select((escort, index) => new Escort(
                escort.Route ?? throw Missing($"chargers[{charger}].escorts[{index}].route"),
                escort.Leg ?? throw Missing($"chargers[{charger}].escorts[{index}].leg"))),
        ],
        Refills = tour.Escorts.Exists(escort => escort.Refill is not null)
            ? tour.Escorts.Select((escort, index) => ToRefill(escort.Refill, charger, index)).OfType<Refill>().ToArray()
            : Array.Empty<Refill>(),
    };

    private static Refill? ToRefill(RefillJson? refill, int charger, int escort) => refill is null ? null : new()
    {
        Before = escort,
        Site = refill.Site ?? throw Missing($"chargers[{charger}].escorts[{escort}].refill.site"),
        Amount = refill.Amount ?? throw Missing($"chargers[{charger}].escorts[{escort}].refill.amount"),
    };

    private static SkippedStop? ToSkipped(JsonElement stop, int index)
    {
        if (Member(stop, "site") is not { } site || !IsIndex(site) || Member(stop, "message") is null)
        {
            return null;
        }

        Reason reason = ToReason(stop, $"skipped[{index}]");
        return new SkippedStop { Site = site.GetInt32(), Rule = reason.Rule, Message = reason.Message };
    }

    private static Reason ToReason(JsonElement reason, string place)
    {
        try
        {
            return new Reason
            {
                Rule = Words.Find<Rule>(Member(reason, "rule")?.ToString()) ?? Rule.None,
                Message = (Member(reason, "message") ?? reason).ToString(),
                Sites = [.. Entries(Member(reason, "sites")).Where(IsIndex).Select(site => site.GetInt32())],
            };
        }
        catch (InvalidOperationException fault)
        {
            throw new InputException(place, "the text has a \\u escape that is only half a character", fault);
        }
    }

    private static JsonElement[] Entries(JsonElement? list) =>
        list is { ValueKind: JsonValueKind.Array } all ? [.. all.EnumerateArray()] : [];

    private static bool IsIndex(JsonElement site) => site.ValueKind == JsonValueKind.Number && site.TryGetInt32(out _);

    private static JsonElement? Member(JsonElement reason, string key) =>
        reason.ValueKind == JsonValueKind.Object && reason.TryGetProperty(key, out JsonElement value) ? value : null;

    private static InputException Missing(string place) => new(place, "it is missing");

    internal sealed class RouteJson
    {
        public int? Type { get; set; }

        public double? Departure { get; set; }

        public List<int>? Stops { get; set; }

        public List<double>? Charges { get; set; }
    }

    internal sealed class TourJson
    {
        public int? Type { get; set; }

        public List<EscortJson>? Escorts { get; set; }
    }

    internal sealed class EscortJson
    {
        public int? Route { get; set; }

        public int? Leg { get; set; }

        public RefillJson? Refill { get; set; }
    }

    internal sealed class RefillJson
    {
        public int? Site { get; set; }

        public double? Amount { get; set; }
    }
}
