using WmcEvrp.Charging;
using WmcEvrp.Search;
using static WmcEvrp.Tests.Search.Cases;

namespace WmcEvrp.Tests.Search;

[TestFixture(1)]
[TestFixture(2)]
public class FailureTests(int threads)
{
    private static readonly InvalidDataException Error = new("Out of order.");

    [Test]
    public void AnOperatorThatThrowsIsNamed([Values] OperatorKind kind, [Values] bool isLarge)
    {
        SearchException failure = Fail(With(kind, editor =>
        {
            FakeOperator.InsertAll(editor);
            FakeOperator.RemoveOne(editor);
            throw Error;
        }), isLarge ? Shareable : Thirty);

        Assert.That((failure.Part, failure.Message), Is.EqualTo(("mine", "'mine' failed: Out of order.")));
        Assert.That(failure.InnerException, Is.SameAs(Error));
    }

    [Test]
    public void AnOperatorThatLosesASiteIsNamed(
        [Values(OperatorKind.Insertion, OperatorKind.Move, OperatorKind.Improvement)] OperatorKind kind)
    {
        SearchException failure = Fail(With(kind, editor =>
        {
            FakeOperator.InsertAll(editor);
            editor.Remove(7);
        }));

        Assert.That(failure.Message, Is.EqualTo("'mine' failed: Site 7 was removed and not put back."));
    }

    [TestCase("insert twice", "Site 7 is not removed, so it would be visited twice.")]
    [TestCase("remove twice", "Site 7 is on no route.")]
    [TestCase("remove the depot", "Site 0 is on no route.")]
    [TestCase("no such route", "There is no route -1. (Parameter 'route')")]
    [TestCase("no such site", "There is no site 99. (Parameter 'site')")]
    [TestCase("no such position", "has no position 99. (Parameter 'position')")]
    [TestCase("too long", "reaches outside its route. (Parameter 'segment')")]
    [TestCase("overlap", "overlap.")]
    [TestCase("keep", "Only an improvement operator may keep a change itself.")]
    public void AMisuseOfTheEditorIsExplained(string misuse, string message)
    {
        SearchException failure = Fail(With(OperatorKind.Move, editor =>
        {
            var stop = new Segment(editor.RouteOf(7), 0, 1);
            Action act = misuse switch
            {
                "insert twice" => () => editor.Insert(7, stop.Route, 0),
                "remove twice" => () => Array.ForEach([7, 7], editor.Remove),
                "remove the depot" => () => editor.Remove(0),
                "no such route" => () => editor.Stops(-1),
                "no such site" => () => editor.Demand(99),
                "no such position" => (Action)(() => editor.Remove(7)) + (() => editor.Insert(7, stop.Route, 99)),
                "too long" => () => editor.Reverse(new Segment(stop.Route, 0, 99)),
                "overlap" => () => editor.Swap(stop, stop),
                _ => () => editor.KeepIfCheaper(),
            };
            act();
        }));

        Assert.That(failure.Message, Does.StartWith("'mine' failed: ").And.EndWith(message));
    }

    [Test]
    public void APlannerThatThrowsIsNamedAndNotTheOperatorThatCalledIt([Values] Preset preset)
    {
        LnsSolverBuilder builder = new LnsSolverBuilder(preset).UseChargingPlanner(() =>
        {
            (var inner, int calls) = (new IncrementalChargingPlanner(), 0);
            return new FakePlanner(editor => (++calls < 20 ? inner : throw Error).Plan(editor));
        });

        Assert.That(Fail(builder).Part, Is.EqualTo(nameof(FakePlanner)));
    }

    [Test]
    public void AnyOtherPartThatFailsIsNamed()
    {
        Assert.That(Fail(new LnsSolverBuilder().UseAcceptance(() => new FakeAcceptance(_ => throw Error))).Part,
            Is.EqualTo("FakeAcceptance"));
        Assert.That(Fail(new LnsSolverBuilder().UseSelector(() => new FakeSelector(all => all.Length))).Part, Is.EqualTo("FakeSelector"));
        Assert.That(Fail(FakeCondition.Watching(_ => throw Error)).Part, Is.EqualTo("FakeCondition"));
    }

    [Test]
    public void AListenerThatThrowsDoesNotLoseThePlan([Values] bool isLarge)
    {
        (Instance instance, int calls) = (isLarge ? Shareable : Thirty, 0);
        var listener = new FakeProgress(news => calls += calls < 1 ? 1 : throw Error);
        var options = new SolveOptions { Iterations = 5000, Threads = threads, Progress = listener };

        SearchException failure = Assert.Throws<SearchException>(() => LnsSolver.Default.Solve(instance, options))!;

        Assert.That(failure.Part, Is.EqualTo(nameof(FakeProgress)));
        AssertValid(instance, failure.Result.Plan);
    }

    [Test]
    public void TheBestPlanOfALongSearchSurvivesAFailure() =>
        Assert.That(Fail(FakeCondition.Watching(status => _ = status.Iterations < 2000 ? 0 : throw Error)).Result.Plan.Cost,
            Is.LessThan(LnsSolver.Default.Solve(Thirty, new() { Iterations = 0 }).Plan.Cost!.Value));

    private static LnsSolverBuilder With(OperatorKind kind, Action<RouteEditor> apply) =>
        new LnsSolverBuilder().AddOperator(() => new FakeOperator("mine", kind, apply));

    /// <summary>Expects a failure that holds the last plan announced.</summary>
    private SearchException Fail(LnsSolverBuilder builder, Instance? instance = null)
    {
        double best = double.NaN;
        var options = new SolveOptions { Iterations = 5000, Threads = threads, Progress = new FakeProgress(news => best = news.Cost) };

        SearchException failure = Assert.Throws<SearchException>(() => builder.Build().Solve(instance ?? Thirty, options))!;

        AssertValid(instance ?? Thirty, failure.Result.Plan);
        Assert.That((failure.Result.StopReason, failure.Result.Plan.Cost), Is.EqualTo((StopReason.Failed, (double?)best)));
        return failure;
    }
}
