using WmcEvrp.Batches;
using WmcEvrp.Distributed.Messages;

namespace WmcEvrp.Distributed.Tests;

public class MessageTests
{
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
}
