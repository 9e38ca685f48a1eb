using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using WmcEvrp.Cli.Input;

namespace WmcEvrp.Cli.Cluster;

/// <summary>A worker's silo. The process ends with it, so its host is stopped but not disposed, which could hang.</summary>
internal static class WorkerSilo
{
    /// <summary>Joins the cluster, tells its address, and works until it is cancelled.</summary>
    public static async Task RunAsync(
        ClusterAddress cluster, IPAddress address, int cores, bool isVerbose, Action<IPEndPoint> joined, CancellationToken stop)
    {
        using var ports = Ports.Claim(address, cluster.Port);
        HostApplicationBuilder builder = ClusterHost.CreateBuilder(cluster, isVerbose);
        builder.Services.AddKeyedSingleton(KeyedService.AnyKey, (_, name) => SolverInput.Named((string?)name));
        builder.UseOrleans(silo =>
        {
            silo.ConfigureEndpoints(address, ports.Silo, ClusterAddress.GatewayPort(ports.Silo), listenOnAnyHostAddress: false)
                .AddWmcEvrpWorker(worker => worker.Cores = cores);
            if (cluster.Redis is null)
            {
                silo.UseDevelopmentClustering(new IPEndPoint(address, cluster.Port));
            }
            else
            {
                var redis = ClusterHost.ReachRedis(cluster.Redis);
                silo.UseRedisClustering(options => options.ConfigurationOptions = redis);
            }
        });

        IHost host = builder.Build();

        // Redis can still list workers that were all killed, and Orleans takes minutes to write those off before it lets one join.
        var limit = TimeSpan.FromMinutes(cluster.Redis is null ? 1 : 5);
        string hint = cluster.Redis is null ? $"is the worker at port {cluster.Port} in another cluster?" : "can it reach the others?";
        await ClusterHost.StartAsync(host, limit, $"the worker could not join '{cluster.Name}'; {hint} --verbose tells more", stop);
        joined(new IPEndPoint(address, ports.Silo));
        await Task.Delay(Timeout.Infinite, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await ClusterHost.StopAsync(host);
    }
}
