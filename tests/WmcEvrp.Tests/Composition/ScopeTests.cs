using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;
using WmcEvrp.Search;
using WmcEvrp.Tests.Search;

namespace WmcEvrp.Tests.Composition;

public class ScopeTests
{
    private static readonly SolveOptions TwoThreads = new() { Iterations = 100, Threads = 2 };

    [TestCase(ServiceLifetime.Transient, 4)]
    [TestCase(ServiceLifetime.Scoped, 2)]
    public void EachSolveDisposesItsPartsDependencies(ServiceLifetime lifetime, int used)
    {
        var made = new ConcurrentQueue<Dependency>();
        using ServiceProvider provider = Provider(made, lifetime);
        LnsSolver solver = provider.GetRequiredService<LnsSolver>();

        solver.Solve(Cases.Thirty, TwoThreads);
        solver.Solve(Cases.Thirty, TwoThreads);

        Assert.That(made.Count(dependency => dependency.IsUsed), Is.EqualTo(used));
        Assert.That(made.Select(dependency => (dependency.Disposals, dependency.OutlivedItsPart)), Is.All.EqualTo((1, true)));
    }

    [Test]
    public void APartThatCannotBeMadeLeavesNothingBehind()
    {
        var made = new ConcurrentQueue<Dependency>();
        bool isBroken = false;
        using ServiceProvider provider = Provider(
            made, ServiceLifetime.Transient, builder => builder.UseAcceptance(() => isBroken ? throw new IOException() : new Annealing()));
        LnsSolver solver = provider.GetRequiredService<LnsSolver>();
        made.Clear();
        isBroken = true;

        Assert.That(() => solver.Solve(Cases.Thirty, TwoThreads), Throws.TypeOf<IOException>());
        Assert.That(made.Select(dependency => (dependency.Disposals, dependency.OutlivedItsPart)), Is.EqualTo(new[] { (1, true) }));
    }

    [Test]
    public async Task ASolverBuiltFromAScopeKeepsToThatScope()
    {
        var made = new ConcurrentQueue<Dependency>();
        using ServiceProvider provider = Provider(made, ServiceLifetime.Scoped);
        await using AsyncServiceScope scope = provider.CreateAsyncScope();

        new LnsSolverBuilder().AddOperator<Needy>().Build(scope.ServiceProvider).Solve(Cases.Thirty, TwoThreads);

        Assert.That(made.Select(dependency => (dependency.IsUsed, dependency.Disposals)), Is.EqualTo(new[] { (true, 0) }));
    }

    [Test]
    public void ASolverWhosePartsNeedNoServicesOutlivesItsContainer()
    {
        var services = new ServiceCollection();
        services.AddWmcEvrp();
        ServiceProvider provider = services.BuildServiceProvider();
        LnsSolver solver = provider.GetRequiredService<LnsSolver>();
        provider.Dispose();

        Assert.That(solver.Solve(Examples.TwoSites, TwoThreads).Plan.Cost, Is.EqualTo(270));
    }

    private static ServiceProvider Provider(
        ConcurrentQueue<Dependency> made, ServiceLifetime lifetime, Action<LnsSolverBuilder>? change = null)
    {
        IServiceCollection services = new ServiceCollection().AddSingleton(made);
        services.Add(new ServiceDescriptor(typeof(Dependency), typeof(Dependency), lifetime));
        LnsSolverBuilder builder = services.AddWmcEvrp().AddOperator<Needy>();
        change?.Invoke(builder);
        return services.BuildServiceProvider(validateScopes: true);
    }

    /// <summary>It can only be disposed asynchronously, which a scope's plain Dispose refuses.</summary>
    private sealed class Dependency : IAsyncDisposable
    {
        public Dependency(ConcurrentQueue<Dependency> made) => made.Enqueue(this);

        public bool IsUsed { get; set; }

        public bool OutlivedItsPart { get; set; }

        public int Disposals { get; private set; }

        public async ValueTask DisposeAsync()
        {
            await Task.Yield();
            Disposals++;
        }
    }

    private sealed class Needy(Dependency dependency) : IRouteOperator, IDisposable
    {
        public string Name => "needy";

        public OperatorKind Kind => OperatorKind.Move;

        public void Apply(RouteEditor editor) => dependency.IsUsed = dependency.Disposals == 0;

        public void Dispose() => dependency.OutlivedItsPart = dependency.Disposals == 0;
    }
}
