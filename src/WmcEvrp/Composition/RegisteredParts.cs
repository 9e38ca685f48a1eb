using Microsoft.Extensions.DependencyInjection;
using WmcEvrp.Charging;
using WmcEvrp.Search;

namespace WmcEvrp;

/// <summary>
/// Takes the parts that are registered directly in a container into a solver: those with no key, and those whose key is its name. A
/// registration says how to make a part, and each thread makes its own whatever the lifetime, since parts keep buffers without locks.
/// </summary>
internal sealed class RegisteredParts(IServiceCollection services, string? name)
{
    public void AddTo(SolverConfiguration config)
    {
        foreach (ServiceDescriptor service in Of<IRouteOperator>())
        {
            config.Add(OperatorOf(service, config));
        }

        foreach (ServiceDescriptor service in Of<IRouteRule>())
        {
            config.AddRule(Factory(service, config, (IRouteRule single) => throw Refusal(single, "AddRule")));
        }

        config.StopConditions.AddRange(Of<IStopCondition>().Select(
            service => Factory(service, config, (IStopCondition single) => throw Refusal(single, "AddStopCondition"))));
        config.Acceptance = Last(config, (IAcceptance single) => throw Refusal(single, "UseAcceptance")) ?? config.Acceptance;
        config.Selector = Last(config, (IOperatorSelector single) => throw Refusal(single, "UseSelector")) ?? config.Selector;

        // A planner also works on its own, which is a fair reason to register a single one.
        config.Planner = Last(config, (IChargingPlanner single) => new SharedPlanner(single)) ?? config.Planner;
    }

    private static OperatorEntry OperatorOf(ServiceDescriptor service, SolverConfiguration config)
    {
        // A single operator is refused only when it is made, since the builder may yet replace or remove it.
        OperatorEntry entry = SingleObject(service, config) is IRouteOperator single
            ? new OperatorEntry(single, _ => throw Refusal(single, "AddOperator"), 1)
            : config.EntryOf(scope => (IRouteOperator)Create(service, scope), 1);
        entry.IsRegistered = true;
        return entry;
    }

    /// <summary>The registration is not looked into until a part is needed, since the builder may yet replace it.</summary>
    private static Func<PartScope, T> Factory<T>(ServiceDescriptor service, SolverConfiguration config, Func<T, T> share)
    {
        var shared = new Lazy<object?>(() => SingleObject(service, config));
        return scope => shared.Value is T single ? share(single) : (T)Create(service, scope);
    }

    /// <summary>The one object that a registration always gives, or <see langword="null"/> where it can make new ones.</summary>
    private static object? SingleObject(ServiceDescriptor service, SolverConfiguration config)
    {
        if ((service.IsKeyedService ? service.KeyedImplementationInstance : service.ImplementationInstance) is { } instance)
        {
            return instance;
        }

        using var scope = new PartScope(config.Services);
        object first = Create(service, scope);
        object second = Create(service, scope);
        if (ReferenceEquals(first, second))
        {
            return first;
        }

        scope.Own(first);
        scope.Own(second);
        return null;
    }

    private static object Create(ServiceDescriptor service, PartScope scope) =>
        (service.IsKeyedService ? service.KeyedImplementationType : service.ImplementationType) is { } type
            ? ActivatorUtilities.CreateInstance(scope.Services, type)
            : service.IsKeyedService ? service.KeyedImplementationFactory!(scope.Services, service.ServiceKey)
            : service.ImplementationFactory!(scope.Services);

    private static InputException Refusal(object single, string method) => SolverConfiguration.Fault(
        $"{single.GetType().Name} is registered in the container as a single object, but each search thread needs its own; "
        + $"register its type, or give it to the builder's {method}");

    private Func<PartScope, T>? Last<T>(SolverConfiguration config, Func<T, T> share) =>
        Of<T>().LastOrDefault() is { } service ? Factory(service, config, share) : null;

    /// <summary>The solver's own come last, and so win where there can be only one.</summary>
    private IEnumerable<ServiceDescriptor> Of<T>() => services
        .Where(service => service.ServiceType == typeof(T) && (!service.IsKeyedService || service.ServiceKey!.Equals(name)))
        .OrderBy(service => service.IsKeyedService);

    /// <summary>Lets threads take turns at a planner, which stays the container's to dispose.</summary>
    private sealed class SharedPlanner(IChargingPlanner planner) : IChargingPlanner
    {
        public void Plan(ChargingEditor editor)
        {
            lock (planner)
            {
                planner.Plan(editor);
            }
        }
    }
}
