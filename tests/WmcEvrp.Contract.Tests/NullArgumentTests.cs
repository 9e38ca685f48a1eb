using System.Reflection;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using WmcEvrp.Batches;
using WmcEvrp.Charging;
using WmcEvrp.Distributed;
using WmcEvrp.Exact;
using WmcEvrp.Formats;
using WmcEvrp.Json;
using WmcEvrp.Reports;
using WmcEvrp.Search;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Contract.Tests;

public class NullArgumentTests
{
    /// <summary>Only the search calls its parts, and it passes no null.</summary>
    private static readonly Type[] SearchOwned = [typeof(RouteEditor), typeof(ChargingEditor), typeof(SearchRandom)];

    private static IEnumerable<TestCaseData> PlansWithANull =>
    [
        new TestCaseData(TwoSitesPlan with { Routes = null! }).SetArgDisplayNames("routes"),
        new TestCaseData(TwoSitesPlan with { Routes = [new() { Stops = null! }] }).SetArgDisplayNames("stops"),
        new TestCaseData(TwoSitesPlan with { Chargers = [null!] }).SetArgDisplayNames("charger"),
        new TestCaseData(new Plan { Status = PlanStatus.Unknown, Reasons = null! }).SetArgDisplayNames("reasons"),
    ];

    [Test]
    public async Task EveryMethodNamesAnArgumentThatIsNull()
    {
        using var folder = new ScratchFolder();
        object[] samples = await Samples(folder);
        var nullability = new NullabilityInfoContext();
        (MethodBase Method, ParameterInfo Null)[] calls =
        [
            .. from method in Libraries.Members.OfType<MethodBase>()
               where method is ConstructorInfo or { IsSpecialName: false, IsAbstract: false }
               where method.DeclaringType != typeof(IRouteRule)
               let parameters = method.GetParameters()
               where !parameters.Any(parameter => SearchOwned.Contains(parameter.ParameterType))
               from parameter in parameters
               where !parameter.ParameterType.IsValueType && !parameter.IsOut
               where nullability.Create(parameter).WriteState == NullabilityState.NotNull
               where method.Name != nameof(Equals)
               select (method, parameter),
        ];

        Assert.That(calls, Has.Length.GreaterThan(100));
        Assert.That(
            calls.Where(call => NameRefused(call.Method, call.Null, samples) != call.Null.Name)
                .Select(call => $"{call.Null.Name} of {Libraries.NameOf(call.Method)}"),
            Is.Empty);
        Assert.That(folder.FileNames, Is.Empty);
    }

    [TestCaseSource(nameof(PlansWithANull))]
    public void APlanWithANullInItIsBadInput(Plan plan)
    {
        Assert.That(() => PlanChecker.Check(TwoSites, plan), Throws.TypeOf<InputException>());
        Assert.That(() => PlanFile.Write(Stream.Null, plan, TwoSites), Throws.TypeOf<InputException>());
    }

    private static string? NameRefused(MethodBase method, ParameterInfo missing, object[] samples)
    {
        object?[] arguments =
            [.. method.GetParameters().Select(parameter => parameter.Position == missing.Position ? null : Of(parameter.ParameterType))];
        try
        {
            // The only type arguments here are those of operators.
            _ = method is ConstructorInfo constructor
                ? constructor.Invoke(arguments)
                : (method.IsGenericMethod ? ((MethodInfo)method).MakeGenericMethod(typeof(IRouteOperator)) : method)
                    .Invoke(method.IsStatic ? null : Of(method.DeclaringType!), arguments);
            return null;
        }
        catch (TargetInvocationException fault)
        {
            return (fault.InnerException as ArgumentNullException)?.ParamName;
        }

        object? Of(Type type) => type.IsByRef ? null
            : type.IsValueType ? Activator.CreateInstance(type)
            : samples.FirstOrDefault(type.IsInstanceOfType) ?? throw new InvalidOperationException($"Add a sample of {type}.");
    }

    /// <summary>A good value of each type that a public method takes or belongs to.</summary>
    private static async Task<object[]> Samples(ScratchFolder folder)
    {
        HostApplicationBuilder host = Host.CreateEmptyApplicationBuilder(null);
        ISiloBuilder silo = null!;
        host.UseOrleans(builder => silo = builder);
        return
        [
            folder.PathOf("file"), Stream.Null, TextWriter.Null, new IOException(), silo, host.Services, host.Configuration,
            new ServiceCollection().BuildServiceProvider(), TwoSites, TwoSitesPlan, TwoSitesPlan.Routes, new double[] { 1 },
            new SolveOptions(), new ExactOptions(), new ReadOptions(), new ReportOptions(), LnsSolver.Default, ExactSolver.Default,
            StressTest.Run(TwoSites, TwoSitesPlan, new() { Days = 1 }), new StressOptions(),
            new ReadResult { Instance = TwoSites, Format = InputFormat.InstanceJson }, new[] { ChargingMeans.Both },
            new LnsSolverBuilder(), new ExactChargingPlanner(), new LocalBatchRunner(),
            RestOfDay.At(TwoSites, TwoSitesPlan, 0), new DayChanges(),
            new ClusterBatchRunner(DispatchProxy.Create<IGrainFactory, NoCluster>()),
            await new Sweep { Instances = [TwoSites], Options = new() { Iterations = 1 } }.RunAsync(),
            new Func<IRouteOperator>(() => throw new NotSupportedException()), new Action<WorkerOptions>(_ => { }),
            new Func<IRouteRule>(() => throw new NotSupportedException()), new TestSearch(TwoSites, TwoSitesPlan), new TestSearchOptions(),
            new Func<IChargingPlanner>(() => throw new NotSupportedException()),
            new ModelJsonConverter(), typeof(Instance), System.Text.Json.JsonSerializerOptions.Default,
        ];
    }

    public class NoCluster : DispatchProxy
    {
        protected override object? Invoke(MethodInfo? targetMethod, object?[]? args) => throw new NotSupportedException();
    }
}
