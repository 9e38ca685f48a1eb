using WmcEvrp.Json;

namespace WmcEvrp.Reports.Tests;

/// <summary>Pickups, shipments and rides on the page.</summary>
[Category("Long")]
public class GoodsPageTests : Chromium
{
    [Test]
    public async Task ASheetTellsWhatChangesHandsAndWhatIsOnBoard()
    {
        await Open(SampleRound.Instance, SampleRound.Plan);

        Assert.That(await Texts("article th"), Is.EqualTo(["Place", "Arrive", "Leave", "Deliver", "Collect", "On board"]));
        Assert.That(await Texts("article td:nth-child(4)"), Is.EqualTo(["", "2", "0", "4cold 2", ""]));
        Assert.That(await Texts("article td:nth-child(5)"), Is.EqualTo(["", "1cold 1", "4cold 2", "0", ""]));
        Assert.That(await Texts("article td:nth-child(6)"), Is.EqualTo(["2", "1cold 1", "5cold 3", "1cold 1", ""]));
        Assert.That(string.Join("; ", await Texts("article td:first-child .detail")), Is.EqualTo(
            "delivery rides 30 of 125 (24%); pickup rides 115 of 125 (92%); shipment 0 to Lab; shipment rides 30 of 40 (75%); "
            + "shipment 0 from Ward; shipment rides 30 of 40 (75%)"));
    }

    [Test]
    public async Task TheRidesAndTheShipmentsAreListed()
    {
        await Open(SampleRound.Instance, SampleRound.Plan, width: 360);

        Assert.That(await Texts("dd a"), Is.EqualTo(["2", "1 of 2", "92%"]));
        Assert.That(await Texts("#rides td > bdi"), Is.EqualTo(["Clinic", "Hub", "Ward", "Lab", "Hub", "Clinic"]));
        Assert.That(await Texts("#rides td:nth-child(4)"), Is.EqualTo(["92%", "75%", "24%"]));
        Assert.That(await Texts("#shipments td"), Is.EqualTo(
            ["0: Ward to Lab", "4, cold 2", "Vehicle 0", "80 to 110", "1: Farm to Dairy", "1", "left out", ""]));
        Assert.That(await Page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"), Is.EqualTo(360));
    }

    [Test]
    public async Task AShipmentThatIsLeftOutHasOneRow()
    {
        await Open(SampleRound.Instance, SampleRound.PartialPlan);

        Assert.That(await Text("#verdict"), Does.Contain("2 required stops"));
        Assert.That(await Texts("#left-out td:first-child"), Is.EqualTo(["Ward to Labshipment 0", "Farm to Dairyshipment 1"]));
        Assert.That(await Texts("#left-out td:nth-child(2)"), Is.EqualTo(["required", "7"]));
        Assert.That(await Texts("#map .left-out.required"), Has.Length.EqualTo(2));
    }

    [Test]
    public async Task TheMapMarksAShipmentsEndsAndLinksThemForTheChosenVehicle()
    {
        await Open(SampleRound.Instance, SampleRound.Plan);

        Assert.That(await Text("#map .collects"), Does.StartWith("Ward (shipment 0 to Lab)").And.EndWith("on board: 5, cold 3"));
        Assert.That(await Text("#map .hands-over"), Does.StartWith("Lab (shipment 0 from Ward)"));
        Assert.That(await Texts("#map .link"), Is.Empty);
        await Page.SelectAsync("#driver", "0");
        Assert.That(await Texts("#map .link"), Has.Length.EqualTo(1));
    }

    [Test]
    public async Task APlaceThatIsSeveralSitesIsNamedOnce()
    {
        await Open(SampleRound.Instance.WithSite(5, _ => SampleRound.Instance.Sites[3]), SampleRound.Plan);

        Assert.That(await Texts("#map .name"), Has.One.EqualTo("Lab"));
    }

    [TestCase(100, "Vehicle 0 drives from Hub to Clinic. On board: 2.")]
    [TestCase(520, "Vehicle 0 serves Ward. On board: 1, cold 1.")]
    [TestCase(600, "Vehicle 0 drives from Ward to Lab. On board: 5, cold 3.")]
    [TestCase(1000, "Vehicle 0 is home.")]
    public async Task TheSliderKnowsWhatIsOnBoard(int thousandths, string status)
    {
        await Open(SampleRound.Instance, SampleRound.Plan);
        await Page.SelectAsync("#driver", "0");
        await Slide(thousandths);

        Assert.That(await Text("#status"), Is.EqualTo(status));
    }

    [Test]
    public async Task TheNamesOfAShipmentsEndsAndLoadsStayText()
    {
        const string Name = "<b>\"&amp;</script>{{data}}";
        var loads = new Dictionary<string, double> { [Name] = 1 };
        Instance day = SampleRound.Instance with
        {
            Sites = [.. SampleRound.Instance.Sites.Select(site =>
                site with { Name = Name, Pickups = site.Pickup > 0 ? loads : site.Pickups })],
            Shipments = [.. SampleRound.Instance.Shipments.Select(shipment => shipment with { Amounts = loads })],
            Vehicle = new() { Capacities = new Dictionary<string, double> { [Name] = 2 } },
        };
        await Open(day, SampleRound.Plan);

        Assert.That(await Texts("b"), Is.Empty);
        Assert.That(await Text("#shipments tr:first-child td:first-child"), Is.EqualTo($"0: {Name} to {Name}"));
    }

    [Test]
    public async Task ADayOfDeliveriesHasNoneOfThis()
    {
        await Open(MixedDay.Instance, MixedDay.Plan);

        Assert.That(await Texts("#rides, #shipments, .link, .collects"), Is.Empty);
        Assert.That(await Texts("article th"), Does.Not.Contain("On board"));
    }

    /// <summary>A coordinate that is not a number makes Chromium log an error, which fails the test.</summary>
    [Test]
    public async Task EveryRulesPlanIsDrawn()
    {
        foreach (string file in Repository.Instances("collect"))
        {
            Instance instance = InstanceFile.Read(file);
            await Open(instance, PlanFile.Read(Repository.PlanOf(file)));
            await Page.SelectAsync("#driver", "0");
            Assert.That(await Texts("#map .site, #map .depot, #map .left-out"), Has.Length.EqualTo(instance.Sites.Count), instance.Name);
            Assert.That(await Texts("#shipments tbody tr"), Has.Length.EqualTo(instance.Shipments.Count), instance.Name);
        }
    }
}
