using System.Text;
using WmcEvrp.Json;
using static WmcEvrp.Testing.Examples;
using static WmcEvrp.Tests.Json.Texts;

namespace WmcEvrp.Tests.Json;

public class InstanceFileTests
{
    private const string TwoSitesText = """
        {
          "format": "wmc-evrp/instance/1",
          "name": "two-sites",
          "sites": [
            {"name": "Depot", "x": 0, "y": 0},
            {"name": "North", "x": 0, "y": 30, "demand": 2},
            {"name": "East", "x": 40, "y": 0, "demand": 1, "service": 5, "latest": 200}
          ],
          "vehicle": {"capacity": 20, "battery": 70, "fixedCost": 100},
          "charger": {"battery": 300, "chargeRate": 2, "fixedCost": 50}
        }

        """;

    [Test]
    public void ItReadsEveryFigure() => AssertSame(ReadInstance(TwoSitesText), TwoSites);

    [Test]
    public void ItWritesALineForEachSiteAndNoDefaults() => Assert.That(Of(TwoSites), Is.EqualTo(TwoSitesText));

    [Test]
    [SetCulture("tr-TR")]
    public void DecimalCommasAndADotlessIInTheLocaleChangeNothing()
    {
        Instance instance = TwoSites with { Travel = new() { Speed = 0.5, Rounding = Rounding.Up } };

        AssertSame(ReadInstance(Of(instance).Replace("\"fixedCost\"", "\"FIXEDCOST\"")), instance);
    }

    [Test]
    public void EveryUnicodeFormReadsAlike([Values("utf-8", "utf-16", "utf-16BE", "utf-32")] string form, [Values] bool hasMark)
    {
        var encoding = Encoding.GetEncoding(form);
        Instance instance = TwoSites with { Name = "Ramírez 病院 🚑 \"[a,b]\\" };

        AssertSame(ReadInstance([.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Of(instance))]), instance);
    }

    [TestCase("\"sites\": [", "// the depot is first\n\"Sites\": [ /* here */")]
    [TestCase("200}", "200,},")]
    [TestCase("\n", "\r\n")]
    [TestCase("\n", "\r")]
    [TestCase("\"format\": \"wmc-evrp/instance/1\"", "\"$schema\": \"instance.schema.json\"")]
    [TestCase("\"capacity\": 20", "\"capacity\": 2.0e1, \"available\": null")]
    public void HarmlessEditsReadAlike(string from, string to) => AssertSame(ReadInstance(TwoSitesText.Replace(from, to)), TwoSites);

    [TestCase("\"battery\": 70", "\"batery\": 70", "line 9, vehicle: the key \"batery\" is unknown; the nearest is \"battery\"")]
    [TestCase("\"demand\": 2", "\"lat\": 2", "line 6, sites[1]: the key \"lat\" is unknown; the nearest is \"latitude\"")]
    [TestCase("\"battery\": 70", "\"battery\": 70, \"Battery\": 7", "line 9, vehicle.battery: the key is given twice")]
    [TestCase("instance/1\"", "instance/2\", \"fleets\": []", "format: \"wmc-evrp/instance/2\" is newer than")]
    [TestCase("instance/1", "plan/1", "format: this is a plan file, where an instance is expected")]
    [TestCase("\"demand\": 2", "\"demand\": \"2\"", "line 6, sites[1].demand: it must be a number, but is the text \"2\"")]
    [TestCase("\"demand\": 2", "\"demand\": NaN", "line 6, sites[1].demand: NaN is not a number")]
    [TestCase("\"demand\": 2", "\"demand\": 1e999", "line 6, sites[1].demand: 1e999 is too large")]
    [TestCase("\"demand\": 2", "\"demand\": ", "line 6, sites[1].demand: a value is missing")]
    [TestCase("\"demand\": 2", "\"demand\": -2", "sites[1].demand (North): -2 is negative")]
    [TestCase("\"capacity\": 20", "\"available\": 2.5", "line 9, vehicle.available: 2.5 is not a whole number")]
    [TestCase("\"chargeRate\": 2, ", "", "charger.chargeRate: it is missing")]
    [TestCase("50}\n}", "50}", "the file ends too soon")]
    [TestCase(
        "\"vehicle\"", "\"travel\": {\"rounding\": \"down\"}, \"vehicle\"", "travel.rounding: \"down\" is not one of none, nearest, up")]
    [TestCase(
        "\"vehicle\"", "\"travel\": {\"distances\": [[0, 1, 1], [1, 0], [1, 1, 0]]}, \"vehicle\"", "distances[1]: the row has 2 cells")]
    public void AFaultIsNamedWithItsPlace(string from, string to, string message) => Assert.That(
        () => ReadInstance(TwoSitesText.Replace(from, to)),
        Throws.TypeOf<InputException>().With.Message.StartWith("in.json, ").And.Message.Contain(message));

    [Test]
    public void ALegacyCodePageIsRefusedByLine() => Assert.That(
        () => ReadInstance(Encoding.Latin1.GetBytes(TwoSitesText.Replace("North", "Ramírez"))),
        Throws.TypeOf<InputException>().With.Message.StartWith("in.json, line 6: the text is neither UTF-8 nor UTF-16"));

    [Test]
    public void NullInAMatrixIsNoRoad()
    {
        Instance instance = ReadInstance("""{"sites": [{}, {}], "travel": {"distances": [[9, null], [4, null]]}}""");

        Assert.That(
            new[] { instance.Distance(0, 0), instance.Distance(0, 1), instance.Distance(1, 0), instance.Distance(1, 1) },
            Is.EqualTo(new[] { 0, double.PositiveInfinity, 4, 0 }));
    }

    [Test]
    public void ListsPastTheirLimitsAreRefused() => Assert.Multiple(() =>
    {
        string sites = string.Concat(Enumerable.Repeat("{},", Instance.MaxSites + 1));
        string cells = string.Concat(Enumerable.Repeat("1,", TravelMatrix.MaxSize + 1));
        Assert.That(
            () => ReadInstance($"{{\"sites\": [{sites}]}}"), Throws.TypeOf<InputException>().With.Message.Contain("limit of 200000"));
        Assert.That(
            () => ReadInstance($"{{\"travel\": {{\"distances\": [[{cells}]]}}}}"),
            Throws.TypeOf<InputException>().With.Message.Contain("distances[0]: it has more than the limit of 10000"));
    });

    [Test]
    public void AFilePastTheLimitIsRefusedUnread()
    {
        using var folder = new ScratchFolder();
        using (FileStream sparse = File.Create(folder.PathOf("huge.json")))
        {
            sparse.SetLength(JsonText.MaxBytes + 1L);
        }

        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.That(() => InstanceFile.Read(folder.PathOf("huge.json")), Throws.TypeOf<InputException>().With.Message.Contain("1024 MiB"));
        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(1 << 20));
    }

    [Test]
    public void AMissingFileAFolderAndAnEmptyFileAreToldApart()
    {
        using var folder = new ScratchFolder();
        Assert.That(() => InstanceFile.Read(folder.PathOf("none")), Throws.TypeOf<InputException>().With.Message.EndWith("no such file"));
        Assert.That(() => InstanceFile.Read(folder.Root), Throws.TypeOf<InputException>().With.Message.EndWith("a folder, not a file"));
        Assert.That(() => InstanceFile.Read(folder.Write("a", " \n")), Throws.TypeOf<InputException>().With.Message.EndWith("is empty"));
    }

    [Property(Replay = "1234,5679", MaxTest = 300, EndSize = 1_000_000)]
    public void WritingThenReadingChangesNothing(int seed)
    {
        Instance instance = RandomInstances.Create(seed, Math.Abs(seed) % 9);
        instance = instance with { Travel = instance.Travel with { Detour = 1 + new Random(seed).NextDouble() } };

        AssertSame(ReadInstance(Of(instance)), instance);
    }

    [Property(Replay = "1234,5679", MaxTest = 5000, EndSize = 1_000_000)]
    public void AMangledFileGivesAValidInstanceOrTheInputError(int seed)
    {
        try
        {
            Instance instance = ReadInstance(Mangle(Of(RandomInstances.Create(seed, 2)), seed));
            AssertSame(ReadInstance(Of(instance)), instance);
        }
        catch (InputException fault)
        {
            Assert.That(fault.Place, Does.StartWith("in.json"));
        }
    }
}
