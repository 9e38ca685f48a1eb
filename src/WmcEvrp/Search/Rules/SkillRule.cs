using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>A vehicle has every skill that its stops need. The violation is the number of stops that it may not serve.</summary>
internal sealed class SkillRule : RouteRule
{
    // For each site and type, 1 where the type lacks a skill. Sites that need the same skills share a row.
    private readonly byte[][] _lacks;

    private SkillRule(RouteSet routes, Penalty penalty, byte[][] lacks)
        : base(routes, penalty) => _lacks = lacks;

    public override InsertionPricing Pricing => InsertionPricing.ByRoute;

    public override int NeighboursToTry => Parameters.NeighboursToTry;

    public static SkillRule? For(SearchState state)
    {
        Problem problem = state.Problem;
        IReadOnlyList<Site> sites = problem.Instance.Sites;
        if (!Array.Exists(problem.Stops, stop => sites[stop].Skills.Count > 0))
        {
            return null;
        }

        HashSet<string>[] skills = Array.ConvertAll(problem.Vehicles, vehicle => vehicle.Type.Skills.ToHashSet(StringComparer.Ordinal));
        byte[][] lacks = [.. Enumerable.Repeat(new byte[skills.Length], problem.Size + 1)];
        var rows = new Dictionary<string, byte[]>();
        foreach (int stop in problem.Stops)
        {
            byte[] row = Array.ConvertAll(skills, own => sites[stop].Skills.All(own.Contains) ? (byte)0 : (byte)1);
            string key = Convert.ToHexString(row);
            lacks[stop] = rows.TryAdd(key, row) ? row : rows[key];
        }

        double unit = Parameters.LegsPerStop * problem.Costs.TypicalWeight * problem.Roads.TypicalDistance;
        return rows.Values.Any(row => row.Contains((byte)1)) ? new SkillRule(state.Routes, new Penalty(unit, problem), lacks) : null;
    }

    public override void Extend(ref Resource resource, Vehicle vehicle, int from, int to) =>
        resource.Violation += _lacks[to][vehicle.Index];

    public override double Measure(Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        int lacking = 0;
        foreach (int site in stops)
        {
            lacking += _lacks[site][vehicle.Index];
        }

        return lacking;
    }

    public override double ViolationAfter(RouteState route, int start, int count, ReadOnlySpan<int> replacement) =>
        ViolationOf(route) - Measure(route.Vehicle, route.Stops.Slice(start, count)) + Measure(route.Vehicle, replacement);

    public override double ViolationAs(RouteState route, Vehicle vehicle, int site) =>
        _lacks[site][vehicle.Index] + (vehicle == route.Vehicle ? ViolationOf(route) : Measure(vehicle, route.Stops));

    public override void PriceRoutes(int site, ReadOnlySpan<int> routes, Span<float> prices)
    {
        byte[] lacks = _lacks[site];
        float price = (float)(Penalty.Price / Problem.Costs.DistanceWeight);
        for (int index = 0; index < routes.Length; index++)
        {
            prices[index] += price * lacks[Routes[routes[index]].Vehicle.Index];
        }
    }

    public override void AdaptPrice(in PriceStep step) => Penalty.Adapt(!BrokenRoutes.IsEmpty, step.Size, Parameters.KeptShare);

    protected override double AddedViolation(RouteState route, in Visit visit) => _lacks[visit.Site][route.Vehicle.Index];

    protected override double AddedViolation(RouteState route, in PairVisit visit) =>
        AddedViolation(route, visit.Pickup) + AddedViolation(route, visit.Delivery);

    protected override double AfterInsertion(RouteState route, int position, int site) =>
        ViolationOf(route) + _lacks[site][route.Vehicle.Index];

    protected override double AfterRemoval(RouteState route, int position, ReadOnlySpan<int> sites) =>
        ViolationOf(route) == 0 ? 0 : Rebuild(route);

    private static class Parameters
    {
        /// <summary>At first, a stop on a vehicle that may not serve it costs this many typical legs.</summary>
        public const double LegsPerStop = 10;

        /// <summary>The share of the time for which the rule should be kept. Little is gained by breaking it.</summary>
        public const double KeptShare = 0.98;

        /// <summary>A near site's vehicle often lacks the skill, so the routes of this many are tried.</summary>
        public const int NeighboursToTry = 16;
    }
}
