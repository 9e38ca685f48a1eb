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

    public Plan ToPlan()
    {
        var plan = new Plan
        {
            Status = Status is null ? PlanStatus.Feasible : Words.Parse<PlanStatus>(Status, "status"),
            Cost = Cost,
            LowerBound = LowerBound,
            Routes = [.. (Routes ?? []).Select(ToRoute)],
            Chargers = [.. (Chargers ?? []).Select(ToTour)],
            Reasons = [.. (Reasons ?? []).Select(ToReason)],
        };
        return plan.IsFeasible && Routes is null ? throw Missing("routes") : plan;
    }

    private static VehicleRoute ToRoute(RouteJson route, int index) =>
        new() { Stops = route.Stops ?? throw Missing($"routes[{index}].stops") };

    private static ChargerTour ToTour(TourJson tour, int charger) => new()
    {
        Escorts =
        [
            .. (tour.Escorts ?? throw Missing($"chargers[{charger}].escorts")).Select((escort, index) => new Escort(
                escort.Route ?? throw Missing($"chargers[{charger}].escorts[{index}].route"),
                escort.Leg ?? throw Missing($"chargers[{charger}].escorts[{index}].leg"))),
        ],
    };

    private static Reason ToReason(JsonElement reason, int index)
    {
        try
        {
            IEnumerable<JsonElement> sites = Member(reason, "sites") is { ValueKind: JsonValueKind.Array } list
                ? list.EnumerateArray()
                : [];
            return new Reason
            {
                Rule = Words.Find<Rule>(Member(reason, "rule")?.ToString()) ?? Rule.None,
                Message = (Member(reason, "message") ?? reason).ToString(),
                Sites = [.. sites.Where(IsIndex).Select(site => site.GetInt32())],
            };
        }
        catch (InvalidOperationException fault)
        {
            throw new InputException($"reasons[{index}]", "the text has a \\u escape that is only half a character", fault);
        }
    }

    private static bool IsIndex(JsonElement site) => site.ValueKind == JsonValueKind.Number && site.TryGetInt32(out _);

    private static JsonElement? Member(JsonElement reason, string key) =>
        reason.ValueKind == JsonValueKind.Object && reason.TryGetProperty(key, out JsonElement value) ? value : null;

    private static InputException Missing(string place) => new(place, "it is missing");

    internal sealed class RouteJson
    {
        public List<int>? Stops { get; set; }
    }

    internal sealed class TourJson
    {
        public List<EscortJson>? Escorts { get; set; }
    }

    internal sealed class EscortJson
    {
        public int? Route { get; set; }

        public int? Leg { get; set; }
    }
}
