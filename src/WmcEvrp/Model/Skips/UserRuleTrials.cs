using static System.FormattableString;

namespace WmcEvrp;

/// <summary>Tries a stop that the instance's own rules would let in against the solver's rules and costs.</summary>
internal sealed class UserRuleTrials(Instance instance, Plan plan, UserRules rules, int stopsLeftOut)
{
    /// <summary>The stops left out share this many trial routes.</summary>
    private const int TrialsInAll = 4000;

    /// <summary>Each gets at least this many, on the places with the shortest detours.</summary>
    private const int FewestTrials = 4;

    private readonly int _mostTrials = Math.Max(FewestTrials, TrialsInAll / stopsLeftOut);
    private readonly Dictionary<int, double> _costs = [];

    /// <summary>The reason, given the one that the instance's rules suggest, the places on routes, and the types that are spare.</summary>
    public SkippedStop Explain(
        Request request, SkippedStop usual, IEnumerable<(int Route, int Position)> places, IEnumerable<int> spareTypes)
    {
        if (usual.Rule is not (Rule.None or Rule.SkipCost or Rule.ChargersAvailable or Rule.VehicleBattery))
        {
            return usual;
        }

        var broken = new SortedSet<string>(StringComparer.Ordinal);
        (double Cost, int? Route) best = (double.PositiveInfinity, null);
        IEnumerable<(int?, VehicleRoute)> trials = spareTypes
            .Select(type => ((int?)null, new VehicleRoute { Stops = request.Stops, Type = type }))
            .Concat(places.OrderBy(place => Nearness(request, place)).SelectMany(place => Insertions(request, place)).Take(_mostTrials));
        foreach ((int? index, VehicleRoute route) in trials)
        {
            List<Reason> faults = [];
            RouteSchedule day = rules.Drive(route, faults);
            if (faults.Exists(fault => fault.Rule is not (Rule.VehicleBattery or Rule.Station)))
            {
                continue;
            }

            double[] measures = rules.Measure(route, day);
            UserRule[] against = [.. rules.All.Where((rule, at) => !rule.IsCost && measures[at] > Tolerance.Share)];
            broken.UnionWith(against.Select(rule => $"'{rule.Name}'"));
            double cost = CostOf(route, day, measures) - (index is { } old ? CostOf(old) : 0);
            best = against.Length == 0 && cost < best.Cost ? (cost, index) : best;
        }

        if (double.IsInfinity(best.Cost))
        {
            string message = $"Every place found for {request.Label(instance)} breaks the rule {string.Join(" or ", broken)}.";
            return broken.Count == 0 ? usual : usual with { Rule = Rule.Custom, Message = message };
        }

        return usual.Rule == Rule.None ? Priced(request, usual, best, broken) : usual;
    }

    private SkippedStop Priced(Request request, SkippedStop usual, (double Cost, int? Route) best, SortedSet<string> broken)
    {
        string where = best.Route is { } route ? Invariant($"on route {route}") : "on a route of its own";
        string adds = Invariant($"Serving {request.Label(instance)} would add {best.Cost:G7} {where}");
        if (instance.SkipCostOf(request.First) is not { } skipCost || best.Cost < skipCost)
        {
            return usual with { Message = $"{adds}. No rule keeps it out, so a longer search may serve it." };
        }

        string names = string.Join(" and ", broken.Concat(rules.All.Where(rule => rule.IsCost).Select(rule => $"'{rule.Name}'")));
        string under = names.Length == 0 ? "" : $" under {names}";
        return usual with
        {
            Rule = broken.Count > 0 ? Rule.Custom : Rule.SkipCost,
            Message = Invariant($"{adds}, the cheapest place found{under}, and its skip cost is {skipCost}."),
        };
    }

    private double Nearness(Request request, (int Route, int Position) place)
    {
        VehicleRoute route = plan.Routes[place.Route];
        var day = WorkingDay.Of(instance, instance.Vehicles[route.Type]);
        int from = place.Position > 0 ? route.Stops[place.Position - 1] : day.Start;
        int? next = place.Position < route.Stops.Count ? route.Stops[place.Position] : day.End;
        return instance.Distance(from, request.First)
            + (next is { } to ? instance.Distance(request.First, to) - instance.Distance(from, to) : 0);
    }

    private IEnumerable<(int?, VehicleRoute)> Insertions(Request request, (int Route, int Position) place)
    {
        VehicleRoute route = plan.Routes[place.Route];
        for (int last = place.Position; last <= (request.IsShipment ? route.Stops.Count : place.Position); last++)
        {
            List<int> stops = [.. route.Stops];
            stops.InsertRange(last, request.Stops.Skip(1));
            stops.Insert(place.Position, request.First);
            yield return (place.Route, route with { Stops = stops });
        }
    }

    private double CostOf(int route)
    {
        if (!_costs.TryGetValue(route, out double cost))
        {
            RouteSchedule day = plan.Schedule!.Routes[route];
            cost = CostOf(plan.Routes[route], day, rules.Measure(plan.Routes[route], day));
            _costs.Add(route, cost);
        }

        return cost;
    }

    private double CostOf(VehicleRoute route, RouteSchedule day, double[] measures)
    {
        VehicleType type = instance.Vehicles[route.Type];
        return type.FixedCost + (type.DistanceCost * day.Distance) + (type.TimeCost * day.Duration) + rules.CostOf(measures);
    }
}
