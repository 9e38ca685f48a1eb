using CustomPlanner;
using WmcEvrp;
using WmcEvrp.Generation;
using WmcEvrp.Search;

LnsSolver solver = new LnsSolverBuilder()
    .UseChargingPlanner<FirstFitPlanner>()
    .UseAcceptance(() => new LateAcceptance(length: 200))
    .AddOperator("charge-removal", weight: 0.1)
    .Build();

Instance instance = new UniformFamily { Sites = 40 }.Generate(seed: 1);
Plan plan = solver.Solve(instance, new() { Iterations = 20_000 }).Plan;
Console.WriteLine($"Cost {plan.Cost}; vehicles: {plan.Routes.Count}, chargers: {plan.Chargers.Count}");
return plan.IsFeasible ? 0 : 1;
