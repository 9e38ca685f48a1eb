using Microsoft.Extensions.DependencyInjection;
using WmcEvrp;
using WmcEvrp.Json;

var services = new ServiceCollection();
services.AddWmcEvrp();
using ServiceProvider provider = services.BuildServiceProvider();

try
{
    Instance instance = InstanceFile.Read(args is [var path, ..] ? path : Path.Combine(AppContext.BaseDirectory, "singapore.json"));
    Plan plan = provider.GetRequiredService<LnsSolver>().Solve(instance, new() { TimeLimit = TimeSpan.FromSeconds(1) }).Plan;

    using Stream output = Console.OpenStandardOutput();
    PlanFile.Write(output, plan, instance);
    return plan.IsFeasible ? 0 : 1;
}
catch (InputException error)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}
