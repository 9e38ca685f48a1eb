using System.Globalization;
using System.Text.Json;
using static WmcEvrp.Json.PlainForm;

namespace WmcEvrp.Json;

/// <summary>What a reader takes from a plan file. <see cref="WrittenPlan"/> has all that a writer adds.</summary>
internal sealed class PlanJson
{
    public string? Format { get; set; }

    public string? Status { get; set; }

    public double? Cost { get; set; }

    public double? LowerBound { get; set; }

    public Dictionary<string, double>? RuleCosts { get; set; }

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
            Status = Status is null ? PlanStatus.Feasible : Keywords.Parse<PlanStatus>(Status, "status"),
            Cost = Cost,
            LowerBound = LowerBound,
            RuleCosts = InstanceJson.OrEmpty(RuleCosts),
            Routes = [.. (Routes ?? []).Select(ToRoute)],
            Chargers = [.. (Chargers ?? []).Select(ToTour)],
            Skipped = [.. Entries(Skipped).Select(TryToSkipped).OfType<SkippedStop>()],
            Reasons = [.. (Reasons ?? []).Select((reason, index) => ToReason(reason, $"reasons[{index}]"))],
        };
        plan.RequireRuleCosts();
        return plan.HasRoutes && Routes is null ? throw Missing("routes") : plan;
    }

    public static VehicleRoute ToRoute(RouteJson route, int index) => new()
    {
        Stops = route.Stops ?? throw Missing($"routes[{index}].stops"),
        Charges = route.Charges is { Count: > 0 } ? route.Charges : Array.Empty<double>(),
        Type = route.Type ?? 0,
        Departure = route.Departure,
    };

    public static ChargerTour ToTour(TourJson tour, int charger) => new()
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

    public static SkippedStop ToSkipped(JsonElement stop) => TryToSkipped(stop, 0) ?? throw Missing("site or message");

    private static SkippedStop? TryToSkipped(JsonElement stop, int index)
    {
        if (Member(stop, "site") is not { } site || !IsIndex(site) || Member(stop, "message") is null)
        {
            return null;
        }

        Reason reason = ToReason(stop, $"skipped[{index}]");
        return new SkippedStop { Site = site.GetInt32(), Rule = reason.Rule, Message = reason.Message };
    }

    public static Reason ToReason(JsonElement reason, string place)
    {
        try
        {
            return new Reason
            {
                Rule = RuleOf(Member(reason, "rule")),
                Message = (Member(reason, "message") ?? reason).ToString(),
                Sites = [.. Entries(Member(reason, "sites")).Select(IndexIn).OfType<int>()],
            };
        }
        catch (InvalidOperationException fault)
        {
            throw new InputException(place, "the text has a \\u escape that is only half a character", fault);
        }
    }

    /// <summary>Version 1.0 serialized a rule as its number, or as its name under the caller's naming policy.</summary>
    private static Rule RuleOf(JsonElement? rule) => rule is { } number && IsIndex(number) && Enum.IsDefined((Rule)number.GetInt32())
        ? (Rule)number.GetInt32()
        : Keywords.Find<Rule>(rule?.ToString().Replace("_", "").Replace("-", "")) ?? Rule.None;

    private static JsonElement[] Entries(JsonElement? list) =>
        list is { } some && (Member(some, "$values") ?? some) is { ValueKind: JsonValueKind.Array } all ? [.. all.EnumerateArray()] : [];

    /// <summary>A serializer's options may have put the number in quotes.</summary>
    private static int? IndexIn(JsonElement site) => int.TryParse(site.ToString(), CultureInfo.InvariantCulture, out int at) ? at : null;

    private static bool IsIndex(JsonElement site) => site.ValueKind == JsonValueKind.Number && site.TryGetInt32(out _);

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
