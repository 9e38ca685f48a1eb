using WmcEvrp.Benchmarks.OwnRules;
using WmcEvrp.Search;

namespace WmcEvrp.Benchmarks.Soak;

/// <summary>A user's rule or cost. A rule is fitted to the planted plan, often with nothing to spare.</summary>
/// <param name="Create">Makes it for the solver.</param>
/// <param name="Measure">What it must give for a route's visits to stops. This shares no code with the solver or the rule.</param>
internal sealed record PlantedRule(Func<IRouteRule> Create, Func<Visit[], double> Measure)
{
    /// <summary>One to three of different kinds. With no plan, their limits are random.</summary>
    public static PlantedRule[] Draw(Random random, Instance instance, Plan? plan)
    {
        Visit[][] routes = plan is null ? [] : RoutesOf(instance, plan.Schedule!);
        List<PlantedRule> rules = [OnWeight(random, instance, routes), OnOrder(random, instance, routes)];

        // A search with stations refuses a rule that reads the times.
        if (instance.Sites.All(site => site.Kind != SiteKind.Station))
        {
            rules.Add(OnTime(random, instance, routes));
        }

        return [.. rules.OrderBy(_ => random.Next()).Take(random.Pick(1, 1, 2, 3))];
    }

    /// <summary>Each route's visits, without those to depots and stations.</summary>
    public static Visit[][] RoutesOf(Instance instance, Schedule day) =>
        [.. day.Routes.Select(route => route.Visits.Where(visit => instance.IsStop(visit.Site)).ToArray())];

    private static PlantedRule OnWeight(Random random, Instance instance, Visit[][] routes)
    {
        double[] weights = [.. instance.Sites.Select(_ => random.Pick(0, 1, 1, 4, 0.35))];
        double most = Limit(random, routes.Select(Weight));
        Func<IRouteRule> create = random.OneIn(2) ? () => new Overload(weights, most) : () => new FastOverload(weights, most);
        return new(create, visits => Math.Max(0, Weight(visits) - most));

        double Weight(Visit[] visits) => visits.Sum(visit => weights[visit.Site]);
    }

    private static PlantedRule OnOrder(Random random, Instance instance, Visit[][] routes)
    {
        double[] heights = [.. instance.Sites.Select(_ => random.Between(0, 20))];
        bool isCost = random.OneIn(2);
        double most = isCost ? random.Pick(0, 15) : Limit(random, routes.Select(Gain));
        Func<IRouteRule> create = random.OneIn(2) ? () => new Climb(heights, most, isCost) : () => new FastClimb(heights, most, isCost);
        return new(create, visits => Math.Max(0, Gain(visits) - most));

        double Gain(Visit[] visits) => visits.Zip(visits.Skip(1), (from, to) => Math.Max(0, heights[to.Site] - heights[from.Site])).Sum();
    }

    private static PlantedRule OnTime(Random random, Instance instance, Visit[][] routes)
    {
        bool isCost = random.OneIn(2);
        double[] due = [.. instance.Sites.Select(_ => random.Between(0, 600))];
        foreach (Visit visit in routes.SelectMany(visits => visits))
        {
            due[visit.Site] = visit.Start * (isCost ? random.NextDouble() : random.Pick(1, 1.1, 1.5, 10));
        }

        return new(() => new Lateness(due, isCost), visits => visits.Sum(visit => Math.Max(0, visit.Start - due[visit.Site])));
    }

    private static double Limit(Random random, IEnumerable<double> needs) =>
        needs.DefaultIfEmpty(random.Between(0, 30)).Max() * random.Pick(1, 1, 1.1, 1.5);
}
