using System.Threading.Channels;
using WmcEvrp;
using WmcEvrp.Generation;

Instance instance = new UniformFamily { Sites = 200 }.Generate(seed: 1);

// Only the latest report waits, so a slow page never holds up the search.
var latest = Channel.CreateBounded<SolveProgress>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropOldest });
var options = new SolveOptions { TimeLimit = TimeSpan.FromSeconds(1), Progress = new Relay(latest.Writer), KeepProgressPlans = true };
Task<SolveResult> solve = LnsSolver.Default.SolveAsync(instance, options);
while (await Task.WhenAny(solve, Task.Delay(200)) != solve)
{
    if (latest.Reader.TryRead(out SolveProgress news))
    {
        Plan plan = news.GetPlan();
        Console.WriteLine($"{news.Elapsed.TotalSeconds:F1} s: cost {plan.Cost:F0}, first route {string.Join(' ', plan.Routes[0].Stops)}");
    }
}

return (await solve).Plan.IsFeasible ? 0 : 1;

internal sealed class Relay(ChannelWriter<SolveProgress> writer) : IProgress<SolveProgress>
{
    public void Report(SolveProgress value) => writer.TryWrite(value);
}
