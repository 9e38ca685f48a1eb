using System.Diagnostics;
using Google.OrTools.ConstraintSolver;
using Google.Protobuf.WellKnownTypes;

namespace WmcEvrp.Benchmarks.Rig.Contenders;

/// <summary>Google OR-Tools' routing solver: savings, then guided local search, on one thread.</summary>
internal sealed class OrToolsContender(TimeSpan timeLimit) : IContender
{
    /// <summary>Distances go over as a matrix, since a call back into C# for each would slow the solver. This is 200 MB a copy.</summary>
    private const int MostSites = 5_000;

    public string Name => "OR-Tools";

    /// <summary>The solver counts in whole numbers.</summary>
    public bool Takes(Problem problem)
    {
        Instance instance = problem.Instance;
        IEnumerable<int> sites = Enumerable.Range(0, instance.Sites.Count);
        return problem.IsPlainCvrp
            && instance.Sites.Count <= MostSites
            && instance.Sites.All(site => double.IsInteger(site.Demand))
            && sites.All(from => sites.All(to => double.IsInteger(instance.Distance(from, to))));
    }

    public Attempt Solve(Problem problem, int seed)
    {
        var clock = Stopwatch.StartNew();
        Instance instance = problem.Instance;
        int[] sites = [.. Enumerable.Range(0, instance.Sites.Count)];
        long[] demands = [0, .. instance.Sites.Skip(1).Select(site => (long)site.Demand)];
        long[][] distances = [.. sites.Select(from => Array.ConvertAll(sites, to => (long)instance.Distance(from, to)))];
        long capacity = (long)instance.Vehicle.Capacity!.Value;

        // It needs a fleet size. Spare vehicles cost nothing in a plan, but each slows the search.
        int vehicles = instance.Vehicle.Available ?? (int)Math.Ceiling(1.2 * demands.Sum() / capacity) + 3;
        using var indexes = new RoutingIndexManager(sites.Length, vehicles, 0);
        using var model = new RoutingModel(indexes);
        model.SetArcCostEvaluatorOfAllVehicles(model.RegisterTransitMatrix(distances));
        model.AddDimension(model.RegisterUnaryTransitVector(demands), 0, capacity, true, "load");
        model.solver().ReSeed(seed);
        var improvements = new List<Improvement>();
        model.AddAtSolutionCallback(() =>
        {
            long cost = model.CostVar().Min();
            if (improvements.Count == 0 || cost < improvements[^1].Cost)
            {
                improvements.Add(new Improvement(clock.Elapsed.TotalSeconds, cost));
            }
        });

        Assignment? solution = model.SolveWithParameters(Parameters(timeLimit - clock.Elapsed));
        Plan? plan = solution is null ? null : new Plan
        {
            Cost = solution.ObjectiveValue(),
            Routes = [.. Enumerable.Range(0, vehicles).Select(RouteOf).Where(route => route.Stops.Count > 0)],
        };
        return new Attempt { Plan = plan, Seconds = clock.Elapsed.TotalSeconds, Improvements = improvements };

        VehicleRoute RouteOf(int vehicle)
        {
            var stops = new List<int>();
            for (long index = Next(model.Start(vehicle)); !model.IsEnd(index); index = Next(index))
            {
                stops.Add(indexes.IndexToNode(index));
            }

            return new VehicleRoute { Stops = stops };
        }

        long Next(long index) => solution.Value(model.NextVar(index));
    }

    private static RoutingSearchParameters Parameters(TimeSpan time)
    {
        RoutingSearchParameters parameters = operations_research_constraint_solver.DefaultRoutingSearchParameters();
        parameters.FirstSolutionStrategy = FirstSolutionStrategy.Types.Value.Savings;
        parameters.LocalSearchMetaheuristic = LocalSearchMetaheuristic.Types.Value.GuidedLocalSearch;
        parameters.TimeLimit = Duration.FromTimeSpan(time > TimeSpan.Zero ? time : TimeSpan.Zero);
        return parameters;
    }
}
