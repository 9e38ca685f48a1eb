using System.Runtime.CompilerServices;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;
using Orleans.Messaging;
using Orleans.Serialization;
using WmcEvrp.Batches;
using WmcEvrp.Distributed;

namespace WmcEvrp.Cli.Cluster;

/// <summary>Connects to a cluster for the length of one batch, so a sweep that is refused or has nothing left to do needs none.</summary>
internal sealed class ClusterConnection(ClusterAddress cluster, Action connected) : IBatchRunner
{
    private static readonly TimeSpan ConnectLimit = TimeSpan.FromSeconds(30), Refresh = TimeSpan.FromSeconds(1);

    public async IAsyncEnumerable<BatchResult> RunAsync(
        IReadOnlyList<BatchJob> jobs, [EnumeratorCancellation] CancellationToken cancellationToken = default)
    {
        if (jobs.Count == 0)
        {
            yield break;
        }

        var gateways = new LocalGateways(cluster.Port);
        IHost host = Build(gateways);
        string place = cluster.Redis is null ? $"at port {cluster.Port} of this machine" : "among those that Redis lists";
        string failure = $"no worker of '{cluster.Name}' answers {place}; start one with 'wmcevrp worker --cluster {cluster.Name}'";
        await ClusterHost.StartAsync(host, ConnectLimit, failure, cancellationToken);
        try
        {
            connected();
            var runner = new ClusterBatchRunner(host.Services.GetRequiredService<IClusterClient>()) { SilosSeen = gateways.Learn };
            await foreach (BatchResult result in runner.RunAsync(jobs, cancellationToken))
            {
                yield return result;
            }
        }
        finally
        {
            await ClusterHost.StopAsync(host);
        }
    }

    private IHost Build(LocalGateways gateways)
    {
        HostApplicationBuilder builder = ClusterHost.CreateBuilder(cluster, isVerbose: false);
        builder.UseOrleansClient(client =>
        {
            client.Services.AddSerializer(serializer => serializer.AddAssembly(typeof(ClusterBatchRunner).Assembly));
            client.Configure<GatewayOptions>(options => options.GatewayListRefreshPeriod = Refresh);

            // The workers may have been started a moment ago.
            client.UseConnectionRetryFilter(async (_, cancellationToken) =>
            {
                await Task.Delay(Refresh, cancellationToken);
                return true;
            });
            if (cluster.Redis is null)
            {
                client.Services.AddSingleton<IGatewayListProvider>(gateways);
            }
            else
            {
                var redis = ClusterHost.ReachRedis(cluster.Redis);
                client.UseRedisClustering(options => options.ConfigurationOptions = redis);
            }
        });
        return builder.Build();
    }
}
