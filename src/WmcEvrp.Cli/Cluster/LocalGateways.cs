using System.Net;
using Orleans.Messaging;

namespace WmcEvrp.Cli.Cluster;

/// <summary>The ways into a cluster without Redis: the first worker, then all that it lists, so that a sweep outlives it.</summary>
internal sealed class LocalGateways(int firstPort) : IGatewayListProvider
{
    private volatile int[] _siloPorts = [firstPort];

    public TimeSpan MaxStaleness => TimeSpan.FromSeconds(1);

    public bool IsUpdatable => true;

    public void Learn(SiloAddress[] silos) => _siloPorts = [.. silos.Select(silo => silo.Endpoint.Port).Append(firstPort).Distinct()];

    public Task InitializeGatewayListProvider() => Task.CompletedTask;

    public Task<IList<Uri>> GetGateways() => Task.FromResult<IList<Uri>>(
        [.. _siloPorts.Select(port => new IPEndPoint(IPAddress.Loopback, ClusterAddress.GatewayPort(port)).ToGatewayUri())]);
}
