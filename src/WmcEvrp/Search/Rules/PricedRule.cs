using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// A rule that the search may break for a while, at a price. One file holds all that the search knows of a rule, and
/// <see cref="RuleSet"/> lists those that an instance uses. Each thread has its own. Most derive from <see cref="RouteRule"/>.
/// </summary>
internal abstract class PricedRule(Penalty penalty)
{
    public Penalty Penalty { get; } = penalty;

    /// <summary>By how much the state breaks the rule.</summary>
    public abstract double Violation { get; }

    /// <summary>What the violation adds to the search's cost.</summary>
    public virtual double Cost => Penalty.CostOf(Violation);

    /// <summary>What the state might cost more, once the violation is repaired.</summary>
    public virtual double RepairCost => PenaltyParameters.RepairFactor * Math.Max(Penalty.Unit, Penalty.Price) * Violation;

    /// <summary>The routes that broke the rule when the state was last kept.</summary>
    public abstract ReadOnlySpan<int> BrokenRoutes { get; }

    /// <summary>Which of <see cref="PriceRoutes"/> and <see cref="PriceLegs"/> the insertion scan calls.</summary>
    public abstract InsertionPricing Pricing { get; }

    /// <summary>Whether <see cref="PriceLegs"/> only estimates, so that the scan's first choices have to be checked.</summary>
    public virtual bool Estimates => false;

    /// <summary>How many of a site's nearest sites should have their routes tried, where the nearest often do not fit.</summary>
    public virtual int NeighboursToTry => 0;

    /// <summary>The length beyond which a route is a poor start.</summary>
    public virtual double LongestFirstRoute => double.PositiveInfinity;

    /// <summary>The least number of vehicles that the sites take in any order, as a fraction. It is a sum over the sites.</summary>
    public virtual double VehiclesNeeded(ReadOnlySpan<int> sites) => 0;

    /// <summary>What an insertion would add to <see cref="Cost"/>, in double precision.</summary>
    /// <param name="route">The route as it stands.</param>
    /// <param name="visit">The insertion. A rule that prices by route reads only its site.</param>
    /// <param name="breaksRule">Set where the route itself would break the rule by more, and otherwise left alone.</param>
    public abstract double InsertionCost(RouteState route, in Visit visit, ref bool breaksRule);

    /// <summary>What inserting both ends of a shipment would add to <see cref="Cost"/>, in double precision.</summary>
    public abstract double InsertionCost(RouteState route, in PairVisit visit, ref bool breaksRule);

    /// <summary>The last leg that could take a shipment's delivery within the rule, if its pickup takes the given one.</summary>
    public virtual int LastDeliveryLeg(RouteState route, int pickup, int leg) => route.Count;

    /// <summary>Adds to each route's price what a site would cost anywhere on it, in units of distance.</summary>
    public virtual void PriceRoutes(int site, ReadOnlySpan<int> routes, Span<float> prices)
    {
    }

    /// <summary>Adds to each place's price what a site would cost there, in units of distance.</summary>
    public virtual void PriceLegs(int site, InsertionPlaces places)
    {
    }

    /// <summary>Called before a round's first move, with the cost of a typical leg.</summary>
    public virtual void BeginRound(double costScale)
    {
    }

    /// <summary>Takes one step on the price.</summary>
    public abstract void AdaptPrice(in PriceStep step);
}

/// <summary>What the price of inserting a site depends on.</summary>
internal enum InsertionPricing
{
    None,
    ByRoute,
    ByLeg,
}

/// <summary>A site inserted into a leg, with the lengths of the two legs that replace it.</summary>
internal readonly record struct Visit(int Site, int Leg, double There, double Onward, double Detour);

/// <summary>
/// A shipment inserted into two legs of a route as it stands, or into one. Each visit has the lengths that it would have alone, and the
/// detour is that of both together.
/// </summary>
internal readonly record struct PairVisit(Visit Pickup, Visit Delivery, double Detour);

/// <summary>One step of the prices.</summary>
/// <param name="Size">About the share by which a price changes.</param>
/// <param name="Progress">How far the round has cooled.</param>
/// <param name="IsUrgent">Whether any plan is now more urgent than a good one.</param>
internal readonly record struct PriceStep(double Size, double Progress, bool IsUrgent);
