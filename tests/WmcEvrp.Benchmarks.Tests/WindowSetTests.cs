using WmcEvrp.Benchmarks.Rig;
using WmcEvrp.Benchmarks.Rig.Commands;
using WmcEvrp.Benchmarks.Rig.Contenders;
using WmcEvrp.Formats;

namespace WmcEvrp.Benchmarks.Tests;

/// <summary>How the rig reads sets with time windows, and hands them to other programs.</summary>
[SetCulture("")]
public class WindowSetTests
{
    /// <summary>The only tour's legs are 1.41, 2.24 and 3.61 long: 7.2 when cut to one decimal, and 7 when rounded.</summary>
    private const string Day = """
        NAME : day
        TYPE : VRPTW
        DIMENSION : 3
        VEHICLES : 1
        CAPACITY : 10
        SERVICE_TIME : 2
        EDGE_WEIGHT_TYPE : EUC_2D
        NODE_COORD_SECTION
        1 0 0
        2 1 1
        3 2 3
        DEMAND_SECTION
        1 0
        2 4
        3 5
        TIME_WINDOW_SECTION
        1 0 100
        2 0 3
        3 5 50
        DEPOT_SECTION
        1
        -1
        EOF
        """;

    private DirectoryInfo _folder = null!;

    [SetUp]
    public void MakeFolder()
    {
        _folder = Directory.CreateTempSubdirectory();
        File.WriteAllText(PathOf("day.vrp"), Day);
        File.WriteAllText(PathOf("day.sol"), "Route #1: 1 2\nCost 7.2\n");
    }

    [TearDown]
    public void DeleteFolder() => _folder.Delete(recursive: true);

    [Test]
    public void AVrplibFileWithWindowsIsSolvedAndScoredWithTheDimacsRounding()
    {
        var library = new LibraryContender(NamedSolver.Named("default"), TimeSpan.FromSeconds(0.5), threads: 1);

        Run run = new Contest([Read()], [library], [1]).Hold().Single();

        Assert.That(run.Problem.BestKnown, Is.EqualTo(7.2).Within(1e-9));
        Assert.That(run.Cost, Is.EqualTo(7.2).Within(1e-9));
    }

    [TestCase("instance,cost\r\nday-2,1\r\nday,6.5\r\n", 6.5)]
    [TestCase("instance,cost\nday,9\n", 9)]
    [TestCase("instance,cost\nnight,1\n", 7.2)]
    public void AListedCostGoesBeforeAStoredPlan(string table, double expected)
    {
        File.WriteAllText(PathOf("best.csv"), table);

        Assert.That(Read().BestKnown, Is.EqualTo(expected).Within(1e-9));
    }

    [Test]
    public void ABadListedCostIsRefused([Values("day", "day,", "day,1,5", "day,0", "day,NaN")] string line)
    {
        File.WriteAllText(PathOf("best.csv"), line);

        Assert.That(Read, Throws.TypeOf<InputException>().With.Message.Contains("best.csv"));
    }

    [Test]
    public void TheWholeNumberFileHoldsTheSameProblemInTenths()
    {
        new WholeNumberVrptw(Read().Instance).Write(PathOf("whole.txt"));

        Instance whole = InstanceReader.Read(PathOf("whole.txt")).Instance;

        Assert.That(whole.Travel.Distances, Is.EqualTo(TravelMatrix.FromRows([[0, 14, 36], [14, 0, 22], [36, 22, 0]])));
        Assert.That(whole.Sites[2], Is.EqualTo(new Site { X = 20, Y = 30, Demand = 5, Service = 20, Earliest = 50, Latest = 500 }));
        Assert.That(whole.Vehicle, Is.EqualTo(new VehicleType { Capacity = 10, Available = 1 }));
    }

    [Test]
    public void PeersTakeOnlyWhatTheyWouldReadAsTheSameProblem()
    {
        Problem day = Read();
        Instance instance = day.Instance;
        Problem[] others =
        [
            day with { Instance = instance with { Travel = new() } },
            day with { Instance = instance with { Travel = instance.Travel with { Speed = 2 } } },
            day with { Instance = instance with { Vehicle = instance.Vehicle with { Battery = 5 } } },
            day with { Instance = instance with { Vehicle = instance.Vehicle with { MaxDuration = 50 } } },
            day with { Instance = instance with { Vehicles = [instance.Vehicle, instance.Vehicle] } },
            day with { Instance = instance.WithSite(1, site => site with { SkipCost = 1 }) },
        ];
        var hgs = new HgsVrptwContender(new FileInfo(PathOf("genvrp")), TimeSpan.FromSeconds(1));

        Assert.That(hgs.Takes(day));
        Assert.That(others.Where(hgs.Takes), Is.Empty);
    }

    [Test]
    public void APeersStatedCostIsIgnored([Values("Cost 72\nTime 1.5", "Cost: inf")] string ending)
    {
        File.WriteAllText(PathOf("peer.sol"), $"Route #1: 1 2\n{ending}\n");

        Run run = Rectangle.RunOf(Read(), PeerSolution.Read(PathOf("peer.sol")));

        Assert.That(run.Cost, Is.EqualTo(7.2).Within(1e-9));
    }

    [Test]
    public void ABuildThatKnowsTheRoundingIsToldOfIt() => Assert.That(
        ToolContender.InputArguments(Read(), knowsDimacs: true, _folder.FullName),
        Is.EqualTo(new[] { PathOf("day.vrp"), "--rounding", "dimacs" }));

    [Test]
    public void AnOlderBuildGetsTheDistancesAsAMatrix()
    {
        string path = (string)ToolContender.InputArguments(Read(), knowsDimacs: false, _folder.FullName).Single();

        Assert.That(File.ReadAllText(path), Does.Not.Contain("dimacs"));
        Assert.That(InstanceReader.Read(path).Instance.Distance(1, 2), Is.EqualTo(2.2));
    }

    [Test]
    public void BuildsAreNamedAndMustExistAndDiffer()
    {
        string file = PathOf("a=b");
        File.WriteAllText(file, "");

        IReadOnlyList<ToolBuild> builds = ToolOption.Parse([file, $"1.0={file}"]);

        Assert.That(builds.Select(build => build.Name), Is.EqualTo(new[] { "wmcevrp", "wmcevrp 1.0" }));
        Assert.That(builds.Select(build => build.Executable.FullName), Is.All.EqualTo(file));
        Assert.That(() => ToolOption.Parse([file, file]), Throws.TypeOf<InputException>().With.Message.Contains("name of its own"));
        Assert.That(() => ToolOption.Parse(["old="]), Throws.TypeOf<InputException>().With.Message.Contains("no file"));
    }

    private Problem Read() => Problem.ReadAll([_folder.FullName], []).Single();

    private string PathOf(string name) => Path.Combine(_folder.FullName, name);
}
