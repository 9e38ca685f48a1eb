using WmcEvrp.Benchmarks.Rig;
using WmcEvrp.Benchmarks.Rig.Commands;
using WmcEvrp.Benchmarks.Rig.Reports;
using static WmcEvrp.Benchmarks.Tests.Rectangle;

namespace WmcEvrp.Benchmarks.Tests;

[SetCulture("")]
public class ScoringTests
{
    private static readonly Problem _first = Named("first", 100), _second = Named("second", 160);

    [Test]
    public void TheCheckerDecidesCostAndValidity()
    {
        Assert.That(RunOf(_first, Costs140).Gap, Is.EqualTo(40));
        Assert.That(RunOf(_second, Costs140).Gap, Is.EqualTo(-12.5));
        Assert.That(RunOf(_first, MissesASite).Verdict, Does.StartWith("invalid"));
        Assert.That(RunOf(_first, Costs140 with { Cost = 100 }).Cost, Is.Null);
        Assert.That(RunOf(_first, null).Verdict, Is.EqualTo("no plan"));
    }

    [Test]
    public void EveryInstanceWeighsTheSameAndInfeasibleRunsAreShown()
    {
        Run[] runs = [RunOf(_first, Costs140), RunOf(_first, Costs180), RunOf(_second, Costs160), RunOf(_second, MissesASite)];

        string[] rows = GapTable.Write(runs).Split('\n');

        Assert.That(rows[2], Does.StartWith("| first").And.EndWith(" 60.000% |"));
        Assert.That(rows[3], Does.StartWith("| second").And.EndWith(" 0.000% (1 of 2 infeasible) |"));
        Assert.That(rows[4], Does.StartWith("| **Mean gap**").And.EndWith(" 30.000% (1 of 4 infeasible) |"));
    }

    [Test]
    public void AMeanOverFewerInstancesSaysSo() => Assert.That(
        GapTable.Write([RunOf(_first, Costs140), RunOf(_second, Costs160), RunOf(_second, Costs180) with { Solver = "peer" }]),
        Does.Contain("not run").And.Contain("12.500% (on 1 of 2 instances)"));

    [Test]
    public void WithNoBestKnownTheGapIsFromTheBestFound()
    {
        Problem problem = Named("new", null);

        IReadOnlyList<Run> runs = Run.WithReferences([RunOf(problem, Costs180), RunOf(problem, Costs160), RunOf(problem, null)]);

        Assert.That(runs.Select(run => run.Gap), Is.EqualTo(new double?[] { 12.5, 0, null }));
    }

    [TestCase(1.5, null)]
    [TestCase(2, 75.0)]
    [TestCase(3, 55.0)]
    [TestCase(4, 20.0)]
    public void TheCurveStartsOnceEveryRunHasAPlanAndEndsAtTheCheckedGap(double seconds, double? expected)
    {
        Run[] runs = [RunOf(_first, Costs140, 4, new(1, 200), new(3, 160)), RunOf(_second, Costs160, 4, new Improvement(2, 240))];

        Assert.That(Statistics.MeanGapAt(runs, seconds), Is.EqualTo(expected));
    }

    [Test]
    public void AMissedTargetCountsAsSlowerThanAnyHit()
    {
        Run[] runs = [RunOf(_second, Costs160, 0.002), RunOf(_second, Costs140, 0.005), RunOf(_second, Costs180, 0.001)];

        Assert.That(TargetTable.Write(runs), Does.Match(@"second .* 2 of 3 \| +5.00 ms \| +missed"));
        Assert.That(Statistics.Median([4, 1, double.PositiveInfinity, 2]), Is.EqualTo(3));
        Assert.That(Statistics.Median([1, double.PositiveInfinity]), Is.EqualTo(double.PositiveInfinity));
    }

    [Test]
    public void TheCsvQuotesCommas() => Assert.That(
        RunTable.AsCsv([RunOf(Named("a,b", 100), Costs140)]).Split('\n')[1],
        Is.EqualTo("\"a,b\",solver,1,valid,140,100,40.0000,1.000000,,1,0,"));

    [Test]
    public void SeedsAreListsOfRanges() => Assert.That(RunOptions.ParseSeeds("1-3,7,2"), Is.EqualTo(new[] { 1, 2, 3, 7 }));

    [Test]
    public void BadSeedsAreRefused([Values("", "x", "3-1", "-1", "1-", "1--2", "0-2147483647")] string seeds) =>
        Assert.That(() => RunOptions.ParseSeeds(seeds), Throws.TypeOf<InputException>());
}
