using WmcEvrp.Generation;

namespace WmcEvrp.Cli.Tests;

public class GenerateCommandTests
{
    [Test]
    public void EachOptionReachesTheInstance()
    {
        using var tool = new Tool();
        Instance instance = tool.Run(
            "generate --sites 9 --seed 4 --side 50 --max-demand 7 --capacity 11 --battery 60.5 --vehicle-cost 12"
            + " --charge-rate 1.5 --charger-battery 300 --charger-cost 13").Instance;

        Assert.That(instance.Name, Is.EqualTo("uniform-n9-p60.5-c13-s4"));
        Assert.That(instance.Sites, Is.EqualTo(new UniformFamily { Sites = 9, Side = 50, MaxDemand = 7 }.Generate(4).Sites));
        Assert.That(instance.Vehicle, Is.EqualTo(new VehicleType { Capacity = 11, Battery = 60.5, FixedCost = 12 }));
        Assert.That(instance.Charger, Is.EqualTo(new ChargerType { ChargeRate = 1.5, Battery = 300, FixedCost = 13 }));
    }

    [Test]
    public void TheFleetFamilyTakesItsOwnOptions()
    {
        using var tool = new Tool();
        tool.Save("expected.json", new FleetFamily { Sites = 9, Depots = 3 }.Generate(4));

        Assert.That(tool.Run("generate --family fleet --sites 9 --depots 3 --seed 4").Output, Is.EqualTo(tool.TextOf("expected.json")));
        tool.Run("generate --family fleet --battery 5").AssertRefused("--battery: it needs --family uniform");
        tool.Run("generate --depots 2").AssertRefused("--depots: it needs --family fleet");
        tool.Run("generate --family town").AssertRefused("not one of uniform, fleet");
    }

    [Test]
    public void TheFleetFamilyAddsGoodsOnRequest()
    {
        using var tool = new Tool();
        tool.Save("expected.json", new FleetFamily { PickupPercent = 30, Shipments = 4, RideLimitPercent = 60 }.Generate(1));

        ToolRun run = tool.Run("generate --family fleet --pickup-percent 30 --shipments 4 --ride-limit-percent 60");

        Assert.That(run.Output, Is.EqualTo(tool.TextOf("expected.json")));
        tool.Run("generate --shipments 2").AssertRefused("--shipments: it needs --family fleet");
        tool.Run("generate --family fleet --pickup-percent 101").AssertRefused("--pickup-percent");
        tool.Run("generate --family fleet --shipments 100000").AssertRefused("shipments");
    }

    [Test]
    public void AFileHoldsWhatWouldBePrinted()
    {
        using var tool = new Tool();

        Assert.That(tool.Run("generate --output out.json"), Is.EqualTo(new ToolRun(0, "", "")));
        Assert.That(tool.TextOf("out.json"), Is.EqualTo(tool.Run("generate").Output));
    }
}
