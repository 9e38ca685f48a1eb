using static WmcEvrp.Formats.Tests.Files;
using static WmcEvrp.Formats.Tests.Roads.Berlin;

namespace WmcEvrp.Formats.Tests.Roads;

public class SheetTests
{
    /// <summary>A format that <see cref="Xlsx"/> spells out as hh:mm, and <see cref="Formatted"/> respells.</summary>
    private const int OwnFormat = 164;

    private static readonly string _sites = Xlsx.Sheet(["name", "demand"], ["Depot", 0], ["Alder", 1], ["Birch", 1]);
    private static readonly string _notes = Xlsx.Sheet(["Checked by"], ["Ann", 2024]);

    [Test]
    public void TheMatrixIsFoundBesideTheSites()
    {
        string book = Book(("Sites", _sites), ("Notes", _notes), ("Sheet3", Square(BothWays)));
        InstanceReader.Read(book, new() { DistancesFile = book }).AssertClean(BothWays);
    }

    [TestCase("km", "min", "", "")]
    [TestCase("Distances", "Sheet3", "", "")]
    [TestCase("Sheet2", "Sheet3", "km", "minutes")]
    public void TwoMatricesAreToldApartByTheirWords(string first, string second, string firstCorner, string secondCorner)
    {
        string book = Book(("Sites", _sites), (second, Square(Minutes, secondCorner)), (first, Square(BothWays, firstCorner)));
        ReadResult result = InstanceReader.Read(book, new() { DistancesFile = book, DurationsFile = book });
        result.AssertClean(BothWays);
        Assert.That(result.Durations(), Is.EqualTo(Minutes));
    }

    [Test]
    public void TheOptionChoosesAmongSheets()
    {
        string book = Book(("Summer", Square(BothWays)), ("Winter", Square(Kilometres)));
        Assert.That(Refusal(Places, new() { DistancesFile = book }),
            Does.Contain("\"Summer\", sheet \"Winter\"; choose with --distances-sheet"));
        Assert.That(Refusal(Places, new() { DistancesFile = book, DistancesSheet = "Fall" }), Does.Contain("--distances-sheet takes"));
        Read(Places, new() { DistancesFile = book, DistancesSheet = "winter" }).AssertClean(Kilometres);
    }

    [Test]
    public void ABrokenSheetIsNotPassedOver()
    {
        string broken = Square(BothWays).Replace("Birch", "Beech");
        Assert.That(Refusal(Places, new() { DistancesFile = Book(("km", broken), ("Sheet3", Square(Minutes))) }),
            Does.Contain("\"Birch\""));
        Assert.That(Refusal(Places, new() { DurationsFile = Book(("Sites", _sites), ("km", Square(BothWays))) }),
            Does.Contain("no sheet holds"));
    }

    [Test]
    public void ASheetsNameMayStateTheUnit() => Assert.That(
        Read(Places, new() { DurationsFile = Book(("seconds", Square(Minutes, cell: value => value * 60))) }).Durations(),
            Is.EqualTo(Minutes));

    [TestCase("hh:mm", 1 / 1440.0)]
    [TestCase("[mm]:ss", 1 / 1440.0)]
    [TestCase("0 &quot;min&quot;", 1)]
    [TestCase("0\\s", 60)]
    [TestCase("0.00 &quot;h&quot;", 1 / 60.0)]
    [TestCase("0.0", 1)]
    public void ANumberFormatMayStateTheUnitOfTime(string format, double scale) =>
        Assert.That(Read(Places, new() { DurationsFile = Formatted(Minutes, format, scale) }).Durations(),
            Is.EqualTo(Minutes).Within(1e-9));

    [Test]
    public void TheOptionWinsOverANumberFormat()
    {
        Read(Places, new() { DistancesFile = Formatted(BothWays, "0 &quot;m&quot;", 1000) }).AssertClean(BothWays);
        Read(Places, new() { DistancesFile = Formatted(BothWays, "0.0, &quot;km&quot;", 1000), DistanceUnit = DistanceUnit.Metres })
            .AssertClean(BothWays);
    }

    private static string Book(params (string Name, string Xml)[] sheets) => Save(Xlsx.Zip(Xlsx.Parts(sheets)));

    private static string Formatted(double[][] rows, string format, double scale)
    {
        Dictionary<string, string> parts = Xlsx.Parts(("Sheet1", Square(rows, cell: value => new Xlsx.Styled(value * scale, OwnFormat))));
        parts["xl/styles.xml"] = parts["xl/styles.xml"].Replace("\"hh:mm\"", $"\"{format}\"");
        return Save(Xlsx.Zip(parts));
    }

    private static string Square(double[][] rows, string corner = "", Func<double, object>? cell = null)
    {
        string[] names = ["Depot", "Alder", "Birch"];
        object?[] Row(int row) => [names[row], .. rows[row].Select(cell ?? (value => value))];
        return Xlsx.Sheet([corner, .. names], Row(0), Row(1), Row(2));
    }
}
