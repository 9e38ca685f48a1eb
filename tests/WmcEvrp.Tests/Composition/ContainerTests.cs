using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using WmcEvrp.Charging;
using WmcEvrp.Search;
using WmcEvrp.Tests.Search;

namespace WmcEvrp.Tests.Composition;

public class ContainerTests
{
    private static readonly SolveOptions Short = new() { Iterations = 300 };

    [Test]
    public void ThePlainRegistrationIsOneSolverLikeTheDefault()
    {
        using ServiceProvider provider = Provider(services => services.AddWmcEvrp());
        LnsSolver solver = provider.GetRequiredService<LnsSolver>();

        Assert.That(provider.GetRequiredService<LnsSolver>(), Is.SameAs(solver));
        Assert.That(solver.Solve(Cases.Thirty, Short).Plan.Text(), Is.EqualTo(LnsSolver.Default.Solve(Cases.Thirty, Short).Plan.Text()));
    }

    [Test]
    public void EveryKindOfPartGetsItsDependencies()
    {
        var roles = new HashSet<string>();
        using ServiceProvider provider = Provider(services => services.AddSingleton(roles).AddWmcEvrp()
            .AddOperator<Everything>().UseChargingPlanner<Everything>().UseAcceptance<Everything>().UseSelector<Everything>()
            .AddStopCondition<Everything>());

        provider.GetRequiredService<LnsSolver>().Solve(Examples.TwoSites, Short);

        Assert.That(roles, Is.EquivalentTo(new[] { "operator", "planner", "acceptance", "choose", "learn", "stop" }));
    }

    [Test]
    public void NamedSolversAreIndependentAndASecondCallAddsToTheFirst()
    {
        using ServiceProvider provider = Provider(services =>
        {
            services.AddSingleton(new HashSet<string>());
            services.AddWmcEvrp("published").UsePreset(Preset.Article);
            services.AddWmcEvrp("mine").AddOperator<Everything>();
            services.AddWmcEvrp();
            services.AddWmcEvrp("published").ReplaceOperator<Everything>("2-opt");
        });

        Assert.That(provider.GetServices<LnsSolver>().Single().OperatorNames, Is.EqualTo(LnsSolver.Default.OperatorNames));
        Assert.That(Names("mine"), Is.EquivalentTo(LnsSolver.Default.OperatorNames.Append("everything")));
        Assert.That(Names("published"), Is.EquivalentTo(LnsSolver.Article.OperatorNames.Except(["2-opt"]).Append("everything")));

        IReadOnlyList<string> Names(string key) => provider.GetRequiredKeyedService<LnsSolver>(key).OperatorNames;
    }

    [Test]
    public void TheClockComesFromTheContainer()
    {
        var clock = new FakeTimeProvider { AutoAdvanceAmount = TimeSpan.FromHours(1) };
        using ServiceProvider provider = Provider(services => services.AddSingleton<TimeProvider>(clock).AddWmcEvrp());

        SolveResult result = provider.GetRequiredService<LnsSolver>().Solve(Cases.Thirty, Short with { TimeLimit = TimeSpan.FromHours(2) });

        Assert.That(result.StopReason, Is.EqualTo(StopReason.TimeLimit));
    }

    [Test]
    public void FaultsShowWhenTheSolverIsResolved()
    {
        using ServiceProvider provider = Provider(services =>
        {
            services.AddWmcEvrp("unknown").RemoveOperator("3-opt");
            services.AddWmcEvrp("needy").UseChargingPlanner<Everything>();
        });

        Assert.That(() => provider.GetKeyedService<LnsSolver>("unknown"), Throws.TypeOf<InputException>().With.Message.Contain("3-opt"));
        Assert.That(() => provider.GetKeyedService<LnsSolver>("needy"), Throws.Exception.With.Message.Contain(nameof(Everything)));
    }

    [Test]
    public void PartsThatAreRegisteredDirectlyAreUsed([Values] ServiceLifetime lifetime, [Values] bool byFactory)
    {
        var roles = new HashSet<string>();
        Type[] kinds =
            [typeof(IRouteOperator), typeof(IChargingPlanner), typeof(IAcceptance), typeof(IOperatorSelector), typeof(IStopCondition)];
        using ServiceProvider provider = Provider(services =>
        {
            services.AddSingleton(roles).AddWmcEvrp();
            Array.ForEach(kinds, kind => services.Add(
                byFactory ? new(kind, _ => new Everything(roles), lifetime) : new ServiceDescriptor(kind, typeof(Everything), lifetime)));
        });

        provider.GetRequiredService<ILnsSolver>().Solve(Examples.TwoSites, Short);

        Assert.That(roles, Is.EquivalentTo(new[] { "operator", "planner", "acceptance", "choose", "learn", "stop" }));
    }

    [Test]
    public void AKeyPicksTheSolverAndTheBuilderHasTheLastWord()
    {
        var single = new FakeOperator("single", OperatorKind.Move, _ => { });
        using ServiceProvider provider = Provider(services =>
        {
            services.AddSingleton(new HashSet<string>()).AddKeyedTransient<IRouteOperator, Everything>("mine");
            services.AddSingleton<IRouteOperator>(single).AddSingleton<IAcceptance>(new Annealing());
            services.AddWmcEvrp().AddOperator(() => single).UseAcceptance<ImprovingOnly>();
            services.AddWmcEvrp("mine").RemoveOperator("single").UseAcceptance<ImprovingOnly>();
        });

        Assert.That(provider.GetRequiredService<LnsSolver>().OperatorNames, Is.EqualTo(LnsSolver.Default.OperatorNames.Append("single")));
        Assert.That(
            provider.GetRequiredKeyedService<LnsSolver>("mine").OperatorNames,
            Is.EqualTo(LnsSolver.Default.OperatorNames.Append("everything")));
    }

    [TestCase(typeof(IRouteOperator), "AddOperator")]
    [TestCase(typeof(IAcceptance), "UseAcceptance")]
    [TestCase(typeof(IOperatorSelector), "UseSelector")]
    [TestCase(typeof(IStopCondition), "AddStopCondition")]
    public void ASingleObjectIsRefusedWithTheWayOut(Type kind, string method)
    {
        var single = new Everything([]);
        foreach (ServiceDescriptor service in new[] { new ServiceDescriptor(kind, single), ServiceDescriptor.Transient(kind, _ => single) })
        {
            using ServiceProvider provider = Provider(services => services.Add(service), services => services.AddWmcEvrp());

            Assert.That(() => provider.GetService<LnsSolver>(), Throws.TypeOf<InputException>().With.Message.EndWith(method));
        }
    }

    [Test]
    public void ThreadsTakeTurnsAtASinglePlanner()
    {
        var inner = new IncrementalChargingPlanner();
        int inside = 0;
        var counts = new HashSet<int>();
        var planner = new FakePlanner(editor =>
        {
            counts.Add(Interlocked.Increment(ref inside));
            inner.Plan(editor);
            Interlocked.Decrement(ref inside);
        });
        using ServiceProvider provider = Provider(services => services.AddSingleton<IChargingPlanner>(planner).AddWmcEvrp());

        Cases.AssertValid(Cases.Thirty, provider.GetRequiredService<LnsSolver>().Solve(Cases.Thirty, Short with { Threads = 3 }).Plan);
        Assert.That(counts, Is.EqualTo(new[] { 1 }));
    }

    [Test]
    public async Task TheInterfaceIsTheSolverUnlessThereIsAFake([Values] bool isFakeFirst)
    {
        Action<IServiceCollection>[] steps = [services => services.AddWmcEvrp(), services => services.AddSingleton<ILnsSolver, Fake>()];
        using ServiceProvider faked = Provider(isFakeFirst ? [steps[1], steps[0]] : steps);
        using ServiceProvider real = Provider(services => services.AddWmcEvrp("named"));

        Assert.That((await faked.GetRequiredService<ILnsSolver>().SolveAsync(Cases.Thirty)).Plan, Is.SameAs(Examples.TwoSitesPlan));
        Assert.That(real.GetRequiredKeyedService<ILnsSolver>("named"), Is.SameAs(real.GetRequiredKeyedService<LnsSolver>("named")));
    }

    private static ServiceProvider Provider(params Action<IServiceCollection>[] steps)
    {
        var services = new ServiceCollection();
        Array.ForEach(steps, register => register(services));
        return services.BuildServiceProvider(new ServiceProviderOptions { ValidateOnBuild = true, ValidateScopes = true });
    }

    private sealed class Fake : ILnsSolver
    {
        public SolveResult Solve(Instance instance, SolveOptions? options = null, CancellationToken cancellationToken = default) =>
            new() { Plan = Examples.TwoSitesPlan };
    }

    /// <summary>A part of every kind, which notes the roles that it is called in.</summary>
    private sealed class Everything(HashSet<string> roles)
        : IRouteOperator, IChargingPlanner, IAcceptance, IOperatorSelector, IStopCondition
    {
        public string Name => "everything";

        public OperatorKind Kind => OperatorKind.Move;

        public void Apply(RouteEditor editor) => roles.Add("operator");

        public void Plan(ChargingEditor editor) => roles.Add("planner");

        public double Threshold(in SearchStatus status, SearchRandom random) => Noted("acceptance", status.CurrentCost);

        public int Choose(ReadOnlySpan<double> weights, SearchRandom random) => Noted("choose", random.Next(weights.Length));

        public void Learn(int choice, Outcome outcome) => roles.Add("learn");

        public bool ShouldStop(in SearchStatus status) => Noted("stop", false);

        private T Noted<T>(string role, T answer)
        {
            roles.Add(role);
            return answer;
        }
    }
}
