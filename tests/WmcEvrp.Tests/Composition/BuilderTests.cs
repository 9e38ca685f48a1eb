using System.Collections.Concurrent;
using WmcEvrp.Charging;
using WmcEvrp.Search;
using WmcEvrp.Tests.Search;
using static WmcEvrp.Tests.Search.Cases;

namespace WmcEvrp.Tests.Composition;

public class BuilderTests
{
    [Test]
    public void TheArticlePresetHasThePublishedOperators() => Assert.That(LnsSolver.Article.OperatorNames, Is.EquivalentTo(new[]
    {
        "random-removal", "distance-removal", "string-removal", "worst-removal", "shaw-removal", "charge-removal",
        "random-insertion", "greedy-insertion", "sequential-insertion", "regret-2-insertion", "regret-3-insertion", "charge-insertion",
        "2-opt", "or-opt", "2-opt-star", "relocate", "exchange", "cross-exchange",
    }));

    [Test]
    public void EachOfTheArticlesOperatorsCanBeSwitchedOff()
    {
        foreach (string name in LnsSolver.Article.OperatorNames)
        {
            LnsSolver solver = new LnsSolverBuilder(Preset.Article).RemoveOperator(name).Build();

            SolveResult result = solver.Solve(Examples.TwoSites, new() { Iterations = 30 });

            Assert.That(result.Operators.Select(used => used.Name), Is.EqualTo(LnsSolver.Article.OperatorNames.Except([name])));
            Assert.That(result.Plan.Cost, Is.EqualTo(270));
        }
    }

    [Test]
    public void EveryBuiltInOperatorCanJoinTheDefaultPreset([Values] bool isShared)
    {
        var builder = new LnsSolverBuilder();
        foreach (string name in LnsSolverBuilder.BuiltInOperators.Except([.. LnsSolver.Default.OperatorNames, "charge-insertion"]))
        {
            builder.AddOperator(name);
        }

        Instance instance = isShared ? Shareable : Thirty;
        SolveResult result = builder.Build().Solve(instance, new() { Iterations = 1500, Threads = 2 });

        AssertValid(instance, result.Plan);
        Assert.That(result.Operators.Where(used => used.Calls > 0).Select(used => used.Name),
            Is.EquivalentTo(LnsSolverBuilder.BuiltInOperators));
    }

    [Test]
    public void APairedInsertionFollowsItsRemovalAndNoOther([Values] bool replacesBoth)
    {
        var calls = new List<string>();
        LnsSolverBuilder builder = FakeOperator.EmptyBuilder()
            .AddOperator(Logged("a", OperatorKind.Removal)).AddOperator(Logged("b", OperatorKind.Removal))
            .AddOperator(Logged("x", OperatorKind.Insertion)).AddOperator(Logged("y", OperatorKind.Insertion))
            .AddOperator(Logged("z", OperatorKind.Insertion)).PairOperators("a", "x");
        if (replacesBoth)
        {
            builder.ReplaceOperator("a", Logged("A", OperatorKind.Removal)).ReplaceOperator("x", Logged("X", OperatorKind.Insertion));
        }

        builder.Build().Solve(Thirty, new() { Iterations = 200 });

        Assert.That(calls.Chunk(2).Select(pair => pair[0] + pair[1]).Distinct(),
            Is.EquivalentTo(new[] { replacesBoth ? "AX" : "ax", "by", "bz" }));

        Func<IRouteOperator> Logged(string name, OperatorKind kind) => () => new FakeOperator(name, kind, editor =>
        {
            calls.Add(name);
            (kind == OperatorKind.Removal ? FakeOperator.RemoveOne : (Action<RouteEditor>)FakeOperator.InsertAll)(editor);
        });
    }

    [Test]
    public void WeightsShareOutTheCallsAndSurviveAReplacement()
    {
        LnsSolver solver = FakeOperator.EmptyBuilder()
            .AddOperator(Idle("rare")).AddOperator(Idle("old"), 3).ReplaceOperator("old", Idle("new")).Build();

        var calls = solver.Solve(Examples.TwoSites, new() { Iterations = 4000 }).Operators
            .ToDictionary(used => used.Name, used => used.Calls);

        Assert.That(calls.Keys, Is.EquivalentTo(new[] { "rare", "new" }));
        Assert.That(calls["new"], Is.EqualTo(3000).Within(100));
    }

    [Test]
    public void APlannerOfYourOwnPlansTheChargersAndIsToldWhatChanged()
    {
        var changed = new List<int>();
        LnsSolver solver = new LnsSolverBuilder().UseChargingPlanner(() => new FakePlanner(editor =>
        {
            changed.Add(editor.ChangedRoutes.Length);
            foreach (int route in editor.ChangedRoutes)
            {
                Assert.That(Enumerable.Range(0, editor.LegCount(route)).All(leg => editor.Leg(route, leg).Charger < 0));
            }

            foreach (int route in editor.ShortRoutes.ToArray())
            {
                Escort[] all = [.. Enumerable.Range(0, editor.LegCount(route)).Select(leg => new Escort(route, leg))];
                _ = editor.IdleCharger >= 0 && editor.TryAppend(editor.IdleCharger, all);
            }
        })).Build();

        Plan plan = solver.Solve(Examples.TwoSites, new() { Iterations = 200 }).Plan;

        Assert.That(plan.Text(), Does.EndWith(" / 0.0 0.1 0.2"));
        Assert.That(changed, Has.Some.Positive);
    }

    [Test]
    public void TheExactPlannerCanDriveTheDefaultSearch() => Assert.That(
        new LnsSolverBuilder().UseChargingPlanner<ExactChargingPlanner>().Build()
            .Solve(Examples.TwoSites, new() { Iterations = 200 }).Plan.Cost,
        Is.EqualTo(270));

    [Test]
    public void ABadCompositionIsRefusedWhenTheSolverIsBuilt()
    {
        AssertRefused(Article().AddOperator("relocate"), "there is already an operator named 'relocate'");
        AssertRefused(Article().AddOperator(Idle("mine")).AddOperator(Idle("mine")), "there is already an operator named 'mine'");
        AssertRefused(Article().ReplaceOperator("2-opt", Idle("exchange")), "there is already an operator named 'exchange'");
        AssertRefused(Article().AddOperator("3-opt"), "no built-in operator is named '3-opt'; there are random-removal");
        AssertRefused(Article().RemoveOperator("3-opt"), "it has no operator named '3-opt'");
        AssertRefused(Article().AddOperator(Idle(" ")), "FakeOperator needs a name");
        AssertRefused(Article().AddOperator(Idle("mine"), 0), "the weight of 'mine' must be above 0");
        AssertRefused(Article().AddOperator(Idle("mine"), double.NaN), "the weight of 'mine' must be above 0");
        AssertRefused(Article().PairOperators("greedy-insertion", "shaw-removal"), "a pair is a removal and then an insertion");
        AssertRefused(Article().AddOperator(() => null!), "returned null");
        AssertRefused(Article().UseChargingPlanner(() => null!), "IChargingPlanner returned null");
        AssertRefused(FakeOperator.EmptyBuilder().AddOperator("2-opt"), "at least one removal or move");
        AssertRefused(FakeOperator.EmptyBuilder().AddOperator("charge-removal").AddOperator("shaw-removal"), "can follow 'shaw-removal'");

        static LnsSolverBuilder Article() => new(Preset.Article);

        static void AssertRefused(LnsSolverBuilder builder, string cause) => Assert.That(
            () => builder.Build(), Throws.TypeOf<InputException>().With.Message.StartWith("solver: ").And.Message.Contain(cause));
    }

    [Test]
    public void ChangesApplyToThePresetSetLastAndLeaveABuiltSolverAlone()
    {
        LnsSolverBuilder builder = new LnsSolverBuilder().RemoveOperator("cross-exchange").UsePreset(Preset.Article);
        LnsSolver first = builder.Build();

        LnsSolver second = builder.RemoveOperator("2-opt").Build();

        Assert.That((first.OperatorNames.Count, second.OperatorNames.Count), Is.EqualTo((17, 16)));
    }

    [Test]
    public void EachThreadOfEachSolveHasItsOwnPartsAndDisposesThem()
    {
        var made = new ConcurrentQueue<Disposable>();
        LnsSolver solver = new LnsSolverBuilder().AddOperator(() => new Disposable(made)).Build();

        solver.Solve(Thirty, new() { Iterations = 100, Threads = 3 });
        solver.Solve(Thirty, new() { Iterations = 100 });

        Assert.That(made.Count(part => part.IsUsed), Is.EqualTo(4));
        Assert.That(made.Select(part => part.Disposals), Is.All.EqualTo(1));
    }

    private static Func<IRouteOperator> Idle(string name) => () => new FakeOperator(name, OperatorKind.Move, _ => { });

    private sealed class Disposable : IRouteOperator, IDisposable
    {
        public Disposable(ConcurrentQueue<Disposable> made) => made.Enqueue(this);

        public string Name => "disposable";

        public OperatorKind Kind => OperatorKind.Move;

        public bool IsUsed { get; private set; }

        public int Disposals { get; private set; }

        public void Apply(RouteEditor editor) => IsUsed = Disposals == 0;

        public void Dispose() => Disposals++;
    }
}
