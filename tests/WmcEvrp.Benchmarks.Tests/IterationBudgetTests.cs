using WmcEvrp.Benchmarks.Rig;
using WmcEvrp.Benchmarks.Rig.Contenders;

namespace WmcEvrp.Benchmarks.Tests;

/// <summary>The solvers here only state a time, and take none.</summary>
public class IterationBudgetTests
{
    [TestCase(0.1, 1e-4, 1.0)]
    [TestCase(6.0, 1e-3, 1.0)]
    [TestCase(0.1, 1e-4, 1.15)]
    [TestCase(0.1, 1e-2, 0.8)]
    public void ARunEndsWithinATenthOfTheLimit(double setUp, double pace, double growth) => Assert.That(
        new IterationBudget(10).Spend(count => Took(setUp + (pace * Math.Pow(count, growth)))).Seconds, Is.EqualTo(10).Within(1));

    [Test]
    public void LaterSeedsNeedNoTrials()
    {
        var budget = new IterationBudget(10);
        double spent = 0;

        budget.Spend(Solve);
        budget.Spend(Solve);

        Assert.That(spent, Is.InRange(20, 22.5));

        Attempt Solve(int count)
        {
            spent += count * 1e-4;
            return Took(count * 1e-4);
        }
    }

    [Test]
    public void ASetUpPastTheLimitIsReportedAsItWas() =>
        Assert.That(new IterationBudget(10).Spend(count => Took(15 + count)).Seconds, Is.EqualTo(16));

    [Test]
    public void AFailureIsHandedOn() =>
        Assert.That(new IterationBudget(10).Spend(_ => new Attempt { Error = "no" }).Error, Is.EqualTo("no"));

    private static Attempt Took(double seconds) => new() { Plan = Rectangle.Costs140, Seconds = seconds };
}
