using System.Text.Json;
using WmcEvrp.Batches;
using WmcEvrp.Formats;
using WmcEvrp.Json;

namespace WmcEvrp.Contract.Tests;

/// <summary>The <see cref="FrozenFiles"/> of version 1.1, which use every key that it added.</summary>
public class FormatOneOneTests
{
    private static Instance Day => InstanceFile.Read(Frozen("instance.json"));

    private static Plan Planned => PlanChecker.Complete(Day, PlanFile.Read(Frozen("plan.json")));

    [Test]
    public void TheInstanceIsReadWhole()
    {
        string path = Frozen("instance.json");
        foreach (Instance read in new[] { Day, InstanceReader.Read(path).Instance })
        {
            FrozenFiles.AssertStillWritten(path, stream => InstanceFile.Write(stream, read));
        }
    }

    /// <summary>The schedule and the cost are worked out anew, so the instance's keys must also keep their meaning.</summary>
    [Test]
    public void ThePlanIsReadWholeAndKeepsItsSchedule() =>
        FrozenFiles.AssertStillWritten(Frozen("plan.json"), stream => PlanFile.Write(stream, Planned, Day));

    [Test]
    public void EveryNewRuleKeepsItsWord() => Assert.That(
        PlanFile.Read(Frozen("every-rule.json")).Reasons.Select(reason => (int)reason.Rule), Is.EqualTo(Enumerable.Range(12, 9)));

    [Test]
    public void TheSolFileKeepsItsVehiclesTypes()
    {
        Plan plan = PlanReader.Read(Frozen("plan.sol"), Day);
        using var written = new MemoryStream();
        SolFile.Write(written, plan, Day);

        Assert.That(plan.Routes.Select(route => route.Stops.Prepend(route.Type)), Is.EqualTo(new int[][] { [0, 7], [1, 3, 4, 5] }));
        Assert.That(written.ToArray(), Is.EqualTo(File.ReadAllBytes(Frozen("plan.sol"))));
    }

    [Test]
    public void TheChangesAreReadWhole()
    {
        var kiosk = new Site
        {
            Name = "Kiosk",
            X = 50,
            Y = 10,
            Latitude = 1.3,
            Longitude = 103.8,
            Demand = 1,
            Demands = Cold(0.5),
            Pickup = 2,
            Pickups = Cold(0.25),
            Service = 3,
            Earliest = 70,
            Latest = 400,
            Skills = ["nurse"],
            SkipCost = 80,
            MaxRide = 350,
        };
        double[] distancesOut = [3, double.PositiveInfinity];
        var expected = new DayChanges
        {
            NewStops =
            [
                new() { Site = kiosk, DistancesIn = [1, 2], DistancesOut = distancesOut, DurationsIn = [5, 6], DurationsOut = [7, 8] },
                new() { Site = new() { Name = "Lab again", Windows = [new(100, 200), new(300, 400)] }, At = 4 },
                new() { Site = new() { Name = "Ward again" }, At = 5 },
            ],
            NewShipments = [new() { Pickup = 1, Delivery = 2, Amount = 1.5, Amounts = Cold(0.75), MaxRide = 120, SkipCost = 90 }],
            Cancelled = [6, 7],
            Vehicles = [new() { Index = 0, Delay = 12, Battery = 45 }, new() { Index = 1, BrokenDown = true }],
            Chargers = [new() { Index = 0, Delay = 4, Battery = 150, BrokenDown = true }],
            Interchangeable = true,
        };

        Assert.That(ChangesFile.Read(Frozen("changes.json"), Day), Is.EqualTo(expected).UsingPropertiesComparer());

        static Dictionary<string, double> Cold(double amount) => new() { ["cold"] = amount };
    }

    /// <summary>Only other programs read all of it. Which days a seed gives is not promised, so the figures are set here.</summary>
    [Test]
    public void TheStressResultIsStillWritten() =>
        FrozenFiles.AssertStillWritten(Frozen("stress.json"), stream => StressFile.Write(stream, Stress()));

    [Test]
    public void TheSerializersResultIsReadWhole()
    {
        SolveResult read = JsonSerializer.Deserialize<SolveResult>(File.ReadAllText(Frozen("result.web.json")), JsonSerializerOptions.Web)!;

        Assert.That(read.Reliability, Is.EqualTo(Verdict()).UsingPropertiesComparer());
        FrozenFiles.AssertStillWritten(Frozen("result.web.json"), file => JsonSerializer.Serialize(file, read, JsonSerializerOptions.Web));
    }

    [TestCase("sweep-reliable", "Feasible True, Feasible True")]
    [TestCase("sweep-serve-most", "Partial, Feasible")]
    public async Task TheSweepGoesOnWithNothingLeftToSolve(string name, string runs)
    {
        using ScratchFolder folder = FrozenFiles.CopySweep(Frozen(name));
        var runner = new LocalBatchRunner(_ => throw new InvalidOperationException("A saved job was solved again."));

        SweepResult result = await (SweepOf(name) with { Runner = runner, Folder = folder.Root }).RunAsync();

        IEnumerable<SweepRun> saved = result.Rows.Select(row => row.Runs.Single());
        Assert.That(string.Join(", ", saved.Select(run => $"{run.Status} {run.IsReliable}".Trim())), Is.EqualTo(runs));
    }

    private static string Frozen(string name) => FrozenFiles.PathOf("format-1.1", name);

    private static Sweep SweepOf(string name) => name == "sweep-reliable"
        ? new()
        {
            Instances = [Day],
            Axes = [SweepAxis.Parse("charging=stations,both"), SweepAxis.Parse("station.energyCost=0.5")],
            Options = new() { Iterations = 500, Reliability = 0.5, Spread = 0.05 },
        }
        : new()
        {
            Instances = [Day],
            Axes = [SweepAxis.Parse("vehicles[van].maxDistance=10,400"), SweepAxis.Parse("chargers[1].margin=2")],
            Options = new() { Iterations = 500, ServeMost = true },
        };

    private static ReliabilityResult Verdict() => new() { IsReached = true, PunctualCost = 400, Stress = Stress() };

    private static StressResult Stress() => new()
    {
        Options = new() { Spread = 0.2, Days = 400, Seed = 7 },
        StrandedDays = 20,
        MissedEscortsPerDay = 0.5,
        LateStopsPerDay = 0.25,
        LateRidesPerDay = 0.125,
        LateEndsPerDay = 0.75,
        OverdrawnChargersPerDay = 0.375,
        WeakPoints =
        [
            .. Enumerable.Range(0, 6).Select(kind => new WeakPoint
            {
                Kind = (WeakPointKind)kind,
                Share = 0.05,
                Route = 0,
                Leg = 3,
                Charger = 0,
                Site = 5,
                Message = "A weak point.",
            }),
        ],
    };
}
