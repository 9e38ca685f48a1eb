using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Orleans.Configuration;
using StackExchange.Redis;

namespace WmcEvrp.Cli.Cluster;

/// <summary>What a worker's host and a sweep's have in common.</summary>
internal static class ClusterHost
{
    /// <summary>A host that reads no settings from files or the environment, and leaves signals to the command.</summary>
    public static HostApplicationBuilder CreateBuilder(ClusterAddress cluster, bool isVerbose)
    {
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Services.AddSingleton<IHostLifetime, NoSignals>()
            .Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(10))
            .Configure<ClusterOptions>(options => (options.ClusterId, options.ServiceId) = (cluster.Name, "wmcevrp"));
        if (isVerbose)
        {
            builder.Logging.AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
        }

        return builder;
    }

    /// <summary>Reads a connection string, and tries it. No message repeats it, since it may hold a password.</summary>
    public static ConfigurationOptions ReachRedis(string connection)
    {
        try
        {
            var options = ConfigurationOptions.Parse(connection);
            ConnectionMultiplexer.Connect(options).Dispose();
            return options;
        }
        catch (ArgumentException fault)
        {
            throw new InputException("--redis", "it is not a connection string such as host:6379,password=SECRET,ssl=true", fault);
        }
        catch (RedisException fault)
        {
            throw new InputException("--redis", "the server does not answer, or refuses the password", fault);
        }
    }

    /// <summary>Starts a host, or throws an <see cref="IOException"/> that begins with <paramref name="failure"/>.</summary>
    public static async Task StartAsync(IHost host, TimeSpan limit, string failure, CancellationToken cancellationToken)
    {
        try
        {
            await host.StartAsync(cancellationToken).WaitAsync(limit, cancellationToken);
        }
        catch (Exception fault)
        {
            cancellationToken.ThrowIfCancellationRequested();
            throw new IOException(failure, fault);
        }
    }

    /// <summary>Leaves the cluster politely if it can be reached. Orleans otherwise notices the loss by itself.</summary>
    public static async Task StopAsync(IHost host) =>
        await host.StopAsync().WaitAsync(TimeSpan.FromSeconds(10)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    /// <summary>Stops a host without telling the cluster, which no longer knows it.</summary>
    public static async Task AbortAsync(IHost host) => await host.StopAsync(new CancellationToken(canceled: true))
        .WaitAsync(TimeSpan.FromSeconds(10)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private sealed class NoSignals : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
