using System.Text;
using static WmcEvrp.Formats.Tests.Files;

namespace WmcEvrp.Formats.Tests;

public class RoutingFileTests
{
    public const string Vrp = """
        NAME : three
        TYPE : CVRP
        DIMENSION : 3
        EDGE_WEIGHT_TYPE : EUC_2D
        CAPACITY : 10
        NODE_COORD_SECTION
        1 0 0
        2 2.5 0
        3 0 1.2
        DEMAND_SECTION
        1 0
        2 4
        3 5
        DEPOT_SECTION
        1
        -1
        EOF
        """;

    public const string Solomon = """
        S1

        VEHICLE
        NUMBER     CAPACITY
          2         50

        CUSTOMER
        CUST NO.  XCOORD.   YCOORD.    DEMAND   READY TIME  DUE DATE   SERVICE   TIME

            0      0         0          0          0       100          0
            1      1         1         10          5        20          3
        """;

    [TestCase("EUC_2D", 3, 1)]
    [TestCase("CEIL_2D", 3, 2)]
    [TestCase("FLOOR_2D", 2, 1)]
    [TestCase("EXACT_2D", 2.5, 1.2)]
    [TestCase("ATT", 1, 1)]
    [TestCase("MAN_2D", 3, 1)]
    public void DistancesAreRoundedByTheirType(string type, double first, double second)
    {
        Instance instance = Read(Vrp.Replace("EUC_2D", type)).Instance;
        Assert.That((instance.Distance(0, 1), instance.Distance(0, 2)), Is.EqualTo((first, second)));
    }

    [TestCase("FULL_MATRIX", "0 1 2 3\n1 0 4 5\n2 4 0 6\n3 5 6 0")]
    [TestCase("UPPER_ROW", "1 2 3 4 5 6")]
    [TestCase("LOWER_COL", "1 2 3 4 5 6")]
    [TestCase("LOWER_ROW", "1 2 4\n3 5 6")]
    [TestCase("UPPER_COL", "1 2 4 3 5 6")]
    [TestCase("UPPER_DIAG_ROW", "0 1 2 3 0 4 5 0 6 0")]
    [TestCase("LOWER_DIAG_COL", "0 1 2 3 0 4 5 0 6 0")]
    [TestCase("LOWER_DIAG_ROW", "0 1 0 2 4 0 3 5 6 0")]
    [TestCase("UPPER_DIAG_COL", "9 1 9 2 4 9 3 5 6 9")]
    public void EveryLayoutGivesTheSameMatrix(string layout, string weights) => Assert.That(
        Rows(Read(Explicit(layout, weights)).Instance.Travel.Distances),
        Is.EqualTo(new double[][] { [0, 1, 2, 3], [1, 0, 4, 5], [2, 4, 0, 6], [3, 5, 6, 0] }));

    [TestCase("1 2 3 4 5", "needs 6 weights for 4 nodes, and there are only 5")]
    [TestCase("1 2 3 4 5 6 7", "there are more")]
    [TestCase("1 2 3 -4 5 6", "from node 2 to node 3 is negative")]
    public void ABadMatrixIsRefused(string weights, string message) =>
        Assert.That(Refusal(Explicit("UPPER_ROW", weights)), Does.Contain(message));

    [TestCase("_SECTION", "_SECTION :")]
    [TestCase(" ", "\t")]
    [TestCase(" : ", ":")]
    [TestCase("\n", " \r\n\r\n")]
    [TestCase("\n", "\r")]
    [TestCase("\nEOF", "")]
    public void SpacingChangesNothing(string from, string to) =>
        Assert.That(Content(Read(Vrp.Replace(from, to)).Instance), Is.EqualTo(Content(Read(Vrp).Instance)));

    [Test]
    public void ADepotThatIsNotNodeOneComesFirst() => Assert.That(
        SitesOf(Vrp.Replace("DEPOT_SECTION\n1", "DEPOT_SECTION\n3")).Select(site => (site.Name, site.Y)),
        Is.EqualTo(new[] { ("node 3", 1.2), ("node 1", 0.0), ("node 2", (double?)0) }));

    [Test]
    public void WindowsAndServiceTimesAreRead() => Assert.That(
        SitesOf(Vrp.Replace("EOF", "TIME_WINDOW_SECTION\n1 0 99\n2 5 20\n3 0 30\nSERVICE_TIME_SECTION\n1 0\n2 7\n3 8"))[1],
        Is.EqualTo(new Site { X = 2.5, Y = 0, Demand = 4, Service = 7, Earliest = 5, Latest = 20 }));

    [TestCase("EOF", "BACKHAUL_SECTION\n2 5", "line 17: BACKHAUL_SECTION is not supported")]
    [TestCase("EOF", "PICKUP_AND_DELIVERY_SECTION\n1 0 0 9 0 0 0", "line 17: PICKUP_AND_DELIVERY_SECTION is not supported")]
    [TestCase("EOF", "PICKUP_SECTION\n1 0", "line 17: PICKUP_SECTION is not supported")]
    [TestCase("CAPACITY", "VEHICLES_MAX_RELOADS : 5\nCAPACITY", "line 5: VEHICLES_MAX_RELOADS is not supported")]
    [TestCase("CVRP", "PDPTW", "TYPE \"PDPTW\" is not supported")]
    [TestCase("1\n-1", "1\n2\n-1", "2 depots")]
    [TestCase("2 4", "2 -4", "line 12: the demand is -4")]
    [TestCase("2 2.5 0", "2 NaN 0", "line 8: x is \"NaN\"")]
    [TestCase("2 2.5 0", "2 2,5 0", "line 8: x is \"2,5\"")]
    [TestCase("3 5\n", "", "DEMAND_SECTION has no line for node 3")]
    [TestCase("EOF", "TIME_WINDOW_SECTION\n1 0 9\n2 5 4\n3 0 9", "line 19: node 2's window ends before it starts")]
    public void WhatCannotBeReadIsRefusedByName(string from, string to, string message) =>
        Assert.That(Refusal(Vrp.Replace(from, to)), Does.Contain(message));

    [Test]
    public void ASolomonFileIsReadUnrounded()
    {
        Instance instance = Read(Solomon).Instance;
        Assert.That(instance.Sites[1], Is.EqualTo(new Site { X = 1, Y = 1, Demand = 10, Earliest = 5, Latest = 20, Service = 3 }));
        Assert.That(instance.Vehicle, Is.EqualTo(new VehicleType { Capacity = 50, Available = 2 }));
        Assert.That(instance.Distance(0, 1), Is.EqualTo(Math.Sqrt(2)));
    }

    [TestCase("Route #1: 3 1\nRoute #2: 2\nCost 7.5\n")]
    [TestCase("Routes: 2\r\nroute 1 :\t0 3 1 0\r\nRoute #2:\r\nRoute #3: 2\r\ncost: 7.5\r\nTime 3")]
    public void ASolFileIsReadAndWritten(string text)
    {
        string path = Save("");
        SolFile.Write(path, PlanReader.Read(Save(text)));
        Assert.That(File.ReadAllText(path), Is.EqualTo("Route #1: 3 1\nRoute #2: 2\nCost 7.5\n"));
    }

    [Test]
    public void ChargersAreNotDroppedToFitASolFile()
    {
        string path = Save("kept");
        var plan = new Plan { Routes = [new() { Stops = [1] }], Chargers = [new() { Escorts = [new(0, 0)] }] };
        Assert.Throws<InputException>(() => SolFile.Write(path, plan));
        Assert.That(File.ReadAllText(path, Encoding.UTF8), Is.EqualTo("kept"));
    }

    [Test]
    public void EveryRealSolFileCostsWhatItStates([Values("cvrp-small", "cvrp-x", "cvrp-large")] string set)
    {
        string[] files = Directory.GetFiles(Repository.External($"data/{set}"), "*.sol");
        Assert.That(files, Is.Not.Empty);
        foreach (string file in files)
        {
            Plan plan = SolFile.Read(file);
            PlanCheck check = PlanChecker.Check(InstanceReader.Read(Path.ChangeExtension(file, ".vrp")).Instance, plan);
            Assert.That(check.Violations, Is.Empty, file);
            Assert.That(check.Schedule!.Cost.Total, Is.EqualTo(plan.Cost), file);
        }
    }

    [Test]
    public void TheSmallClassicInstancesSolveToTheirStatedOptima()
    {
        string[] files = Directory.GetFiles(Repository.External("data/cvrp-small"), "*.sol");
        Assert.That(files, Is.Not.Empty);
        foreach (string file in files)
        {
            Instance instance = InstanceReader.Read(Path.ChangeExtension(file, ".vrp")).Instance;
            double? optimum = SolFile.Read(file).Cost;
            Plan plan = LnsSolver.Default.Solve(instance, new() { Iterations = 5_000_000, TargetCost = optimum }).Plan;
            Assert.That(plan.Cost, Is.LessThanOrEqualTo(optimum!.Value), file);
        }
    }

    [TestCase("C101", 828.94, new int[0])]
    [TestCase("R101", 1642.88, new int[0])]
    [TestCase("RC101", 1623.56, new[] { 46 })]
    public void RealSolomonRoutesHaveTheirUnroundedCost(string name, double cost, int[] late)
    {
        string path = Repository.External($"data/solomon/{name}.txt");
        PlanCheck check =
            PlanChecker.Check(InstanceReader.Read(path).Instance, SolFile.Read(Path.ChangeExtension(path, ".sol")) with { Cost = null });
        Assert.That(check.Schedule!.Cost.Total, Is.EqualTo(cost).Within(0.005));
        Assert.That(check.Violations.SelectMany(violation => violation.Sites), Is.EqualTo(late));
    }

    [TestCase("solomon/C101.txt", 827.3)]
    [TestCase("solomon/R101.txt", 1637.7)]
    [TestCase("solomon/RC101.txt", 1619.8)]
    [TestCase("vrptw/R1_10_5.vrp", 50406.7)]
    public void PublishedRoutesWithWindowsHaveTheirStatedCostUnderDimacsRounding(string name, double cost)
    {
        string path = Repository.External($"data/{name}");
        Instance instance = InstanceReader.Read(path, new ReadOptions { Rounding = Rounding.Dimacs }).Instance;

        PlanCheck check = PlanChecker.Check(instance, SolFile.Read(Path.ChangeExtension(path, ".sol")));

        Assert.That(check.Violations, Is.Empty);
        Assert.That(check.Schedule!.Cost.Total, Is.EqualTo(cost).Within(1e-6));
    }

    public static string Explicit(string layout, string weights) =>
        $"TYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: {layout}\nEDGE_WEIGHT_SECTION\n{weights}\nEOF";
}
