using CustomOperator;
using Microsoft.Extensions.DependencyInjection;
using WmcEvrp;
using WmcEvrp.Generation;

var services = new ServiceCollection();
services.AddSingleton(new RemovalSettings(MostSites: 4));
services.AddWmcEvrp().AddOperator<FarthestSiteRemoval>(weight: 0.3);
services.AddWmcEvrp("published").UsePreset(Preset.Article).RemoveOperator("worst-removal");

using ServiceProvider provider = services.BuildServiceProvider();
LnsSolver mine = provider.GetRequiredService<LnsSolver>();
LnsSolver published = provider.GetRequiredKeyedService<LnsSolver>("published");

Instance instance = new UniformFamily { Sites = 40 }.Generate(seed: 1);
SolveResult result = mine.Solve(instance, new() { Iterations = 20_000 });
foreach (OperatorStatistics used in result.Operators)
{
    Console.WriteLine($"{used.Name}: {used.Calls} calls, {used.Time.TotalMilliseconds:F0} ms, {used.NewBests} new bests");
}

Plan other = published.Solve(instance, new() { Iterations = 200 }).Plan;
Console.WriteLine($"Cost {result.Plan.Cost}; a short run of the published search gives {other.Cost}");

LnsSolver allMine = new LnsSolverBuilder()
    .AddOperator<FarthestFirstInsertion>(weight: 0.2)
    .AddOperator<NeighbourSwap>(weight: 0.1)
    .UseAcceptance<ThresholdAcceptance>()
    .Build();
Plan third = allMine.Solve(instance, new() { Iterations = 5000 }).Plan;
Console.WriteLine($"With an insertion, a move and an acceptance of one's own: {third.Cost}");
return result.Plan.IsFeasible && other.IsFeasible && third.IsFeasible && PartChecks.Pass(instance) ? 0 : 1;
