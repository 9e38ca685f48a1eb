using WmcEvrp.Json;

namespace WmcEvrp.Reports.Tests;

[Category("Long")]
public class FleetPageTests : Chromium
{
    [Test]
    public async Task ThePageShowsTypesDepotsAndTheNewCosts()
    {
        await Open(MixedDay.Instance, MixedDay.Plan);

        Assert.That(
            await Texts("dt"), Is.EqualTo(["Cost", "Vehicles", "Chargers", "Sites", "Left out", "Depots", "Escorts", "All done at"]));
        Assert.That(await Texts("dd"), Is.EqualTo(["332", "3", "1", "3", "1", "2", "1", "140"]));
        Assert.That(await Texts("#parts td:nth-child(2)"), Is.EqualTo(["100", "100", "75", "50", "0", "7"]));
        Assert.That(await Texts("#map .depot"), Is.EqualTo(["Hub", "Annex"]));
        Assert.That(await Texts("#timeline .type"), Is.EqualTo(["cold van", "courier", "type 2", "fast"]));
        Assert.That(await Texts("#fleet tr:nth-child(2) td"), Is.EqualTo(["courier", "1 of 2", "Annex, with no return", "from 100", ""]));
        Assert.That(await Texts("#batteries [data-driver='0'] .tick"), Is.EqualTo(["lowest 20 of 60", "reserve 5, dashed"]));
        Assert.That(await Texts("#batteries .reserve"), Has.Length.EqualTo(1));
    }

    [Test]
    public async Task EachSheetTellsWhatItsDriverNeeds()
    {
        await Open(MixedDay.Instance, MixedDay.Plan);

        Assert.That(await Text("article[data-driver='0'] h3"), Is.EqualTo("Vehicle 0: cold van load 2, cold 1, distance 70, duration 75"));
        Assert.That(await Texts("article[data-driver='0'] tr:nth-child(1) td"), Is.EqualTo(["Hub", "", "20", "", "50"]));
        Assert.That(await Texts("article[data-driver='0'] .detail"), Is.EqualTo(["0 to 10 or 50 to 70; needs nurse", "cold 1"]));
        Assert.That(await Texts("article[data-driver='1'] tr:nth-child(2) td"), Is.EqualTo(["Labthe route ends here", "130", "140", "1"]));
        Assert.That(await Texts("article[data-driver='2'] td"), Is.EqualTo(["Annexunder way, with nothing left to do", "0", "9"]));
    }

    [TestCase(100, "0", "Vehicle 0 (cold van) leaves Hub at 20. Battery 50 of 60.")]
    [TestCase(250, "0", "Vehicle 0 (cold van) drives from Hub to Clinic. Battery 35 of 60.")]
    [TestCase(900, "0", "Vehicle 0 (cold van) has finished at Annex. Battery 20 of 60.")]
    [TestCase(950, "1", "Vehicle 1 (courier) serves Lab.")]
    [TestCase(1000, "1", "Vehicle 1 (courier) has finished at Lab.")]
    [TestCase(500, "2", "Vehicle 2 (type 2) has finished at Annex. Battery 9 of 9.")]
    [TestCase(500, "", "Vehicles: 1 yet to leave; 1 driving, 1 of them escorted; 0 at a site; 1 done.")]
    public async Task TheSliderKnowsDeparturesAndOpenRoutes(int thousandths, string driver, string status)
    {
        await Open(MixedDay.Instance, MixedDay.Plan);
        await Page.SelectAsync("#driver", driver);
        await Slide(thousandths);

        Assert.That(await Text("#status"), Is.EqualTo(status));
    }

    [Test]
    public async Task APartialPlanSaysSoAndListsTheRequiredStopsFirst()
    {
        await Open(MixedDay.WithWard, MixedDay.PartialPlan, width: 360);

        Assert.That(await Text("#verdict"), Is.EqualTo("This plan is partial: it leaves out 1 required stop. It keeps every other rule."));
        Assert.That(await Texts("#left-out td:nth-child(2)"), Is.EqualTo(["required", "7"]));
        Assert.That(await Text("#left-out .required td:nth-child(3)"), Does.Contain("crane"));
        Assert.That(await Text("#map .left-out.required"), Does.StartWith("Ward (needs crane) is left out."));
        Assert.That(await Page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"), Is.EqualTo(360));
    }

    [Test]
    public async Task TheSearchsChartLeavesOutPlansThatServeFewer()
    {
        SolveProgress[] bests = [new() { Cost = 90, Unserved = 2 }, new() { Cost = 400, Unserved = 1 }, new() { Cost = 332, Unserved = 1 }];
        await Open(MixedDay.WithWard, MixedDay.PartialPlan, new() { Progress = bests });

        Assert.That(await Text("#progress-note"), Does.StartWith("The first plan cost 400").And.Contain("The best cost 332"));
    }

    [Test]
    public async Task TypesSkillsLoadsAndReasonsStayText()
    {
        const string Name = "<b>\"&amp;</script>{{data}}";
        var loads = new Dictionary<string, double> { [Name] = 1 };
        Instance day = MixedDay.WithWard
            .WithSite(1, site => site with { Skills = [Name], Demands = loads })
            .WithSite(2, site => site with { Name = Name })
            .WithSite(5, site => site with { Name = Name, Skills = [Name + "!"] });
        VehicleType van = day.Vehicles[0] with { Name = Name, Skills = [Name], Capacities = loads };
        await Open(day with { Vehicles = [van, .. day.Vehicles.Skip(1)] }, MixedDay.PartialPlan);

        Assert.That(await Texts("b"), Is.Empty);
        Assert.That(await Text("#fleet tr:first-child td:first-child"), Is.EqualTo(Name));
        Assert.That(await Text("#left-out .required td:nth-child(3)"), Does.Contain(Name));
    }

    [Test]
    public async Task ADayWithNoFleetRulesHasNoneOfThis()
    {
        await Open(Examples.TwoSites, Examples.TwoSitesPlan);

        Assert.That(await Texts("#fleet, #left-out, .left-out, .detail, .reserve, .type"), Is.Empty);
    }

    /// <summary>A coordinate that is not a number makes Chromium log an error, which fails the test.</summary>
    [Test]
    public async Task EveryFleetRulesPlanIsDrawnAndSoIsOneThatServesNothing()
    {
        (Instance, Plan)[] cases =
        [
            .. Repository.Instances("fleet").Select(file => (InstanceFile.Read(file), PlanFile.Read(Repository.PlanOf(file)))),
            (Examples.TwoSites, new Plan { Status = PlanStatus.Partial }),
        ];
        foreach ((Instance instance, Plan plan) in cases)
        {
            await Open(instance, plan);
            await Slide(500);
            Assert.That(await Texts("#map .site, #map .depot, #map .left-out"), Has.Length.EqualTo(instance.Sites.Count), instance.Name);
            Assert.That(await Texts("#timeline .row"), Has.Length.EqualTo(plan.Routes.Count + plan.Chargers.Count), instance.Name);
        }
    }
}
