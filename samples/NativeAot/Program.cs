using System.Text.Json;
using Microsoft.Extensions.DependencyInjection;
using NativeAot;
using WmcEvrp;
using WmcEvrp.Json;

var services = new ServiceCollection();
services.AddWmcEvrp();
using ServiceProvider provider = services.BuildServiceProvider();

try
{
    string path = args is [var given, ..] ? given : Path.Combine(AppContext.BaseDirectory, "singapore.json");
    string request = JsonSerializer.Serialize(await InstanceFile.ReadAsync(path), AppJson.Default.Instance);

    // From here on it is what a native service does with a request.
    Instance instance = JsonSerializer.Deserialize(request, AppJson.Default.Instance)!;
    Plan plan = provider.GetRequiredService<ILnsSolver>().Solve(instance, new() { TimeLimit = TimeSpan.FromSeconds(1) }).Plan;
    Console.WriteLine(JsonSerializer.Serialize(plan, AppJson.Default.Plan));
    return plan.IsFeasible ? 0 : 1;
}
catch (InputException error)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}
