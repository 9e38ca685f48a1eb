namespace WmcEvrp.Cli.Cluster;

/// <summary>Where a cluster is found: in Redis, or without that at the first worker's port on this machine.</summary>
internal sealed record ClusterAddress(string Name, string? Redis, int Port)
{
    /// <summary>A worker listens for its peers on one port, and for sweeps on the next.</summary>
    public static int GatewayPort(int siloPort) => siloPort + 1;
}
