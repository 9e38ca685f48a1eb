using FsCheck;
using WmcEvrp.Batches;
using static System.FormattableString;

namespace WmcEvrp.Tests.Batches;

public class SweepAxisTests
{
    [TestCase("vehicle.battery=400:1000:200", "vehicle.battery=400,600,800,1000")]
    [TestCase("vehicle.battery=400:900:200", "vehicle.battery=400,600,800")]
    [TestCase("travel.speed=0.1:0.3:0.1", "travel.speed=0.1,0.2,0.3")]
    [TestCase(" Charger.Available = 5, 0:2:1, None", "charger.available=5,0,1,2,none")]
    public void ValuesAreListsAndRanges(string text, string listed) => Assert.That(SweepAxis.Parse(text).ToString(), Is.EqualTo(listed));

    [TestCase("vehicle.battery", "write FIGURE=VALUES")]
    [TestCase("battery=1", "no figure has this name; there are vehicle.capacity, vehicle.battery")]
    [TestCase("vehicle.battery=", "\"\" is not a number")]
    [TestCase("vehicle.battery=1:5", "is not a range")]
    [TestCase("vehicle.battery=5:1:1", "is not a range")]
    [TestCase("vehicle.battery=1:5:0", "is not a range")]
    [TestCase("vehicle.battery=0:1e20:1e-20", "more than 10000 values")]
    [TestCase("vehicle.battery=1,000,000", "vehicle.battery=0: it is given twice")]
    [TestCase("vehicle.battery=-1", "from 0 up")]
    [TestCase("vehicle.available=1.5", "whole number")]
    [TestCase("vehicle.fixedCost=none", "it is not a limit")]
    public void BadValuesAreRefused(string text, string message) =>
        Assert.That(() => SweepAxis.Parse(text), Throws.TypeOf<InputException>().With.Message.Contains(message));

    [Property(Replay = "1234,5679")]
    public void ARangeInHundredthsHasTheValuesOfAWholeNumberLoop(NonNegativeInt first, NonNegativeInt span, PositiveInt step)
    {
        var expected = new List<double>();
        for (int hundredths = first.Get; hundredths <= first.Get + span.Get; hundredths += step.Get)
        {
            expected.Add(hundredths / 100.0);
        }

        string text = Invariant($"vehicle.consumption={first.Get / 100m}:{(first.Get + span.Get) / 100m}:{step.Get / 100m}");
        Assert.That(SweepAxis.Parse(text).Values, Is.EqualTo(expected));
    }
}
