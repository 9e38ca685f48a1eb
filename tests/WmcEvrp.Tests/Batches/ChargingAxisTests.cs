using System.Runtime.CompilerServices;
using WmcEvrp.Batches;

namespace WmcEvrp.Tests.Batches;

public class ChargingAxisTests
{
    [Test]
    public void TheMeansAreReadAndWrittenByName()
    {
        var axis = SweepAxis.OfCharging([ChargingMeans.Both, ChargingMeans.Trucks, ChargingMeans.Stations]);

        Assert.That(axis.ToString(), Is.EqualTo("charging=both,trucks,stations"));
        Assert.That(SweepAxis.Parse("Charging = BOTH, chargers, stations").Values, Is.EqualTo(axis.Values));
    }

    [TestCase("charging=1", "\"1\" is not one of stations, trucks and both")]
    [TestCase("charging=both,both", "charging=both: it is given twice")]
    [TestCase("station.chargeRate=0", "it must be above 0")]
    [TestCase("stations[Idle].energyCost=1", "it belongs to no type")]
    public void ABadAxisIsRefused(string text, string message) =>
        Assert.That(() => SweepAxis.Parse(text), Throws.TypeOf<InputException>().With.Message.Contains(message));

    [TestCase("charging=stations,both")]
    [TestCase("station.energyCost=1,2")]
    public void AnInstanceWithNoStationIsRefused(string text) => Assert.That(
        () => new Sweep { Instances = [Examples.TwoSites], Axes = [SweepAxis.Parse(text)] }.RunAsync(),
        Throws.TypeOf<InputException>().With.Message.Contains("which has no stations"));

    [Test]
    public async Task EachMeansTakesTheOtherAwayWhateverLaterAxesSet()
    {
        var runner = new Recorder();
        string[] axes = ["charging=stations,trucks,both", "chargers[0].fixedCost=9", "station.energyCost=7"];

        await new Sweep { Instances = [ChargingDay.Instance], Axes = [.. axes.Select(SweepAxis.Parse)], Runner = runner }.RunAsync();

        Instance[] instances = [.. runner.Jobs.Select(job => job.Instance)];
        Array.ForEach(instances, instance => instance.Validate());
        Assert.That(instances.Select(instance => instance.Charger?.FixedCost), Is.EqualTo(new double?[] { null, 9, 9 }));
        Assert.That(instances.Select(instance => instance.Sites.Count(site => site.EnergyCost == 7)), Is.EqualTo([3, 0, 3]));
        Assert.That(instances.Select(instance => instance.Sites.Count(site => site.Kind == SiteKind.Stop)), Is.All.EqualTo(2));
        Assert.That(instances.Select(instance => PlanChecker.Check(instance, ChargingDay.Plan).IsValid), Is.EqualTo([false, false, true]));
    }

    private sealed class Recorder : IBatchRunner
    {
        public IReadOnlyList<BatchJob> Jobs { get; private set; } = [];

        public async IAsyncEnumerable<BatchResult> RunAsync(
            IReadOnlyList<BatchJob> jobs, [EnumeratorCancellation] CancellationToken cancellationToken = default)
        {
            Jobs = jobs;
            await Task.Yield();
            for (int index = 0; index < jobs.Count; index++)
            {
                yield return new BatchResult { Index = index, Error = "not solved" };
            }
        }
    }
}
