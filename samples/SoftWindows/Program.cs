using SoftWindows;
using WmcEvrp;
using WmcEvrp.Generation;

Instance instance = new UniformFamily { Sites = 40, Vehicle = new() { Capacity = 20, FixedCost = 500 } }.Generate(seed: 1);

// Every third stop is due soon after a direct trip could reach it.
double[] due = [.. instance.Sites.Select((_, site) => site % 3 == 0 ? 1.2 * instance.Duration(0, site) : double.PositiveInfinity)];

LnsSolver solver = new LnsSolverBuilder().AddRule(() => new Lateness(due)).Build();
Plan plan = solver.Solve(instance, new() { Iterations = 20_000 }).Plan;
Console.WriteLine($"Cost {plan.Cost:F0}, of which lateness is {plan.RuleCosts["lateness"]:F0}");

Plan careless = LnsSolver.Default.Solve(instance, new() { Iterations = 20_000 }).Plan;
PlanCheck check = solver.Check(instance, careless with { Cost = null });
Console.WriteLine($"A plan made without the rule costs {check.Schedule!.Cost.Total:F0}");
return plan.Cost <= check.Schedule.Cost.Total ? 0 : 1;
