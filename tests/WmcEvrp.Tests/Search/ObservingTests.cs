using System.Diagnostics;
using static WmcEvrp.Tests.Search.Cases;

namespace WmcEvrp.Tests.Search;

/// <summary>What a caller can see of a solve: the plans behind its reports, and its activity.</summary>
public class ObservingTests
{
    [Test]
    public void AReportGivesItsOwnPlanAtOnceOrIfKeptLater([Values] bool isKept, [Values] bool isShared)
    {
        Instance instance = isShared ? Shareable : Thirty;
        var options = new SolveOptions { Iterations = 600, Threads = 2 };
        var reports = new List<SolveProgress>();
        var listener = new FakeProgress(report =>
        {
            reports.Add(report);
            _ = isKept ? null : report.GetPlan();
        });

        Plan last = LnsSolver.Default.Solve(instance, options with { Progress = listener, KeepProgressPlans = isKept }).Plan;

        Plan[] plans = [.. reports.AsParallel().AsOrdered().Select(report => report.GetPlan())];
        Array.ForEach(plans, plan => AssertValid(instance, plan));
        Assert.That(plans, Has.Length.GreaterThan(2));
        Assert.That(plans.Select(plan => plan.Cost), Is.EqualTo(reports.Select(report => report.Cost)).Within(1e-6));
        Assert.That(last.Text(), Is.EqualTo(LnsSolver.Default.Solve(instance, options).Plan.Text()));
    }

    [Test]
    public void APlanThatWasNotKeptIsRefusedLaterAndOnOtherThreads()
    {
        var reports = new List<SolveProgress>();
        var elsewhere = new List<Exception?>();
        var listener = new FakeProgress(report =>
        {
            reports.Add(report);
            var other = new Thread(() => elsewhere.Add(Assert.Catch(() => report.GetPlan())));
            other.Start();
            other.Join();
        });

        LnsSolver.Default.Solve(Examples.TwoSites, new() { Iterations = 50, Progress = listener });

        Assert.That(elsewhere, Is.Not.Empty.And.All.TypeOf<InvalidOperationException>());
        Assert.That(() => reports[^1].GetPlan(), Throws.InvalidOperationException.With.Message.Contain("KeepProgressPlans"));
        Assert.That(() => default(SolveProgress).GetPlan(), Throws.InvalidOperationException);
        Assert.That(reports[^1] with { PlanSource = null }, Is.EqualTo(reports[^1]));
    }

    [Test]
    public void APartialPlanIsReportedInTheRealInstancesTerms()
    {
        Plan? plan = null;
        var options = new SolveOptions { Iterations = 200, ServeMost = true, Progress = new FakeProgress(news => plan = news.GetPlan()) };

        LnsSolver.Default.Solve(Examples.TwoSites with { Charger = null }, options);

        Assert.That((plan!.Status, plan.Cost, plan.Skipped.Single().Site), Is.EqualTo((PlanStatus.Partial, 160, 2)));
    }

    [Test]
    public async Task ASolveIsAnActivityUnderTheCallersOwn()
    {
        using Activity request = new Activity("request").Start();
        var ended = new List<Activity>();
        using var listener = new ActivityListener
        {
            ShouldListenTo = source => source.Name == "WmcEvrp",
            Sample = (ref start) => start.Parent.TraceId == request.TraceId ? ActivitySamplingResult.AllData : ActivitySamplingResult.None,
            ActivityStopped = ended.Add,
        };
        ActivitySource.AddActivityListener(listener);

        await LnsSolver.Default.SolveAsync(Examples.TwoSites, new() { Iterations = 50, Seed = 7 });
        Assert.That(() => LnsSolver.Default.Solve(new() { Sites = null! }), Throws.TypeOf<InputException>());

        Assert.That(ended.Select(solve => (solve.Parent, solve.Status)),
            Is.EqualTo(new[] { (request, ActivityStatusCode.Unset), (request, ActivityStatusCode.Error) }));
        Assert.That(
            string.Join(' ', ended[0].TagObjects.Select(tag => $"{tag.Key.Replace("wmcevrp.", "")}={tag.Value}")),
            Is.EqualTo("sites=3 threads=1 seed=7 status=Feasible stop_reason=Iterations iterations=50 cost=270"));
    }
}
