using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace WmcEvrp.Hosting;

/// <summary>Builds every solver and reads its options. It is a validator of options, since a host runs those before its services.</summary>
internal sealed class StartCheck(IServiceCollection services, IServiceProvider provider) : IValidateOptions<StartCheck.Trigger>
{
    public ValidateOptionsResult Validate(string? name, Trigger options)
    {
        foreach (SolverSection section in provider.GetServices<SolverSection>())
        {
            provider.GetRequiredService<IOptionsMonitor<SolveOptions>>().Get(section.Name);
        }

        foreach (object? key in services.Where(service => service.ServiceType == typeof(LnsSolver)).Select(service => service.ServiceKey))
        {
            Build(key);
        }

        return ValidateOptionsResult.Success;
    }

    private void Build(object? key)
    {
        using IServiceScope scope = provider.CreateScope();
        try
        {
            _ = key is null ? scope.ServiceProvider.GetService<LnsSolver>() : scope.ServiceProvider.GetKeyedService<LnsSolver>(key);
        }
        catch (Exception fault) when (fault is InputException or InvalidOperationException)
        {
            throw new InputException(key is null ? "solver" : $"solver '{key}'", (fault as InputException)?.Cause ?? fault.Message, fault);
        }
    }

    /// <summary>Options that exist only to be validated.</summary>
    internal sealed class Trigger;
}
