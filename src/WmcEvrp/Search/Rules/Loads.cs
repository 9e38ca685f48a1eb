using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>One kind of load, the main one or a named one, as arrays of sites and of vehicle types.</summary>
/// <param name="Demand">What is carried from the route's start to each site.</param>
/// <param name="Pickup">What is carried from each site to the route's end.</param>
/// <param name="Shipped">What a shipment adds to the load at each site: its amount at the pickup, and minus that at the delivery.</param>
/// <param name="Capacities">Each type's room.</param>
internal sealed record Loads(double[] Demand, double[] Pickup, double[] Shipped, double[] Capacities)
{
    /// <summary>A rule for each kind of load that can overload a vehicle.</summary>
    public static IEnumerable<RouteRule?> RulesFor(SearchState state)
    {
        Instance instance = state.Problem.Instance;
        IEnumerable<string> names = instance.Sites.Where(site => site.Demands.Count + site.Pickups.Count > 0)
            .SelectMany(site => site.Demands.Keys.Concat(site.Pickups.Keys))
            .Concat(instance.Shipments.SelectMany(shipment => shipment.Amounts.Keys));
        return names.Distinct().Order(StringComparer.Ordinal).Prepend(null).Select(name => Of(state.Problem, name).RuleFor(state));
    }

    private static Loads Of(Problem problem, string? name)
    {
        double[] shipped = new double[problem.Size + 1];
        foreach (Shipment shipment in problem.Instance.Shipments)
        {
            shipped[shipment.Pickup] = name is null ? shipment.Amount : shipment.Amounts.GetValueOrDefault(name);
            shipped[shipment.Delivery] = -shipped[shipment.Pickup];
        }

        return new Loads(
            name is null ? problem.Demand : problem.OfStops(stop => stop.Demands.GetValueOrDefault(name)),
            problem.OfStops(stop => name is null ? stop.Pickup : stop.Pickups.GetValueOrDefault(name)),
            shipped,
            [.. problem.Instance.Vehicles.Select(CapacityOf).Select(Problem.Allowing)]);

        double? CapacityOf(VehicleType type) => name is null ? type.Capacity : type.Capacities.GetValueOrDefault(name);
    }

    private RouteRule? RuleFor(SearchState state)
    {
        Problem problem = state.Problem;
        double[] amounts = [.. Demand.Concat(Pickup).Concat(Shipped).Where(amount => amount > 0)];
        double total = amounts.Sum();
        if (total <= Capacities.Min())
        {
            return null;
        }

        double typicalLeg = problem.Costs.TypicalWeight * problem.Roads.TypicalDistance;
        double unit = Parameters.LegsPerMeanAmount * typicalLeg * amounts.Length / total;
        var penalty = new Penalty(unit, problem) { MildViolation = Parameters.MildShare * Math.Min(total, Capacities.Max()) };
        return Pickup.Concat(Shipped).All(amount => amount == 0)
            ? new LoadRule(state, penalty, Demand, Capacities)
            : new PeakLoadRule(state.Routes, penalty, this);
    }

    private static class Parameters
    {
        /// <summary>At first, an overload of one mean amount costs this many typical legs.</summary>
        public const double LegsPerMeanAmount = 10;

        /// <summary>Beyond this share of one vehicle, overload is far dearer, or whole routes would collapse into the others.</summary>
        public const double MildShare = 0.25;
    }
}
