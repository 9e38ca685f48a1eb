using static WmcEvrp.Formats.Tests.Files;

namespace WmcEvrp.Formats.Tests;

public class WorkbookTests
{
    private static readonly string _first = Xlsx.Sheet(["x", "y"], [1, 2]);
    private static readonly string _second = Xlsx.Sheet(["x", "y"], [3, 4]);

    [Test]
    public void TimeCellsAreMinutes(
        [Values(18, 19, 20, 21, 22, 32, 45, 46, 164, 165)] int format, [Values(0, 510, 855, 1440, 1500)] int minutes) =>
        Assert.That(Read(Xlsx.Of(["x", "y", "latest"], [0, 0, new Xlsx.Styled(minutes / 1440.0, format)])).Instance.Sites[0].Latest,
            Is.EqualTo(minutes));

    [Test]
    public void NumbersFormulasAndNumbersAsTextAreRead() => Assert.That(
        Read(Xlsx.Of(["x", "y", "demand"], [0, 0], [new Xlsx.Styled(1.234, 2), "2,5", new Xlsx.Formula("1+2", 3)])).Instance.Sites[1],
        Is.EqualTo(new Site { X = 1.234, Y = 2.5, Demand = 3 }));

    [Test]
    public void AFaultNamesTheSheetAndRow() => Assert.That(
        Refusal(Xlsx.Of([], [null, "x", "y"], [null, 0, 0], [], [null, 1, "#N/A"])),
        Does.StartWith("file, sheet \"Sites\", row 5: \"#N/A\" in column \"y\""));

    [Test]
    public void ANumberThatExcelMadeADateIsRefused() =>
        Assert.That(Refusal(Xlsx.Of(["x", "y"], [0, new Xlsx.Styled(45413, 14)])), Does.Contain("2024-05-01"));

    [Test]
    public void NotesAndHiddenSheetsArePassedOver() => Assert.That(
        Read(Xlsx.Zip(Xlsx.Parts(("Notes", Xlsx.Sheet(["Read me"])), (".Old", _first), ("Blank", Xlsx.Sheet()), ("New", _second))))
            .Instance.Sites[0].X,
        Is.EqualTo(3));

    [Test]
    public void AChartSheetIsPassedOver()
    {
        Dictionary<string, string> parts = Xlsx.Parts(("Chart", ""), ("Sites", _second));
        const string Links = "xl/_rels/workbook.xml.rels";
        parts[Links] = parts[Links].Replace("worksheet\" Target=\"worksheets/sheet1", "chartsheet\" Target=\"chartsheets/sheet1");
        Assert.That(Read(Xlsx.Zip(parts)).Instance.Sites[0].X, Is.EqualTo(3));
    }

    [Test]
    public void AStrayStyleFarBelowChangesNothing()
    {
        string sheet = _first.Replace("</sheetData>", "<row r=\"1048576\"><c r=\"Z1048576\" s=\"1\"/></row></sheetData>");
        Assert.That(Read(Xlsx.Zip(Xlsx.Parts(("Sites", sheet)))).Instance.Sites, Has.Count.EqualTo(1));
    }

    [Test]
    public void TwoSiteListsNeedAChoice()
    {
        byte[] book = Xlsx.Zip(Xlsx.Parts(("Monday", _first), ("Tuesday", _second)));
        Assert.That(Refusal(book), Does.Contain("\"Monday\", sheet \"Tuesday\"; choose with --sheet"));
        Assert.That(Refusal(book, new() { Sheet = "Friday" }), Does.Contain("--sheet takes \"Monday\", \"Tuesday\""));
        Assert.That(Read(book, new() { Sheet = "tuesday" }).Instance.Sites[0].X, Is.EqualTo(3));
    }

    [Test]
    public void AWrongStatedRangeLosesNothing() => Assert.That(
        Read(Xlsx.Zip(Xlsx.Parts(("Sites", "<dimension ref=\"A1\"/>" + Xlsx.Sheet(["x", "y", "demand"], [0, 0, 0], [1, 2, 3])))))
            .Instance.Sites[1],
        Is.EqualTo(new Site { X = 1, Y = 2, Demand = 3 }));

    [Test]
    public void OtherKindsOfFileAreNamed()
    {
        Assert.That(Refusal([0xD0, 0xCF, 0x11, 0xE0, 0, 0]), Does.Contain(".xls"));
        Assert.That(Refusal(Xlsx.Zip(new() { ["sites.csv"] = "x,y" })), Does.Contain("not an .xlsx workbook"));
        Assert.That(Refusal(Xlsx.Of(["x", "y"], [1, 2])[..^30]), Does.Contain("damaged or cut short"));
    }
}
