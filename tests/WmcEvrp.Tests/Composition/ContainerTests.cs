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

    private static ServiceProvider Provider(Action<IServiceCollection> register)
    {
        var services = new ServiceCollection();
        register(services);
        return services.BuildServiceProvider(new ServiceProviderOptions { ValidateOnBuild = true, ValidateScopes = true });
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
