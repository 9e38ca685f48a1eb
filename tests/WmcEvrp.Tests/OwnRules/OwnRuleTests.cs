using System.Text;
using System.Text.Json;
using Microsoft.Extensions.DependencyInjection;
using WmcEvrp.Batches;
using WmcEvrp.Generation;
using WmcEvrp.Json;
using WmcEvrp.Tests.Search;
using static WmcEvrp.Tests.OwnRules.TestRules;
using static WmcEvrp.Tests.Search.Cases;

namespace WmcEvrp.Tests.OwnRules;

public class OwnRuleTests
{
    private static readonly SolveOptions Short = new() { Iterations = 1000 };
    private static readonly Instance Line = Plane((10, 0), (20, 0), (30, 0));

    private static Instance OneVan => Line with { Vehicle = Line.Vehicle with { Available = 1 } };

    private static LnsSolver Tolled => SolverWith(() => new FakeRule("Road toll", route => 2 * route.Length, isCost: true));

    [Test]
    public void FirstRoutesKeepARuleAndAreAsGoodAsUnderTheBuiltInOne()
    {
        Instance counted = Shareable.Demand(1, [.. Enumerable.Range(1, 250)]).Limit(capacity: 8);
        var options = new SolveOptions { Iterations = 1 };

        Plan plan = SolverWith(() => new FewStops(8)).Solve(counted.Limit(), options).Plan;

        AssertValid(counted, plan);
        Assert.That(plan.Cost, Is.EqualTo(LnsSolver.Default.Solve(counted, options).Plan.Cost).Within(1).Percent);
    }

    [Test]
    public void ThreadsThatShareTheRoutesKeepRulesAndCountCosts()
    {
        double announced = 0;
        var options = new SolveOptions { Iterations = 1500, Threads = 2, Progress = new FakeProgress(news => announced = news.Cost) };

        Plan plan = SolverWith(Parity, Waiting).Solve(Shareable, options).Plan;

        Assert.That(plan.Routes.Select(route => Mixed(route.Stops)), Is.Not.Empty.And.All.Zero);
        Assert.That(announced, Is.EqualTo(plan.Cost).Within(1e-4));
    }

    /// <summary>With windows, dear vehicles call for shedding, and free ones for recombination.</summary>
    [Test]
    public void LongRoundsKeepRulesAndCountCosts([Values(0, 1e5)] double fixedCost)
    {
        Instance instance = new UniformFamily { Sites = 50, Vehicle = new() { FixedCost = fixedCost } }.Generate(1)
            .WithSite(0, depot => depot with { Latest = 1e4 });
        double announced = 0;
        var options = new SolveOptions { Iterations = 30_000, Progress = new FakeProgress(news => announced = news.Cost) };

        Plan plan = SolverWith(() => new FewStops(7), () => new Descents(20)).Solve(instance, options).Plan;

        Assert.That(plan.Routes.Select(route => route.Stops.Count), Is.Not.Empty.And.All.AtMost(7));
        Assert.That(announced, Is.EqualTo(plan.Cost).Within(1e-6));
    }

    [Test]
    public void ARuleThatOnlyMoreStopsCanMendIsKept()
    {
        Instance instance = new UniformFamily { Sites = 40, Vehicle = new() { Capacity = 20 } }.Generate(1);
        LnsSolver solver = SolverWith(() => new FakeRule("pairs", route => Alone(route.Stops.ToArray())));

        Plan plan = solver.Solve(instance, new() { Iterations = 5000 }).Plan;

        Assert.That(plan.Routes.Select(route => Alone([.. route.Stops])), Is.Not.Empty.And.All.Zero);

        static int Alone(int[] stops) => stops.Count(stop => stop <= 10 && !stops.Contains(11 - stop));
    }

    [Test]
    public void ACostIsAPartOfThePlanThroughFilesAndChecks()
    {
        Plan plan = Tolled.Solve(Line, Short).Plan;
        using var file = new MemoryStream();
        PlanFile.Write(file, plan, Line);
        Plan read = PlanFile.Read(new MemoryStream(file.ToArray()));
        Plan sent = JsonSerializer.Deserialize<Plan>(JsonSerializer.Serialize(plan))!;
        Plan forged = read with { Cost = 1060, RuleCosts = new Dictionary<string, double> { ["Road toll"] = 0 } };

        Assert.That((plan.Cost, plan.Schedule!.Cost.Rules), Is.EqualTo((1180.0, 120.0)));
        Assert.That(new[] { plan, read, sent }.Select(each => each.RuleCosts["Road toll"]), Is.All.EqualTo(120));
        Assert.That(sent.Schedule!.Cost, Is.EqualTo(plan.Schedule.Cost));
        Assert.That(PlanChecker.Check(Line, read).IsValid && Tolled.Check(Line, read).IsValid && PlanChecker.Check(Line, forged).IsValid);
        Assert.That(Tolled.Check(Line, forged).Violations.Single().Rule, Is.EqualTo(Rule.Cost));
        Assert.That((plan with { Routes = Routes("1|2 3").Routes }).RuleCosts, Is.Empty);
    }

    [TestCase("{\"toll\": -1}")]
    [TestCase("{\"toll\": \"dear\"}")]
    [TestCase("[1]")]
    public void AStatedCostThatNoRuleCouldGiveIsBadInput(string costs)
    {
        string text = $$"""{"format": "wmc-evrp/plan/1", "routes": [{"stops": [1]}], "ruleCosts": {{costs}}}""";

        Assert.That(
            () => PlanFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(text))),
            Throws.TypeOf<InputException>().With.Message.Contains("ruleCosts"));
    }

    [Test]
    public void TheTargetAndReportedPlansIncludeACost()
    {
        List<SolveProgress> reports = [];
        SolveOptions options = Short with { TargetCost = 1100, KeepProgressPlans = true, Progress = new FakeProgress(reports.Add) };

        Assert.That(Tolled.Solve(Line, options).StopReason, Is.EqualTo(StopReason.Iterations));
        Assert.That(reports[^1].GetPlan().Cost, Is.EqualTo(1180));
        Assert.That(Tolled.Solve(Line, options with { TargetCost = 1180 }).StopReason, Is.EqualTo(StopReason.TargetCost));
    }

    [Test]
    public void AWarmStartIsPricedAndMustKeepTheRules()
    {
        Assert.That(Tolled.Solve(Line, Short with { Start = Routes("1|2 3"), TargetCost = 9999 }).Plan.RuleCosts, Is.Not.Empty);
        Assert.That(
            () => SolverWith(Parity).Solve(Line, Short with { Start = Routes("1 2 3") }),
            Throws.TypeOf<InputException>().With.Message.EqualTo("starting plan: Route 0 breaks the rule 'parity' by 1."));
    }

    [Test]
    public void AReliablePlanPaysACostToo()
    {
        Instance instance = Line.Limit(battery: 1000);

        Plan plan = Tolled.Solve(instance, Short with { Start = Routes("1 2 3"), Reliability = 0.9 }).Plan;

        Assert.That(plan.Cost, Is.EqualTo(1180));
    }

    [Test]
    public void ReasonsNameTheRule()
    {
        Plan none = SolverWith(Parity).Solve(OneVan, Short).Plan;
        Plan most = SolverWith(Parity).Solve(OneVan, Short with { ServeMost = true }).Plan;

        Assert.That(none.Reasons.Single(), Has.Property("Rule").EqualTo(Rule.Custom).And.Message.Contains("'parity'"));
        Assert.That(most.Skipped.Single(), Has.Property("Site").EqualTo(2).And.Message.Contains("breaks the rule 'parity'"));
        Assert.That(PlanChecker.Complete(OneVan, most).Skipped, Is.EqualTo(most.Skipped));
    }

    [Test]
    public void ACostCanLeaveOutAnOptionalStopButNoRequiredOne()
    {
        LnsSolver solver = SolverWith(() => new FakeRule("gate", route => route.Stops.Contains(2) ? 1e7 : 0, isCost: true));

        Plan optional = solver.Solve(Line.WithSite(2, site => site with { SkipCost = 50 }), Short).Plan;

        Assert.That(optional.Skipped.Single(), Has.Property("Rule").EqualTo(Rule.SkipCost).And.Message.Contains("'gate'"));
        Assert.That(solver.Solve(Line, Short with { ServeMost = true }).Plan.Cost, Is.EqualTo(1e7 + 1060));
    }

    [TestCase(0, double.NaN)]
    [TestCase(3000, -1)]
    [TestCase(3000, double.PositiveInfinity)]
    [TestCase(3000, null)]
    public void AFaultIsBlamedOnTheRule(int goodCalls, double? measure)
    {
        LnsSolver solver = SolverWith(() =>
        {
            int calls = 0;
            return new FakeRule("fickle", _ => calls++ < goodCalls ? 0 : measure ?? throw new FormatException("no"));
        });

        SearchException fault = Assert.Throws<SearchException>(() => solver.Solve(Thirty, new() { Iterations = 50_000 }))!;

        Assert.That((fault.Part, fault.Result.Plan.IsFeasible), Is.EqualTo(("fickle", goodCalls > 0)));
        Assert.That(fault.InnerException, Is.TypeOf(measure is null ? typeof(FormatException) : typeof(InvalidOperationException)));
    }

    [Test]
    public void StationsRefuseARuleThatReadsTimesThoughACheckShowsThemAsDriven()
    {
        (Instance instance, Plan plan) = Known("stations", "stations-stations-alone");
        PlanCheck check = SolverWith(() => new FakeRule("day", route => route.End, isCost: true)).Check(instance, plan);

        Assert.That(
            () => SolverWith(Waiting).Solve(instance, Short), Throws.TypeOf<InputException>().With.Message.StartsWith("rule 'waiting'"));
        Assert.That(check.RuleCosts["day"], Is.EqualTo(check.Schedule!.Routes.Sum(day => day.Visits[^1].Arrival)).Within(1e-9));
    }

    [Test]
    public void ThePlannerMovesADepartureOnlyWhereNoRuleMinds()
    {
        (Instance instance, Plan staggered) = Known("fleet", "fleet-staggered");
        var options = new SolveOptions { Iterations = 3000 };

        Plan free = SolverWith(() => new FewStops(99)).Solve(instance, options).Plan;
        Plan early = SolverWith(() => new FakeRule("early", route => route.Departure)).Solve(instance, options).Plan;

        Assert.That(free.Cost, Is.EqualTo(staggered.Cost).Within(1e-6));
        Assert.That(early.Schedule!.Routes.Select(day => day.Departure), Is.All.Zero);
    }

    [Test]
    public async Task ABatchKeepsARuleAndAReplanRefusesIt()
    {
        BatchResult ended = await new LocalBatchRunner(_ => SolverWith(Parity)).RunAsync([new() { Instance = Line, Options = Short }])
            .SingleAsync();

        Assert.That(ended.Result!.Plan.Routes, Has.Count.EqualTo(2));
        Assert.That(
            () => RestOfDay.At(Line, ended.Result.Plan, now: 1).SolveWith(SolverWith(Parity), Short),
            Throws.TypeOf<InputException>().With.Message.StartsWith("rule 'parity'"));
    }

    [Test]
    public void RulesComeFromAContainerAndNeedNamesOfTheirOwn()
    {
        var services = new ServiceCollection();
        services.AddTransient(_ => Parity()).AddWmcEvrp().AddRule(Waiting);
        using ServiceProvider provider = services.BuildServiceProvider();

        Assert.That(provider.GetRequiredService<LnsSolver>().RuleNames, Is.EqualTo(new[] { "parity", "waiting" }));
        Assert.That(() => SolverWith(Parity, Parity), Throws.TypeOf<InputException>().With.Message.Contains("already a rule named"));
        Assert.That(() => SolverWith(() => new FakeRule(" ", _ => 0)), Throws.TypeOf<InputException>().With.Message.Contains("a name"));
    }
}
