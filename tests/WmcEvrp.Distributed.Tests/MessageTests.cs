using WmcEvrp.Batches;
using WmcEvrp.Distributed.Messages;
using WmcEvrp.Search;

namespace WmcEvrp.Distributed.Tests;

public class MessageTests
{
    [Test]
    public void AWorkerThatDropsTheReliabilityFailsTheJob()
    {
        BatchJob job = new() { Instance = Examples.TwoSites, Options = new() { Reliability = 0.99 } };
        var punctual = new BatchResult { Index = 0, Result = LnsSolver.Default.Solve(job.Instance, new() { Iterations = 50 }) };

        Assert.That(ResultMessage.From(punctual, job.Instance).ToResult(0, job).Error, Does.StartWith("option Reliability"));
    }

    [Test]
    public void AJobKeepsItsPickupsShipmentsAndRideLimits([Range(0, 9)] int seed)
    {
        (Instance instance, Plan plan) = TightGoods.Create(seed, 6);

        BatchJob job = JobMessage.From(new BatchJob { Instance = instance, Options = new() { Start = plan } }).ToJob([]);

        Plan received = PlanChecker.Complete(job.Instance, job.Options.Start!);
        Assert.That(received.Cost, Is.EqualTo(plan.Cost));
        Assert.That(Rides(received), Is.EqualTo(Rides(plan)));
        Assert.That(Loads(received), Is.EqualTo(Loads(plan)));

        static IEnumerable<Ride> Rides(Plan plan) => plan.Schedule!.Routes.SelectMany(route => route.Rides);

        static IEnumerable<double> Loads(Plan plan) => plan.Schedule!.Routes.SelectMany(route => route.Visits, (_, visit) => visit.Load);
    }

    [Test]
    public void AResultKeepsTheCostsOfTheSilosOwnRules()
    {
        SolveResult solved = new LnsSolverBuilder().AddRule<Toll>().Build().Solve(Examples.TwoSites, new() { Iterations = 10 });

        Plan received = ResultMessage.From(new BatchResult { Index = 0, Result = solved }, Examples.TwoSites)
            .ToResult(0, new BatchJob { Instance = Examples.TwoSites }).Result!.Plan;

        Assert.That((received.Cost, received.RuleCosts["toll"]), Is.EqualTo((solved.Plan.Cost, 2.0)));
    }

    private sealed class Toll : IRouteRule
    {
        public string Name => "toll";

        public bool IsCost => true;

        public double Measure(RouteView route) => route.Stops.Length;
    }
}
