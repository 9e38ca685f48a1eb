using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;
using Orleans.Runtime.Hosting;
using Orleans.Serialization;
using WmcEvrp;
using WmcEvrp.Batches;
using WmcEvrp.Distributed;
using WmcEvrp.Distributed.Workers;

namespace Orleans.Hosting;

/// <summary>Makes a silo a worker for batches of solves.</summary>
public static class WmcEvrpSiloBuilderExtensions
{
    /// <summary>
    /// Lets the silo take jobs, and registers an <see cref="IBatchRunner"/> that sends jobs to its cluster. A job runs on the container's
    /// <see cref="LnsSolver"/>, or on the keyed one that it names. Every silo of the cluster must make this call.
    /// </summary>
    public static ISiloBuilder AddWmcEvrpWorker(this ISiloBuilder silo) => silo.AddWmcEvrpWorker(_ => { });

    /// <inheritdoc cref="AddWmcEvrpWorker(ISiloBuilder)"/>
    public static ISiloBuilder AddWmcEvrpWorker(this ISiloBuilder silo, Action<WorkerOptions> configure)
    {
        ArgumentNullException.ThrowIfNull(silo);
        ArgumentNullException.ThrowIfNull(configure);
        IServiceCollection services = silo.Services;
        services.Configure(configure);
        if (services.Any(service => service.ServiceType == typeof(SolveHost)))
        {
            return silo;
        }

        if (!services.Any(service => service.ServiceType == typeof(LnsSolver) && !service.IsKeyedService))
        {
            services.AddWmcEvrp();
        }

        services.AddSerializer(serializer => serializer.AddAssembly(typeof(WorkerGrain).Assembly));
        services.AddPlacementDirector<PinnedPlacement, PinnedPlacement.Director>();
        services.TryAddSingleton<IBatchRunner>(provider => new ClusterBatchRunner(provider.GetRequiredService<IGrainFactory>()));
        services.AddSingleton(provider => new SolveHost(
            new LocalBatchRunner(name => SolverNamed(provider, name)),
            provider.GetRequiredService<IOptions<WorkerOptions>>().Value.Cores,
            TimeProvider.System,
            provider.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping));
        return silo.AddGrainDirectory(NoDirectory.Name, (_, _) => new NoDirectory());
    }

    private static LnsSolver SolverNamed(IServiceProvider services, string? name) => name is null
        ? services.GetRequiredService<LnsSolver>()
        : services.GetKeyedService<LnsSolver>(name) ?? throw new InputException("solver", $"none is named '{name}'");
}
