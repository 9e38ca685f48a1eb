using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;
using WmcEvrp;
using WmcEvrp.Hosting;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Registers solvers that a host configures, and checks when it starts.</summary>
public static class WmcEvrpHostingExtensions
{
    /// <summary>
    /// Registers a solver, and has every solver checked on start. The section gives its preset and operators, and the
    /// <see cref="IOptions{TOptions}"/> of <see cref="SolveOptions"/>, which a solve uses when it is given none.
    /// </summary>
    /// <exception cref="InputException">The section names an unknown preset.</exception>
    public static LnsSolverBuilder AddWmcEvrp(this IServiceCollection services, IConfiguration section)
    {
        ArgumentNullException.ThrowIfNull(section);
        return Configure(services.AddWmcEvrp(), services, new SolverSection(Options.Options.DefaultName, section));
    }

    /// <summary>Does the same for a keyed solver, whose options have its name.</summary>
    /// <inheritdoc cref="AddWmcEvrp(IServiceCollection, IConfiguration)"/>
    public static LnsSolverBuilder AddWmcEvrp(this IServiceCollection services, string name, IConfiguration section)
    {
        ArgumentNullException.ThrowIfNull(section);
        return Configure(services.AddWmcEvrp(name), services, new SolverSection(name, section));
    }

    /// <summary>
    /// Builds every solver of the container when the host starts, before any hosted service, whether it is registered before or after this
    /// call. A broken one ends the start with an <see cref="InputException"/>.
    /// </summary>
    public static IServiceCollection ValidateWmcEvrpOnStart(this IServiceCollection services)
    {
        ArgumentNullException.ThrowIfNull(services);
        if (!services.Any(service => service.ServiceType == typeof(IValidateOptions<StartCheck.Trigger>)))
        {
            services.AddSingleton<IValidateOptions<StartCheck.Trigger>>(provider => new StartCheck(services, provider));
            services.AddOptions<StartCheck.Trigger>().ValidateOnStart();
        }

        return services;
    }

    private static LnsSolverBuilder Configure(LnsSolverBuilder builder, IServiceCollection services, SolverSection section)
    {
        services.ValidateWmcEvrpOnStart();
        services.AddSingleton(section);
        services.TryAddTransient<IOptionsFactory<SolveOptions>, SolveOptionsFactory>();
        services.AddSingleton<IOptionsChangeTokenSource<SolveOptions>>(
            new ConfigurationChangeTokenSource<SolveOptions>(section.Name, section.Configuration));
        section.Compose(builder);
        return builder.UseDefaultOptions(provider => provider.GetRequiredService<IOptionsMonitor<SolveOptions>>().Get(section.Name));
    }
}
