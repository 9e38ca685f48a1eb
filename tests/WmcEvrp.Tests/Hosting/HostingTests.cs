using System.Text;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;
using WmcEvrp.Search;

namespace WmcEvrp.Tests.Hosting;

public class HostingTests
{
    [Test]
    [SetCulture("de-DE")]
    public async Task EveryKeyIsBound()
    {
        using IHost host = HostOf("""
            {
              "TimeLimit": 2.5, "iterations": 1e3, "StallIterations": 40, "TargetCost": 12.5, "Seed": -3, "Threads": "2", "ServeMost": true,
              "KeepProgressPlans": true, "Preset": "article", "With": "tail-swap, turn-round", "Without": ["2-opt"]
            }
            """);
        await host.StartAsync();

        Assert.That(host.Services.GetRequiredService<IOptions<SolveOptions>>().Value, Is.EqualTo(new SolveOptions
        {
            TimeLimit = TimeSpan.FromSeconds(2.5),
            Iterations = 1000,
            StallIterations = 40,
            TargetCost = 12.5,
            Seed = -3,
            Threads = 2,
            ServeMost = true,
            KeepProgressPlans = true,
        }));
        Assert.That(
            host.Services.GetRequiredService<LnsSolver>().OperatorNames,
            Is.EquivalentTo(LnsSolver.Article.OperatorNames.Except(["2-opt"]).Concat(["tail-swap", "turn-round"])));
    }

    [Test]
    public void AReliabilityAndItsSpreadAreBound()
    {
        using IHost host = HostOf("""{ "Reliability": 0.99, "spread": "0.2" }""");

        Assert.That(
            host.Services.GetRequiredService<IOptions<SolveOptions>>().Value,
            Is.EqualTo(new SolveOptions { Reliability = 0.99, Spread = 0.2 }));
    }

    [TestCase("10", 10)]
    [TestCase("\" 00:01:30.5\"", 90.5)]
    [TestCase("\"1.00:00:00\"", 86_400)]
    [TestCase("\"\"", null)]
    [TestCase("null", null)]
    public void ATimeLimitIsSecondsOrAWholeTime(string value, double? seconds)
    {
        using IHost host = HostOf($$"""{ "TimeLimit": {{value}} }""");

        Assert.That(host.Services.GetRequiredService<IOptions<SolveOptions>>().Value.TimeLimit?.TotalSeconds, Is.EqualTo(seconds));
    }

    [Test]
    public void ASolveWithNoOptionsTakesItsSolversLatest()
    {
        using IHost host = HostOf(
            """{ "Iterations": 20 }""", builder => builder.Services.AddWmcEvrp("night", builder.Configuration.GetSection("Night")));
        var configuration = (IConfigurationRoot)host.Services.GetRequiredService<IConfiguration>();
        ILnsSolver day = host.Services.GetRequiredService<ILnsSolver>();
        ILnsSolver night = host.Services.GetRequiredKeyedService<ILnsSolver>("night");
        configuration["Night:Iterations"] = "30";
        Assert.That((Iterations(day), Iterations(night)), Is.EqualTo((20, 30)));

        configuration["Day:Iterations"] = "25";
        configuration.Reload();

        Assert.That((Iterations(day), Iterations(day, new() { Iterations = 5 })), Is.EqualTo((25, 5)));

        static long Iterations(ILnsSolver solver, SolveOptions? options = null) => solver.Solve(Examples.TwoSites, options).Iterations;
    }

    [TestCase("""{ "TimeLimt": 1 }""", "configuration Day:TimeLimt: the key is unknown; known here: TimeLimit,")]
    [TestCase("""{ "TimeLimit": "1:30" }""", "configuration Day:TimeLimit: \"1:30\" is not seconds")]
    [TestCase("""{ "TimeLimit": "25:00:00" }""", "configuration Day:TimeLimit: \"25:00:00\" is not seconds")]
    [TestCase("""{ "TimeLimit": "2,5" }""", "configuration Day:TimeLimit: \"2,5\" is not seconds")]
    [TestCase("""{ "TimeLimit": 1e300 }""", "configuration Day:TimeLimit: \"1e300\" is not seconds")]
    [TestCase("""{ "TimeLimit": -1 }""", "configuration Day:TimeLimit: it must not be negative")]
    [TestCase("""{ "Reliability": 99 }""", "configuration Day:Reliability: it must be from 0 to 0.9999")]
    [TestCase("""{ "Threads": 0 }""", "configuration Day:Threads: it must be from 1")]
    [TestCase("""{ "Threads": [1] }""", "configuration Day:Threads: it must be one value")]
    [TestCase("""{ "Seed": 1.5 }""", "configuration Day:Seed: \"1.5\" is not a whole number")]
    [TestCase("""{ "ServeMost": "yes" }""", "configuration Day:ServeMost: \"yes\" is not true or false")]
    [TestCase("""{ "Preset": 1 }""", "configuration Day:Preset: \"1\" is not one of Default, Article")]
    [TestCase("""{ "Without": ["3-opt"] }""", "solver: it has no operator named '3-opt'")]
    [TestCase("5", "configuration Day: it must hold keys")]
    public async Task ABadSectionEndsTheStart(string section, string message) =>
        await Assert.ThatAsync(() => Start(section), Throws.TypeOf<InputException>().With.Message.StartWith(message));

    [Test]
    public async Task ASolverThatIsRegisteredLaterAndLacksAServiceEndsTheStart() => await Assert.ThatAsync(
        () => Start("{}", builder => builder.Services.AddWmcEvrp("late").AddStopCondition<Needy>()),
        Throws.TypeOf<InputException>().With.Message.StartWith("solver 'late': ").And.Message.Contain(nameof(Uri)));

    private static async Task Start(string section, Action<HostApplicationBuilder>? change = null)
    {
        using IHost host = HostOf(section, change);
        await host.StartAsync();
    }

    private static IHost HostOf(string section, Action<HostApplicationBuilder>? change = null)
    {
        using var json = new MemoryStream(Encoding.UTF8.GetBytes($$"""{ "Day": {{section}} }"""));
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(null);

        // A stream can be read only once, and a test reloads.
        builder.Configuration.AddInMemoryCollection(new ConfigurationBuilder().AddJsonStream(json).Build().AsEnumerable());
        builder.Services.AddWmcEvrp(builder.Configuration.GetSection("Day"));
        change?.Invoke(builder);
        return builder.Build();
    }

    private sealed class Needy(Uri address) : IStopCondition
    {
        public bool ShouldStop(in SearchStatus status) => address.IsFile;
    }
}
