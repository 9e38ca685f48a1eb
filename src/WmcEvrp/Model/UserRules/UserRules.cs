using WmcEvrp.Search;
using static System.FormattableString;

namespace WmcEvrp;

/// <summary>The checker's side of a solver's own rules: it measures routes as the checker drove them, on one thread at a time.</summary>
internal sealed class UserRules(Instance instance, UserRule[] rules)
{
    /// <summary>The most stops on one of the long routes that <see cref="HighCost"/> tries.</summary>
    private const int MostTrialStops = 1000;

    /// <summary>No trial route need be the dearest, so their cost is multiplied by this.</summary>
    private const double HighCostMargin = 8;

    public UserRule[] All => rules;

    /// <summary>Prepares the rules for a valid instance. With none, there is nothing to ask.</summary>
    public static UserRules? For(Instance instance, IRouteRule[] rules) =>
        rules.Length == 0 ? null : new(instance, Array.ConvertAll(rules, rule => new UserRule(rule, instance)));

    /// <summary>Adds a fault for each route that breaks a rule, and returns what each cost comes to.</summary>
    public Dictionary<string, double> Judge(Plan plan, Schedule schedule, List<Reason> faults)
    {
        Dictionary<string, double> costs = rules.Where(rule => rule.IsCost).ToDictionary(rule => rule.Name, _ => 0.0);
        for (int route = 0; route < plan.Routes.Count; route++)
        {
            foreach ((UserRule rule, double measure) in rules.Zip(Measure(plan.Routes[route], schedule.Routes[route])))
            {
                if (rule.IsCost)
                {
                    costs[rule.Name] += measure;
                }
                else if (measure > Tolerance.Share)
                {
                    faults.Add(new Reason
                    {
                        Rule = Rule.Custom,
                        Message = Invariant($"Route {route} breaks the rule '{rule.Name}' by {measure:G9}."),
                        Sites = [.. plan.Routes[route].Stops.Where(instance.IsStop)],
                    });
                }
            }
        }

        return costs;
    }

    /// <summary>Each rule's measure of a route.</summary>
    public double[] Measure(VehicleRoute route, RouteSchedule day)
    {
        int[] stops = [.. route.Stops.Where(instance.IsStop)];
        var drive = new ScheduledDrive(instance, day);
        return Array.ConvertAll(rules, rule => rule.Measure(new RouteView(drive, route.Type, stops)));
    }

    /// <summary>Drives a route that is part of no plan, with no escorts.</summary>
    public RouteSchedule Drive(VehicleRoute route, List<Reason> faults) =>
        new RouteSimulation(instance, new Plan { Routes = [route] }, new FaultLog(instance, faults))
            .Drive(0, new int?[route.Stops.Count + 1]);

    public double CostOf(double[] measures) => measures.Where((_, rule) => rules[rule].IsCost).Sum();

    /// <summary>
    /// More than the costs are likely to add to any plan. Nothing bounds them, so it is taken from the extremes: a route for each stop,
    /// and very long routes in either direction.
    /// </summary>
    public double HighCost()
    {
        if (!Array.Exists(rules, rule => rule.IsCost))
        {
            return 0;
        }

        int[][] requests = [.. Enumerable.Range(0, instance.Sites.Count).Where(instance.IsStop)
            .Select(stop => Request.Of(instance, stop)).Distinct().Select(request => request.Stops)];
        IEnumerable<int[]> routes = requests.Chunk(MostTrialStops).Concat(Enumerable.Reverse(requests).Chunk(MostTrialStops))
            .Select(run => run.SelectMany(stops => stops).ToArray()).Concat(requests);
        return HighCostMargin * routes.Sum(stops => Enumerable.Range(0, instance.Vehicles.Count)
            .Select(type => new VehicleRoute { Stops = stops, Type = type }).Max(route => CostOf(Measure(route, Drive(route, [])))));
    }
}
