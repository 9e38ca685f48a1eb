namespace WmcEvrp.Diagnosis;

/// <summary>Says what stands in the way of a plan.</summary>
internal static class Obstacles
{
    /// <summary>Reasons that each prove that a valid instance has no plan. None does not mean that it has one.</summary>
    public static IReadOnlyList<Reason> Prove(Instance instance) =>
    [
        .. Enumerable.Range(1, instance.Sites.Count - 1)
            .Where(site => Tolerance.Exceeds(instance.Sites[site].Demand, instance.Vehicle.Capacity))
            .Select(site => new Reason { Rule = Rule.Capacity, Message = $"No vehicle can carry the demand of {instance.Label(site)}.", Sites = [site] }),
    ];

    /// <summary>The reasons for the status "unknown", from the search's closest plan, which breaks a rule and may have no routes.</summary>
    public static IReadOnlyList<Reason> Explain(Instance instance, Plan closest) =>
        [new Reason { Rule = Rule.None, Message = "No plan was found, and none is ruled out." }, .. PlanChecker.Check(instance, closest).Violations.Take(10)];
}
