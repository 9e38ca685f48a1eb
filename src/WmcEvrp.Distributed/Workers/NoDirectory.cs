using Orleans.GrainDirectory;

namespace WmcEvrp.Distributed.Workers;

/// <summary>
/// A pinned grain's key says where it is, so nothing is recorded. The default directory is spread over the silos, and would let a lost
/// silo hold up calls to the living ones.
/// </summary>
internal sealed class NoDirectory : IGrainDirectory
{
    public const string Name = "wmcevrp-none";

    public Task<GrainAddress?> Register(GrainAddress address) => Task.FromResult<GrainAddress?>(address);

    public Task<GrainAddress?> Lookup(GrainId grainId) => Task.FromResult<GrainAddress?>(null);

    public Task Unregister(GrainAddress address) => Task.CompletedTask;

    public Task UnregisterSilos(List<SiloAddress> siloAddresses) => Task.CompletedTask;
}
