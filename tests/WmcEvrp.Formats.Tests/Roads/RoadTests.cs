using static WmcEvrp.Formats.Tests.Files;

namespace WmcEvrp.Formats.Tests.Roads;

public class RoadTests
{
    private const double NoRoad = double.PositiveInfinity;
    private const string Names = "name\nBase\nNorth End\nSüd\n";
    private const string Plain = "0,1.5,2\n3,0,4\n5,6,0";

    private static readonly double[][] _plain = [[0, 1.5, 2], [3, 0, 4], [5, 6, 0]];

    [TestCase(Plain)]
    [TestCase("0;1,5;2\n3;0;4\n5;6;0")]
    [TestCase("0\t1,5\t2\r3\t0\t4\r5\t6\t0")]
    [TestCase("  0  1.5 2\n  3  0   4\n  5  6   0")]
    [TestCase("0, 1.5, 2,\n3, 0, 4,\n5, 6, 0,")]
    [TestCase(",1.5,2\n3,-,4\n5,6,")]
    [TestCase("Kilometres by road\n\n" + Plain)]
    [TestCase("Base,North End,Süd\n" + Plain)]
    [TestCase("Base,0,1.5,2\nNorth End,3,0,4\nSüd,5,6,0")]
    [TestCase(",0,1,2\n0,0,1.5,2\n1,3,0,4\n2,5,6,0")]
    [TestCase("1,2,3\n" + Plain)]
    [TestCase("Base,North End,Süd\nBase,0,1.5,2\nNorth End,3,0,4\nSüd,5,6,0")]
    [TestCase("from/to,SUD,Base,north end\nNorth End,4,3,\nSüd,,5,6\nBase,2,,1.5")]
    [TestCase(",Base,Other,North End,Süd\nBase,0,9,1.5,2\nOther,9,0,9,9\nNorth End,3,9,0,4\nSüd,5,9,6,0")]
    public void ATableIsReadWithOrWithoutLabels(string matrix) => Assert.That(Distances(Names, matrix), Is.EqualTo(_plain));

    [Test]
    public void LabelsMayBeNamesThatAreNumbers() =>
        Assert.That(Distances("name\n20\n30\n10", ",10,20,30\n10,0,5,6\n20,2,0,1.5\n30,4,3,0"), Is.EqualTo(_plain));

    [Test]
    public void RepeatedNamesGoByOrder() => Assert.That(Distances("name\nA\nB\nB", "A,B,B\n" + Plain), Is.EqualTo(_plain));

    [Test]
    public void ATableMayBeAWorkbook() => Assert.That(
        Rows(Read(Names, new() { DurationsFile = Save(Xlsx.Of([0, 1.5, 2], [3, 0, 4], [5, 6, 0])), DistancesFile = Save(Plain) })
            .Instance.Travel.Durations),
        Is.EqualTo(_plain));

    [Test]
    public void RowsFollowTheirSitesWhenTheDepotMoves() =>
        Assert.That(Distances(Names, Plain, new() { Depot = "Süd" }), Is.EqualTo(new double[][] { [0, 5, 6], [2, 0, 1.5], [4, 3, 0] }));

    [TestCase(Plain)]
    [TestCase("0,2\n5,0")]
    public void RowsFollowTheirSitesWhenOneIsSkipped(string matrix) =>
        Assert.That(
            Distances("name,demand\nA,0\nB,?\nC,1", matrix, new() { SkipInvalid = true }), Is.EqualTo(new double[][] { [0, 2], [5, 0] }));

    [Test]
    public void NoRoadAndHugeNumbersAreKept() => Assert.That(
        Distances(Names, "0,null,2147483647\ninf,0,1e18\n1,1,0"),
            Is.EqualTo(new double[][] { [0, NoRoad, 2147483647], [NoRoad, 0, 1e18], [1, 1, 0] }));

    [Test]
    public void ThousandsAreToldFromTheOtherCells() =>
        Assert.That(Distances("name\nA\nB", "0;1.234\n7,5;0"), Is.EqualTo(new double[][] { [0, 1234], [7.5, 0] }));

    [TestCase("0,1,2\n3,0\n5,6,0", "line 2: it has 2 values, but the matrix has 3 rows")]
    [TestCase("0,1,2\n3,0,4", "line 1: it has 3 values, but the matrix has 2 rows")]
    [TestCase("0,1\n3,0", "the matrix has 2 rows, but there are 3 sites")]
    [TestCase("0,1,2\n3,0,-4\n5,6,0", "line 2: cell 3 is \"-4\"")]
    [TestCase("0,1,2\n3,0,4\n5,NaN,0", "line 3: cell 2 is \"NaN\"")]
    [TestCase("0,,2\n3,0,4\n5,6,0", "line 1: cell 2 is empty")]
    [TestCase("0;1.234;2\n3;0;4\n5;6;0", "--decimal-mark")]
    [TestCase("Base,West,Süd\n" + Plain, "no label is the name of \"North End\"")]
    [TestCase("", "no matrix")]
    [TestCase("""{"distances": [[0, 1, 2], [3, 0], [5, 6, 0]]}""", "distances[1]: it has 2 cells")]
    [TestCase("""{"distances": [[0, 1, 2], [3, 0, -400], [5, 6, 0]]}""", "distances[1][2]: \"-400\"")]
    [TestCase("""{"code": "TooBig", "message": "Too many table coordinates"}""", "\"TooBig\": \"Too many table coordinates\"")]
    [TestCase("""{"durations": [[0, 1, 2], [3, 0, 4], [5, 6, 0]]}""", "it has no distances")]
    public void ABadMatrixIsRefusedWithItsCell(string matrix, string message) =>
        Assert.That(Refusal(Names, new() { DistancesFile = Save(matrix) }), Does.Contain(message));

    [Test]
    public void AnOsrmReplyBecomesKilometresAndMinutes()
    {
        string reply = Save("""{"code": "Ok", "durations": [[0, 90], [null, 0]], "distances": [[0, 1500], [null, 0]]}""");
        Travel travel = Read("name\nA\nB", new() { RoadsFile = reply }).Instance.Travel;
        Assert.That(Rows(travel.Distances), Is.EqualTo(new double[][] { [0, 1.5], [NoRoad, 0] }));
        Assert.That(travel.Durations, Is.EqualTo(travel.Distances));
    }

    [Test]
    public void AReplyIsNotAnInstance() => Assert.That(Refusal("""{"code": "Ok", "durations": [[0]]}"""), Does.Contain("--roads"));

    [Test]
    public void ARealReplyIsRead()
    {
        string sites = "name\n" + string.Join('\n', Enumerable.Range(0, 128));
        ReadResult result = Read(sites, new() { RoadsFile = Repository.External("data/hokkaido-osrm_matrix.json") });
        Instance instance = result.Instance;
        Assert.That(result.Notices, Has.None.Contains("hokkaido"));
        Assert.That(new[] { instance.Distance(0, 1), instance.Duration(0, 1) }, Is.EqualTo(new[] { 65.6609, 50.615 }).Within(1e-9));
    }

    private static double[][] Distances(string sites, string matrix, ReadOptions? options = null) =>
        Rows(Read(sites, (options ?? new()) with { DistancesFile = Save(matrix) }).Instance.Travel.Distances);
}
