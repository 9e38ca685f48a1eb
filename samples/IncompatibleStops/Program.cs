using IncompatibleStops;
using WmcEvrp;
using WmcEvrp.Generation;
using WmcEvrp.Search;

Instance instance = new UniformFamily { Sites = 40 }.Generate(seed: 1);
Goods[] goods = [.. instance.Sites.Select((_, site) => (Goods)(site % 3))];

LnsSolver solver = new LnsSolverBuilder().AddRule(() => new KeepApart(goods)).Build();
Plan plan = solver.Solve(instance, new() { Iterations = 20_000 }).Plan;
Console.WriteLine($"Cost {plan.Cost}; vehicles: {plan.Routes.Count}, chargers: {plan.Chargers.Count}");

Plan mixed = LnsSolver.Default.Solve(instance, new() { Iterations = 2000 }).Plan;
Console.WriteLine($"Without the rule: {solver.Check(instance, mixed).Violations[0]}");

IReadOnlyList<string> findings = PartContract.CheckRule(() => new FastKeepApart(goods), instance);
Console.WriteLine(findings.Count == 0 ? "The fast form keeps its contract." : findings[0]);
return plan.IsFeasible && findings.Count == 0 ? 0 : 1;
