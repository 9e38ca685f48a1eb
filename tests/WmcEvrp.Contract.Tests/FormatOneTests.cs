using WmcEvrp.Batches;
using WmcEvrp.Formats;
using WmcEvrp.Json;

namespace WmcEvrp.Contract.Tests;

/// <summary>The <see cref="FrozenFiles"/> of version 1.0.</summary>
public class FormatOneTests
{
    private const double NoRoad = double.PositiveInfinity;

    private static readonly Instance EveryKey = new()
    {
        Name = "every-key",
        Description = "Every key of an instance file, with a value that is not its default.",
        Sites =
        [
            new() { Name = "Depot", X = 1, Y = 2, Latitude = 1.25, Longitude = 103.75, Earliest = 10, Latest = 500 },
            new() { Name = "North", X = 1, Y = 32, Latitude = 1.5, Longitude = 103.8, Demand = 2, Service = 4, Earliest = 50, Latest = 90 },
            new() { Name = "Café \"East\"", X = 41.5, Y = -2, Latitude = -1.3, Longitude = 104, Demand = 1.5, Service = 5, Latest = 200 },
        ],
        Travel = new()
        {
            Detour = 1.3,
            Rounding = Rounding.Nearest,
            Speed = 0.5,
            Distances = TravelMatrix.FromRows([[0, 30, 41], [31, 0, 50], [40, NoRoad, 0]]),
            Durations = TravelMatrix.FromRows([[0, 25, 36], [26, 0, 45], [35, NoRoad, 0]]),
        },
        Vehicle = new() { Capacity = 20, Battery = 90, Consumption = 1.25, DistanceCost = 2, FixedCost = 100, Available = 3 },
        Charger = new()
        {
            ChargeRate = 2.5,
            Battery = 400,
            Consumption = 1.5,
            EscortConsumption = 0.25,
            FixedCost = 50,
            DistanceCost = 0.5,
            Available = 2,
        },
    };

    [Test]
    public void TheInstanceIsReadWhole()
    {
        string path = Frozen("instance.json");
        foreach (Instance read in new[] { InstanceFile.Read(path), InstanceReader.Read(path).Instance })
        {
            Assert.That(read.Sites, Is.EqualTo(EveryKey.Sites));
            Assert.That(read with { Sites = EveryKey.Sites }, Is.EqualTo(EveryKey));
        }
    }

    [Test]
    public void ThePlanIsReadWholeAndKeepsItsSchedule()
    {
        Plan plan = PlanFile.Read(Frozen("plan.json"));

        Assert.That(
            plan,
            Is.EqualTo(Examples.TwoSitesPlan with { Status = PlanStatus.Optimal, Cost = 450, LowerBound = 450 }).UsingPropertiesComparer());
        AssertStillWritten("plan.json", PlanChecker.Complete(EveryKey, plan));
    }

    [Test]
    public void TheReasonsAreReadWhole()
    {
        Plan plan = PlanFile.Read(Frozen("no-plan.json"));

        Reason reason = plan.Reasons.Single();
        Assert.That((plan.Status, reason.Rule, reason.Sites.Single()), Is.EqualTo((PlanStatus.Infeasible, Rule.Capacity, 1)));
        AssertStillWritten("no-plan.json", plan);
    }

    [Test]
    public void EveryRuleKeepsItsWord() => Assert.That(
        PlanFile.Read(Frozen("every-rule.json")).Reasons.Select(reason => (int)reason.Rule), Is.EqualTo(Enumerable.Range(0, 12)));

    [Test]
    public void TheSolFileIsReadWhole() => Assert.That(
        PlanReader.Read(Frozen("plan.sol")), Is.EqualTo(Examples.PlanOf([[1, 2]]) with { Cost = 340 }).UsingPropertiesComparer());

    [Test]
    public async Task TheSweepGoesOnWithNothingLeftToSolve()
    {
        using ScratchFolder folder = FrozenFiles.CopySweep(Frozen("sweep"));

        SweepResult result = await new Sweep
        {
            Instances = [EveryKey with { Name = "instance.json" }],
            Axes = [SweepAxis.Parse("vehicle.battery=90,none"), SweepAxis.Parse("vehicle.capacity=1,20")],
            Options = new() { TimeLimit = TimeSpan.FromSeconds(5), Iterations = 100, StallIterations = 50, TargetCost = 1.5 },
            SolverName = "article//",
            Runner = new LocalBatchRunner(_ => throw new InvalidOperationException("A saved job was solved again.")),
            Folder = folder.Root,
        }.RunAsync();

        Assert.That(result.Rows.Select(row => row.Runs.Single()), Is.EqualTo(new SweepRun[]
        {
            new() { Seed = 1, Status = PlanStatus.Infeasible },
            new() { Seed = 1, Status = PlanStatus.Feasible, Cost = 450, Vehicles = 1, Chargers = 1 },
            new() { Seed = 1, Status = PlanStatus.Infeasible },
            new() { Seed = 1, Status = PlanStatus.Feasible, Cost = 340, Vehicles = 1 },
        }));
    }

    private static string Frozen(string name) => FrozenFiles.PathOf("format-1", name);

    private static void AssertStillWritten(string name, Plan plan) =>
        FrozenFiles.AssertStillWritten(Frozen(name), stream => PlanFile.Write(stream, plan, EveryKey));
}
