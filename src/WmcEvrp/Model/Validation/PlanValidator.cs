namespace WmcEvrp;

/// <summary>Refuses a plan that is too malformed for the checker to judge.</summary>
internal static class PlanValidator
{
    /// <summary>Refuses a plan with a null in it, as a caller's deserializer may leave one.</summary>
    public static void RequireParts(this Plan plan)
    {
        string? missing = plan.Routes?.Any(route => route?.Stops is null) is not false ? "a route, or its stops,"
            : plan.Routes.Any(route => route.Charges is null) ? "a route's list of charges"
            : plan.Chargers?.Any(tour => tour?.Escorts is null) is not false ? "a charger, or its escorts,"
            : plan.Chargers.Any(tour => tour.Refills?.Contains(null) is not false) ? "a refill, or a charger's list of them,"
            : plan.Reasons?.Contains(null) is not false ? "a reason"
            : plan.Skipped?.Any(stop => stop?.Message is null) is not false ? "a skipped stop, or its message,"
            : null;
        if (missing is not null)
        {
            throw new InputException("plan", $"{missing} is null");
        }

        plan.RequireRuleCosts();
    }

    /// <summary>Nothing else checks these, so one that no rule could give is refused.</summary>
    public static void RequireRuleCosts(this Plan plan)
    {
        if (plan.RuleCosts.FirstOrDefault(cost => !(cost.Value >= 0 && double.IsFinite(cost.Value))).Key is { } name)
        {
            throw new InputException("ruleCosts", $"the cost of '{name}' must be a number of 0 or more");
        }
    }
}
