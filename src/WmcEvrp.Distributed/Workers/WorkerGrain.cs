using Orleans.Concurrency;
using Orleans.GrainDirectory;
using WmcEvrp.Distributed.Messages;

namespace WmcEvrp.Distributed.Workers;

/// <summary>The door to a silo's <see cref="SolveHost"/>. It has no state, so Orleans may collect it at any time.</summary>
[Reentrant, GrainType("wmcevrp-worker"), PinnedPlacement, GrainDirectory(NoDirectory.Name)]
internal sealed class WorkerGrain(SolveHost host, IClusterMembershipService membership) : Grain, IWorkerGrain
{
    public Task<SiloAddress[]> Silos() => Task.FromResult<SiloAddress[]>(
        [.. membership.CurrentSnapshot.Members.Values.Where(silo => silo.Status == SiloStatus.Active).Select(silo => silo.SiloAddress)]);

    public Task<int> Cores() => Task.FromResult(host.Cores);

    public Task<bool> Reserve(Guid ticket) => host.ReserveAsync(ticket);

    public Task Append(Guid ticket, Immutable<byte[]> piece)
    {
        host.Append(ticket, piece.Value);
        return Task.CompletedTask;
    }

    public Task Start(Guid ticket, JobMessage job)
    {
        host.Start(ticket, job);
        return Task.CompletedTask;
    }

    public Task<ResultMessage?> Poll(Guid ticket) => host.PollAsync(ticket);

    public Task Release(Guid ticket)
    {
        host.Release(ticket);
        return Task.CompletedTask;
    }
}
