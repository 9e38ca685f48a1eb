using System.Runtime.CompilerServices;

namespace WmcEvrp.Search;

/// <summary>The rules that one instance uses, and the sums over them. A rule that it does not use is not here, and costs nothing.</summary>
internal sealed class RuleSet
{
    private readonly RouteRule[] _costs;

    public RuleSet(SearchState state, UserRule[] userRules)
    {
        AdaptedRule[] adapted = AdaptedRule.For(state, userRules);
        Plugged = adapted.Length > 0 ? new PluggedRules(adapted) : null;
        PricedRule?[] rules =
        [
            SurchargeRule.For(state),
            .. Loads.RulesFor(state),
            SkillRule.For(state),
            DistanceRule.For(state),
            TimeRule.For(state),
            SplitWindowRule.For(state),
            .. DurationRule.For(state),
            RideRule.For(state),
            RoadRule.For(state),
            EnergyRule.For(state),
            RiskRule.For(state),
            .. adapted,
        ];
        All = [.. rules.OfType<PricedRule>()];
        OfRoutes = [.. rules.OfType<RouteRule>()];
        _costs = Array.FindAll(OfRoutes, rule => rule.IsCost);
        Planned = [.. rules.OfType<PlannedRule>()];
        PricedByRoute = Array.FindAll(All, rule => rule.Pricing == InsertionPricing.ByRoute);
        PricedByLeg = Array.FindAll(All, rule => rule.Pricing == InsertionPricing.ByLeg);
    }

    public PricedRule[] All { get; }

    /// <summary>Those that a user added to the solver, if any.</summary>
    public PluggedRules? Plugged { get; }

    public RouteRule[] OfRoutes { get; }

    public PlannedRule[] Planned { get; }

    public PricedRule[] PricedByRoute { get; }

    public PricedRule[] PricedByLeg { get; }

    /// <summary>The cost of the rules that follow each edit.</summary>
    public double RouteCost
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            double cost = 0;
            foreach (RouteRule rule in OfRoutes)
            {
                cost += rule.Cost;
            }

            return cost;
        }
    }

    /// <summary>The part of <see cref="RouteCost"/> that is true cost, and no price on a broken rule.</summary>
    public double TrueCost
    {
        get
        {
            double cost = 0;
            foreach (RouteRule rule in _costs)
            {
                cost += rule.Cost;
            }

            return cost;
        }
    }

    /// <summary>The cost of the rules that take planning, as last planned.</summary>
    public double PlannedCost
    {
        get
        {
            double cost = 0;
            foreach (PlannedRule rule in Planned)
            {
                cost += rule.Cost;
            }

            return cost;
        }
    }

    /// <summary>What the state might cost more, once its broken rules are repaired.</summary>
    public double RepairCost
    {
        get
        {
            double cost = 0;
            foreach (PricedRule rule in All)
            {
                cost += rule.RepairCost;
            }

            return cost;
        }
    }

    /// <summary>How far the state is from being a plan, at prices that do not adapt.</summary>
    public double Violation => All.Except(_costs).Sum(rule => rule.Penalty.Unit * rule.Violation);

    /// <inheritdoc cref="PricedRule.LongestFirstRoute"/>
    public double LongestFirstRoute => All.Select(rule => rule.LongestFirstRoute).Append(double.PositiveInfinity).Min();

    /// <summary>The number of routes that break the given rules, where one counts for each rule that it breaks.</summary>
    public static int CountBroken(ReadOnlySpan<PricedRule> rules)
    {
        int count = 0;
        foreach (PricedRule rule in rules)
        {
            count += rule.BrokenRoutes.Length;
        }

        return count;
    }

    public bool Breaks<TRule>()
        where TRule : PricedRule => Array.Exists(All, rule => rule is TRule && !rule.BrokenRoutes.IsEmpty);

    /// <summary>The least number of vehicles that the sites take by any one rule, as a fraction.</summary>
    public double VehiclesNeeded(ReadOnlySpan<int> sites)
    {
        double needed = 0;
        foreach (PricedRule rule in All)
        {
            needed = Math.Max(needed, rule.VehiclesNeeded(sites));
        }

        return needed;
    }

    /// <summary>A random one of the routes that broke a rule when the state was last kept; -1 where none did.</summary>
    public int DrawBrokenRoute(SearchRandom random)
    {
        int index = random.Next(CountBroken(All));
        foreach (PricedRule rule in All)
        {
            ReadOnlySpan<int> broken = rule.BrokenRoutes;
            if (index < broken.Length)
            {
                return broken[index];
            }

            index -= broken.Length;
        }

        return -1;
    }

    /// <summary>Makes every rule as good as hard.</summary>
    public void Harden() => Array.ForEach(All, rule => rule.Penalty.Harden());

    /// <summary>Returns to the prices as last adapted.</summary>
    public void Soften() => Array.ForEach(All, rule => rule.Penalty.Soften());
}
