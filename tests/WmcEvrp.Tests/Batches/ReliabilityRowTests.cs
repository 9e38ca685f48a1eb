using WmcEvrp.Batches;

namespace WmcEvrp.Tests.Batches;

public class ReliabilityRowTests
{
    [Test]
    public void ARowCountsThePlansThatReachTheReliabilityOrElseTheSafest()
    {
        SweepRun[] missed = [Run(10, 0.5), Run(20, 0.2)];
        var row = new SweepRow { InstanceName = "day", Runs = [.. missed, Run(30, 0.09), Run(40, 0.01)] };

        Assert.That((row.Best!.Cost, row.MeanCost), Is.EqualTo((30.0, 35.0)));
        Assert.That((row with { Runs = missed }).Best, Is.SameAs(missed[1]));

        static SweepRun Run(double cost, double share) => new() { Cost = cost, StrandedShare = share, IsReliable = share <= 0.1 };
    }

    [Test]
    public void ASweepOfTheReliabilityNeedsABattery()
    {
        var sweep = new Sweep { Instances = [Examples.TwoSites with { Vehicle = new() }], Axes = [new(Figure.Reliability, [0, 0.9])] };

        Assert.That(() => sweep.RunAsync(), Throws.TypeOf<InputException>().With.Message.Contain("whose vehicles have no battery"));
    }
}
