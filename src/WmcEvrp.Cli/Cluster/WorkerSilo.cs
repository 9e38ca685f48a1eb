using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using WmcEvrp.Cli.Input;

namespace WmcEvrp.Cli.Cluster;

/// <summary>A worker's silo. Its host is stopped but not disposed, which could hang.</summary>
internal sealed class WorkerSilo(ClusterAddress cluster, IPAddress address, int cores, bool isVerbose)
{
    /// <summary>
    /// Joins the cluster, tells its address, and works until it is cancelled. Orleans never takes back a silo that the cluster has
    /// forgotten or written off, so the worker then joins as a new one.
    /// </summary>
    /// <exception cref="IOException">It could not join.</exception>
    public async Task RunAsync(Action<IPEndPoint> joined, Action<string> warn, CancellationToken stop)
    {
        using var ports = Ports.Claim(address, cluster.Port);
        while (true)
        {
            var watch = new MembershipWatch(cluster.Redis is null ? $"the first worker, at port {cluster.Port}," : "Redis", warn);
            IHost host = Build(ports.Silo, watch);
            await JoinAsync(host, stop);
            joined(new IPEndPoint(address, ports.Silo));
            if (await watch.WaitForLossAsync(host.Services, stop) is not { } loss)
            {
                await ClusterHost.StopAsync(host);
                return;
            }

            warn($"{loss}; it joins '{cluster.Name}' again");
            await ClusterHost.AbortAsync(host);
        }
    }

    private IHost Build(int port, MembershipWatch watch)
    {
        HostApplicationBuilder builder = ClusterHost.CreateBuilder(cluster, isVerbose);
        builder.Services.AddKeyedSingleton(KeyedService.AnyKey, (_, name) => SolverInput.Named((string?)name));
        builder.UseOrleans(silo =>
        {
            silo.ConfigureEndpoints(address, port, ClusterAddress.GatewayPort(port), listenOnAnyHostAddress: false)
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
        builder.Services.AddSingleton<IFatalErrorHandler>(watch);
        return builder.Build();
    }

    private Task JoinAsync(IHost host, CancellationToken stop)
    {
        // Redis can still list workers that were all killed, and Orleans takes minutes to write those off before it lets one join.
        var limit = TimeSpan.FromMinutes(cluster.Redis is null ? 1 : 5);
        string hint = cluster.Redis is null ? $"is the worker at port {cluster.Port} in another cluster?" : "can it reach the others?";
        return ClusterHost.StartAsync(host, limit, $"the worker could not join '{cluster.Name}'; {hint} --verbose tells more", stop);
    }
}
