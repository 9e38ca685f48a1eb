using WmcEvrp.Formats.Roads;
using WmcEvrp.Formats.Roads.Checks;
using static WmcEvrp.Formats.Tests.Files;
using static WmcEvrp.Formats.Tests.Roads.Berlin;

namespace WmcEvrp.Formats.Tests.Roads;

public class GreatCircleTests
{
    [TestCase("0,5100,8200\n4900,0,7300\n8100,7200,0", "If they are written in metres, give --distance-unit m")]
    [TestCase("0,3.2,5.1\n3,0,4.5\n5,4.5,0", "give --distance-unit mi")]
    [TestCase("0,510,820\n490,0,730\n810,720,0", "give the unit with --distance-unit")]
    [TestCase("0,8.2,5.1\n8.1,0,7.2\n4.9,7.3,0", "same order")]
    [TestCase("0,5.1,8.2\n4.9,0,0.73\n8.1,7.2,0", "from \"Alder\" to \"Birch\" they give 0.73 km, and the great circle is 6.5 km")]
    [TestCase("0,5,80\n5,0,75\n80,75,0", "position of \"Birch\"")]
    public void DistancesThatDoNotFitGetOneNotice(string table, string notice) =>
        Assert.That(WithDistances(table).Notices, Has.Count.EqualTo(1).And.One.Contains(notice));

    [TestCase("0,600,900\n620,0,800\n910,790,0", "give --duration-unit s")]
    [TestCase("0,0.2,0.3\n0.2,0,0.25\n0.3,0.25,0", "give --duration-unit h")]
    [TestCase("0,0.008,0.014\n0.008,0,0.01\n0.014,0.01,0", "give --duration-unit days")]
    [TestCase("0,6e5,9e5\n6e5,0,8e5\n9e5,8e5,0", "give --duration-unit ms")]
    [TestCase("0,12,20\n12,0,0\n20,15,0", "they give 0 minutes")]
    public void DurationsThatDoNotFitGetOneNotice(string table, string notice) =>
        Assert.That(WithDurations(table).Notices, Has.Count.EqualTo(1).And.One.Contains(notice));

    [TestCase("0,4,7\n4,0,6\n7,6,0")]
    [TestCase("0,5,8\n5,0,25\n8,25,0")]
    [TestCase("0,5,99999\n99999,0,7\n8,99999,0")]
    [TestCase("9999,5,8\n5,9999,7\n8,null,9999")]
    public void RoundingDetoursAndClosedRoadsGetNone(string table) => Assert.That(WithDistances(table).Notices, Is.Empty);

    [Test]
    public void AWrongOptionGetsANotice() => Assert.That(
        Read(Places, new() { DistancesFile = Save("0,5,8\n5,0,7\n8,7,0"), DistanceUnit = DistanceUnit.Metres }).Notices,
        Has.One.Contains("If they are written in km, give --distance-unit km."));

    [Test]
    public void AStraySiteIsNamedRatherThanTheUnit() => Assert.That(
        WithDistances("0,5,8\n5,0,7\n8,7,0", Places.Replace("52.52,13.45", "13.45,52.52")).Notices,
        Has.One.Contains("do not fit the position of \"Alder\"").And.None.Contains("--distance-unit"));

    [Test]
    public void ZerosOffTheDiagonalShowAnotherOrderOfColumns() => Assert.That(
        WithDistances("5,8,0\n0,7,5\n7,0,8", "name,demand\nA,0\nB,1\nC,1").Notices, Has.One.Contains("\"A\" has its 0 under \"C\""));

    [Test]
    public void WithNoPositionsTheSpeedShowsAWrongUnit() => Assert.That(
        Read("name,demand\nA,0\nB,1", new() { DistancesFile = Save("0,5\n5,0"), DurationsFile = Save("0,600\n600,0") }).Notices,
        Has.One.Contains("about 0.5 km/h"));

    [TestCase(5, new string[0])]
    [TestCase(5000, new[] { "They look like metres" })]
    public void AnInstanceFilesOwnMatrixIsChecked(int distance, string[] notices) => Assert.That(
        Read($$"""
            {"sites": [{"latitude": 52.5, "longitude": 13.4}, {"latitude": 52.52, "longitude": 13.45}],
             "travel": {"distances": [[0, {{distance}}], [{{distance}}, 0]]} }
            """).Notices,
        Is.EqualTo(notices).Using<string, string>((notice, part) => notice.Contains(part, StringComparison.Ordinal)));

    [TestCase("05362619-d1-n212-k20")]
    [TestCase("072c9291-d1-n432-k30")]
    [TestCase("180e9e8b-d1-n247-k16")]
    public void RealDrivingTimesFitTheirSitesUntilTheyAreShuffled(string name)
    {
        Instance real = InstanceReader.Read(Repository.External($"data/ortec/ORTEC-VRPTW-ASYM-{name}.vrp")).Instance;
        int[] order = [.. Enumerable.Range(0, real.Sites.Count)];
        Assert.That(RankCheck.Find(Legs()), Is.Null);
        new Random(1).Shuffle(order);
        Assert.That(RankCheck.Find(Legs())?.Sites, Is.Empty);

        Leg[][] Legs() =>
            LegSample.Of(
                new TravelMatrix(order.Length, (from, to) => real.Distance(order[from], order[to])), Positions.Of(real.Sites)!.Line);
    }
}
