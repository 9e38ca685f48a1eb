using WmcEvrp.Charging;
using WmcEvrp.Search;
using WmcEvrp.Tests.Search;
using static WmcEvrp.Tests.OwnRules.TestRules;
using static WmcEvrp.Tests.Search.Cases;

namespace WmcEvrp.Tests.OwnRules;

public class KitTests
{
    private static readonly Instance Small = RandomFleets.CreateWithGoods(seed: 3, stops: 8);

    [Test]
    public void AnEditorOnGivenRoutesPricesAndKeepsChanges()
    {
        var search = new TestSearch(Plane((10, 0), (20, 0), (30, 0)), Routes("1|2"), new() { Rules = [Parity()] });

        Assert.That(search.Editor.Removed.ToArray(), Is.EqualTo(new[] { 3 }));
        Assert.That(search.Editor.InsertionAt(3, 0, 1).Cost, Is.EqualTo(40));
        Assert.That(search.Editor.InsertionAt(3, 1, 1).BreaksRules);
        Assert.That(search.Keep, Throws.InvalidOperationException);
        search.Apply(Workbench.Operator("greedy-insertion"));
        Assert.That(search.Keep().RouteText(), Is.AnyOf("1 3|2", "3 1|2"));
    }

    [TestCase("1 1")]
    [TestCase("1 9")]
    public void RoutesThatCannotBeEditedAreBadInput(string routes) =>
        Assert.That(() => new TestSearch(Plane((1, 0), (2, 0)), Routes(routes)), Throws.TypeOf<InputException>());

    [Test]
    public void EveryBuiltInPartKeepsItsContract()
    {
        Assert.That(
            LnsSolverBuilder.BuiltInOperators.SelectMany(name => PartContract.CheckOperator(() => Workbench.Operator(name), Small)),
            Is.Empty);
        Assert.That(PartContract.CheckPlanner(() => new IncrementalChargingPlanner(), Thirty), Is.Empty);
        Assert.That(PartContract.CheckAcceptance(() => new Annealing()), Is.Empty);
        Assert.That(PartContract.CheckAcceptance(() => new LateAcceptance(10)), Is.Empty);
    }

    [Test]
    public void HonestRulesPass()
    {
        Func<IRouteRule>[] rules = [Parity, Waiting, () => new FewStops(3), () => new Descents(5)];

        Assert.That(rules.SelectMany(rule => PartContract.CheckRule(rule, Thirty).Concat(PartContract.CheckRule(rule, Small))), Is.Empty);
    }

    [Test]
    public void EachBreachIsFound()
    {
        int calls = 0;
        var unseeded = new Random(1);

        Assert.That(PartContract.CheckRule(() => new FewStops(3, bias: 1), Thirty).Single(), Does.Contain("it predicts"));
        Assert.That(PartContract.CheckRule(() => new Descents(5, forgetsTheLeg: true), Thirty).Single(), Does.Contain("it predicts"));
        Assert.That(PartContract.CheckRule(() => new FakeRule("drift", _ => ++calls), Thirty).Single(), Does.Contain("and then"));
        Assert.That(PartContract.CheckRule(() => new FakeRule("idle", _ => 0), Thirty).Single(), Does.Contain("nothing was compared"));
        Assert.That(Findings(OperatorKind.Move, editor => editor.Remove(editor.DrawSite())), Does.Contain("on no route"));
        Assert.That(Findings(OperatorKind.Removal, editor => editor.Remove(1 + unseeded.Next(30))), Does.Contain("different things"));
        Assert.That(Findings(OperatorKind.Move, editor => editor.Stops(999)), Does.Contain("There is no route 999"));
        Assert.That(PartContract.CheckPlanner(() => new Idle(), Thirty).Single(), Does.Contain("never added an escort"));
        Assert.That(PartContract.CheckAcceptance(() => new Idle()).Single(), Does.Contain("NaN"));

        static string Findings(OperatorKind kind, Action<RouteEditor> apply) =>
            PartContract.CheckOperator(() => new Edit(kind, apply), Thirty).Single();
    }

    private sealed class Edit(OperatorKind kind, Action<RouteEditor> apply) : IRouteOperator
    {
        public string Name => "edit";

        public OperatorKind Kind => kind;

        public void Apply(RouteEditor editor) => apply(editor);
    }

    private sealed class Idle : IChargingPlanner, IAcceptance
    {
        public void Plan(ChargingEditor editor)
        {
        }

        public double Threshold(in SearchStatus status, SearchRandom random) => status.BestCost - status.BestCost;
    }
}
