using Microsoft.Extensions.DependencyInjection.Extensions;
using WmcEvrp;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Registers solvers in a container.</summary>
/// <remarks>
/// Operators and other parts that are registered under their interfaces join every solver, or with a key the solver of that name.
/// </remarks>
public static class WmcEvrpServiceCollectionExtensions
{
    /// <summary>
    /// Registers an <see cref="LnsSolver"/> as a singleton, also as <see cref="ILnsSolver"/>, and returns its builder. A second call
    /// returns the same builder.
    /// </summary>
    public static LnsSolverBuilder AddWmcEvrp(this IServiceCollection services) => Register(services, null);

    /// <summary>Registers an <see cref="LnsSolver"/> as a keyed singleton, so that one container can hold several.</summary>
    public static LnsSolverBuilder AddWmcEvrp(this IServiceCollection services, string name)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        return Register(services, name);
    }

    private static LnsSolverBuilder Register(IServiceCollection services, string? name)
    {
        ArgumentNullException.ThrowIfNull(services);
        Registration? registration = services.Where(service => service.ServiceType == typeof(Registration))
            .Select(service => (Registration)service.ImplementationInstance!).FirstOrDefault(known => known.Name == name);
        if (registration is null)
        {
            registration = new Registration(name, new LnsSolverBuilder { Registered = new RegisteredParts(services, name) });
            services.AddSingleton(registration);
            services.Add(name is null
                ? ServiceDescriptor.Singleton(provider => registration.Builder.Build(provider))
                : ServiceDescriptor.KeyedSingleton(name, (provider, _) => registration.Builder.Build(provider)));

            // A fake that is already there stays.
            services.TryAdd(name is null
                ? ServiceDescriptor.Singleton<ILnsSolver>(provider => provider.GetRequiredService<LnsSolver>())
                : ServiceDescriptor.KeyedSingleton<ILnsSolver>(name, (provider, _) => provider.GetRequiredKeyedService<LnsSolver>(name)));
        }

        return registration.Builder;
    }

    private sealed record Registration(string? Name, LnsSolverBuilder Builder);
}
