using Microsoft.Extensions.DependencyInjection;

namespace WmcEvrp;

/// <summary>
/// Owns the parts of one solve, and the container's scope that their dependencies come from. The scope is opened only if a part asks for
/// a service.
/// </summary>
internal sealed class PartScope(IServiceProvider services) : IDisposable
{
    private readonly Stack<object> _owned = new();

    public IServiceProvider Services => field ??= Open();

    /// <summary>Makes a part, which lives until the scope is disposed.</summary>
    public T Make<T>(Func<PartScope, T> create)
        where T : class => Own(create(this) ?? throw SolverConfiguration.Fault($"the factory of its {typeof(T).Name} returned null"));

    public T Own<T>(T part)
        where T : class
    {
        if (part is IDisposable or IAsyncDisposable)
        {
            _owned.Push(part);
        }

        return part;
    }

    /// <summary>Disposes the newest first, so that a part goes before its dependencies. One that throws does not keep the rest.</summary>
    public void Dispose()
    {
        try
        {
            while (_owned.TryPop(out object? owned))
            {
                Release(owned);
            }
        }
        finally
        {
            if (_owned.Count > 0)
            {
                Dispose();
            }
        }
    }

    private static void Release(object owned)
    {
        // A scope's own Dispose refuses a service that can only be disposed asynchronously.
        if (owned is IDisposable disposable and not AsyncServiceScope)
        {
            disposable.Dispose();
            return;
        }

        // A continuation that came back to this thread would wait for ever.
        SynchronizationContext? context = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(null);
        try
        {
            ((IAsyncDisposable)owned).DisposeAsync().AsTask().GetAwaiter().GetResult();
        }
        finally
        {
            SynchronizationContext.SetSynchronizationContext(context);
        }
    }

    private IServiceProvider Open()
    {
        // A caller who builds a solver from a scope means that scope's services. The container's root is a scope too, and makes the others.
        IServiceScopeFactory? scopes = services.GetService<IServiceScopeFactory>();
        if (scopes is null || (services is IServiceScope && !ReferenceEquals(services, scopes)))
        {
            return services;
        }

        AsyncServiceScope scope = scopes.CreateAsyncScope();
        _owned.Push(scope);
        return scope.ServiceProvider;
    }
}
