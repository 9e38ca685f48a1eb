using WmcEvrp.Tests.Json;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Tests.Model;

public class PlanTests
{
    private static readonly Plan Solved =
        PlanChecker.Complete(TwoSites, TwoSitesPlan with { Status = PlanStatus.Optimal, LowerBound = 270 });

    /// <summary>The same legs the other way round, which the same escort covers.</summary>
    private static readonly VehicleRoute[] Reversed = [new() { Stops = [2, 1] }];

    [Test]
    public void OnlyAPlanThatIsGivenRoutesClaimsToBeFeasible()
    {
        Assert.That((new Plan().Status, new Plan().IsFeasible), Is.EqualTo((PlanStatus.Unknown, false)));
        Assert.That(new Plan { Cost = 1 }.IsFeasible, Is.False);
        Assert.That(new Plan { Routes = [] }.IsFeasible);
        Assert.That((new Plan { Routes = Reversed } with { Chargers = Solved.Chargers }).IsFeasible);
    }

    [Test]
    public void OtherRoutesOrToursDropWhatWasSaidOfTheOld()
    {
        Plan known = Solved with { Skipped = [new() { Site = 1, Message = "Too far." }] };
        foreach (Plan edited in new[] { known with { Routes = Reversed }, known with { Chargers = [] } })
        {
            Assert.That((edited.Status, edited.Cost, edited.LowerBound), Is.EqualTo((PlanStatus.Unknown, (double?)null, 270)));
            Assert.That((edited.Schedule, edited.Skipped.Count), Is.EqualTo(((Schedule?)null, 0)));
        }

        Assert.That((Solved with { Routes = [.. Solved.Routes], LowerBound = 1 }).Schedule, Is.SameAs(Solved.Schedule));
        Assert.That(Solved.Cost, Is.EqualTo(270));
    }

    [Test]
    public void WhatTheSameExpressionSetsStaysInAnyOrder()
    {
        Plan[] plans =
        [
            Solved with { Cost = 5, Status = PlanStatus.Optimal, Routes = Reversed },
            Solved with { Routes = Reversed, Cost = 5, Status = PlanStatus.Optimal },
            Solved with { Status = PlanStatus.Optimal, Routes = Reversed, Cost = 5 },
            new() { Cost = 5, Status = PlanStatus.Optimal, Routes = Reversed, Chargers = Solved.Chargers, LowerBound = 270 },
            new() { Chargers = Solved.Chargers, LowerBound = 270, Routes = Reversed, Status = PlanStatus.Optimal, Cost = 5 },
        ];

        Assert.That(plans.Distinct().Select(plan => (plan.Status, plan.Cost)), Is.EqualTo(new[] { (PlanStatus.Optimal, 5.0) }));
    }

    [Test]
    public void AnEditedPlanIsCheckedWrittenAndStartedFrom()
    {
        Plan edited = Solved with { Routes = Reversed };
        Plan read = Texts.ReadPlan(Texts.Of(edited, TwoSites));

        Assert.That(PlanChecker.Check(TwoSites, edited).Violations, Is.Empty);
        Assert.That((read.Status, read.Cost, read.Routes[0].Stops[0]), Is.EqualTo((PlanStatus.Feasible, 270, 2)));
        Assert.That(LnsSolver.Default.Solve(TwoSites, new() { Start = edited, Iterations = 0 }).Plan.Routes[0].Stops[0], Is.EqualTo(2));
    }

    [Test]
    public void ABrokenOneIsWrittenWithItsRoutesAndNoVerdict()
    {
        string file = Texts.Of(Solved with { Chargers = [] }, TwoSites);

        Assert.That(file, Does.Contain("\"stops\": [1, 2]").And.Not.Contain("status").And.Not.Contain("cost"));
        Assert.That(Texts.ReadPlan(Texts.Of(new Plan(), TwoSites)).Status, Is.EqualTo(PlanStatus.Unknown));
    }
}
