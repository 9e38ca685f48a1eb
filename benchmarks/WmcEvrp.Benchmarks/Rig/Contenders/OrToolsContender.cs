using System.Diagnostics;
using Google.OrTools.ConstraintSolver;
using Google.Protobuf.WellKnownTypes;

namespace WmcEvrp.Benchmarks.Rig.Contenders;

/// <summary>Google OR-Tools' routing solver: a first solution that suits the rules, then guided local search, on one thread.</summary>
internal sealed class OrToolsContender(TimeSpan timeLimit) : IContender
{
    public string Name => "OR-Tools";

    public bool Takes(Problem problem) => OrToolsModel.CanHold(problem.Instance);

    public Attempt Solve(Problem problem, int seed)
    {
        var clock = Stopwatch.StartNew();
        using var model = new OrToolsModel(problem.Instance);
        RoutingModel routing = model.Routing;
        routing.solver().ReSeed(seed);
        var improvements = new List<Improvement>();
        routing.AddAtSolutionCallback(() =>
        {
            double cost = (double)routing.CostVar().Min() / model.Scale;
            if (improvements.Count == 0 || cost < improvements[^1].Cost)
            {
                improvements.Add(new Improvement(clock.Elapsed.TotalSeconds, cost));
            }
        });

        Assignment? solution = routing.SolveWithParameters(Parameters(model, timeLimit - clock.Elapsed));
        Plan? plan = solution is null ? null : model.PlanOf(solution);
        return new Attempt { Plan = plan, Seconds = clock.Elapsed.TotalSeconds, Improvements = improvements };
    }

    private static RoutingSearchParameters Parameters(OrToolsModel model, TimeSpan time)
    {
        RoutingSearchParameters parameters = operations_research_constraint_solver.DefaultRoutingSearchParameters();
        parameters.FirstSolutionStrategy = model.FirstSolution;
        parameters.LocalSearchMetaheuristic = LocalSearchMetaheuristic.Types.Value.GuidedLocalSearch;
        parameters.TimeLimit = Duration.FromTimeSpan(time > TimeSpan.Zero ? time : TimeSpan.Zero);
        return parameters;
    }
}
