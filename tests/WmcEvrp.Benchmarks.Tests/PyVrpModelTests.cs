using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using WmcEvrp.Benchmarks.Rig.Contenders;

namespace WmcEvrp.Benchmarks.Tests;

public class PyVrpModelTests
{
    /// <summary>The stop is 1.41421 from the first depot, and 2.23607 from the second.</summary>
    private static readonly Instance Day = new()
    {
        Sites =
        [
            new() { X = 0, Y = 0 },
            new() { X = 1, Y = 1, Demand = 2, Skills = ["cold"], SkipCost = 9, Earliest = 0.0004, Latest = 30.0006 },
            new() { X = 2, Y = 3, Kind = SiteKind.Depot, Earliest = 5, Latest = 90 },
        ],
        Vehicles =
        [
            new() { Available = 0 },
            new() { Capacity = 3, FixedCost = 7, DistanceCost = 4 },
            new() { Start = 2, Skills = ["cold"], LatestDeparture = 200, MaxDuration = 40, TimeCost = 2 },
        ],
    };

    [TestCase(Rounding.Nearest, 1)]
    [TestCase(Rounding.Dimacs, 10)]
    [TestCase(Rounding.None, 1000)]
    public void TheScaleIsNoFinerThanTheFigures(Rounding rounding, int scale) => Assert.That(
        new PyVrpModel(Rectangle.Instance with { Travel = new() { Detour = 1.0123, Rounding = rounding } }).Scale, Is.EqualTo(scale));

    [Test]
    public void EachRuleReachesTheModelAndRoundingNeverLoosensOne()
    {
        using var folder = new ScratchFolder();
        new PyVrpModel(Day).Write(folder.Root);

        JsonNode model = JsonNode.Parse(File.ReadAllText(folder.PathOf("model.json")))!;
        Assert.That(Matrix("distances")[1], Is.EqualTo(1414));
        Assert.That(Matrix("durations")[1], Is.EqualTo(1415));
        Assert.That(Keys(model["clients"]![0]!, "delivery tw_early tw_late prize required"), Is.EqualTo("[2000] 1 30000 9000 false"));
        Assert.That(Keys(model, "depots profiles"), Is.EqualTo("[0,2] [[1],[]]"));
        Assert.That(
            Keys(model["vehicles"]![0]!, "name profile capacity fixed_cost unit_distance_cost start_late"),
            Is.EqualTo("\"1\" 0 [3000] 7000 4 0"));
        Assert.That(
            Keys(model["vehicles"]![1]!, "profile start_depot end_depot tw_early start_late tw_late shift_duration unit_duration_cost"),
            Is.EqualTo("1 1 1 5000 90000 90000 40000 2"));

        long[] Matrix(string name) => MemoryMarshal.Cast<byte, long>(File.ReadAllBytes(folder.PathOf(name))).ToArray();

        static string Keys(JsonNode node, string keys) => string.Join(' ', keys.Split(' ').Select(key => node[key]!.ToJsonString()));
    }

    [Test]
    public void DeparturesComeBackInTheInstancesUnits()
    {
        var found = new Plan { Routes = [new() { Stops = [1], Type = 2, Departure = 12_500 }, new() { Stops = [], Departure = 0 }] };

        Assert.That(new PyVrpModel(Day).Unscaled(found).Routes.Select(route => route.Departure), Is.EqualTo(new double?[] { 12.5, null }));
        Assert.That(new PyVrpModel(Day).Unscaled(found with { Status = PlanStatus.Feasible }).IsFeasible);
    }

    [Test]
    public void ARuleThatPyVrpLacksKeepsItOut()
    {
        VehicleType[] types = [new() { Battery = 5 }, new() { Returns = false }, new() { Underway = true }, new() { DistanceCost = 0.5 }];

        Assert.That(PyVrpModel.CanHold(Day));
        Assert.That(types.Where(type => PyVrpModel.CanHold(Day with { Vehicles = [new(), type] })), Is.Empty);
        Assert.That(PyVrpModel.CanHold(Day.WithSite(1, _ => new() { Windows = [new(0, 1), new(2, 3)] })), Is.False);
    }
}
