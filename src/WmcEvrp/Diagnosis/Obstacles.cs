namespace WmcEvrp.Diagnosis;

/// <summary>Says what stands in the way of a plan: which sites, which rule, and the figure that would have to change.</summary>
internal static class Obstacles
{
    /// <summary>Reasons that each prove that a valid instance has no plan. None does not mean that it has one.</summary>
    public static IReadOnlyList<Reason> Prove(Instance instance)
    {
        var sites = new SiteObstacles(instance);
        int[] required = [.. Enumerable.Range(0, instance.Sites.Count).Where(instance.IsRequired)];
        Obstacle[] found = [.. required.SelectMany(sites.Of)];
        bool eachFits = found.All(obstacle => obstacle.Kind > ObstacleKind.Load);
        return
        [
            .. eachFits ? new LoadObstacles(instance, required).Find() : [],
            .. found.GroupBy(obstacle => obstacle.Kind).OrderBy(kind => kind.Key).SelectMany(kind => Wording.WorstFirst(instance, kind)),
            .. sites.Stranded(),
        ];
    }

    /// <summary>The reasons for the status "unknown", from the search's closest plan, which breaks a rule and may have no routes.</summary>
    public static IReadOnlyList<Reason> Explain(Instance instance, Plan closest, UserRules? rules = null) =>
        closest.Routes.Count > 0 && NearMiss.Explain(instance, closest, rules) is { Count: > 0 } reasons
            ? reasons
            : [new Reason { Rule = Rule.None, Message = "The search ended before it had a plan; more time may find one." }];
}
