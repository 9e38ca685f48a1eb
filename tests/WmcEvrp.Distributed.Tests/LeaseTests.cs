using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using WmcEvrp.Batches;
using WmcEvrp.Distributed.Messages;
using WmcEvrp.Distributed.Workers;
using WmcEvrp.Generation;

namespace WmcEvrp.Distributed.Tests;

public class LeaseTests
{
    [Test]
    public async Task ASolveRunsWhileItIsPolledAndStopsWhenItsCallerIsGone()
    {
        var (probe, clock, ticket) = (new Probe(), new FakeTimeProvider(), Guid.NewGuid());
        using ServiceProvider services = new ServiceCollection().AddSingleton(probe).BuildServiceProvider();
        LnsSolver solver = new LnsSolverBuilder().AddOperator<ProbeMove>().Build(services);
        using var host = new SolveHost(new LocalBatchRunner(_ => solver), cores: 1, clock, CancellationToken.None);
        var endless = new BatchJob { Instance = new UniformFamily().Generate(1), Options = new() { TimeLimit = TimeSpan.FromDays(1) } };
        await host.ReserveAsync(ticket);
        host.Start(ticket, JobMessage.From(endless));
        await Probe.Until(() => probe.Running == 1);

        clock.Advance(SolveHost.LeaseTime * 0.9);
        Assert.That(await host.PollAsync(ticket), Is.Null);
        clock.Advance(SolveHost.LeaseTime * 0.9);
        Assert.That((await host.ReserveAsync(Guid.NewGuid()), probe.Running), Is.EqualTo((false, 1)));

        clock.Advance(SolveHost.LeaseTime * 0.2);
        await Probe.Until(() => probe.Running == 0);
        Assert.That(await host.ReserveAsync(Guid.NewGuid()), Is.True);
        await Assert.ThrowsAsync<InvalidOperationException>(() => host.PollAsync(ticket));
    }
}
