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
    public void AMergedCellHoldsForEachOfItsRows()
    {
        string sheet = Xlsx.Sheet(["x", "y", "demand", "open", "close"], [0, 0, 0, "6:00"], [1, 1, 5, "8:00", "12:00"], [2, 2], [3, 3, 1])
            + "<mergeCells><mergeCell ref=\"C3:C4\"/><mergeCell ref=\"D3:D4\"/><mergeCell ref=\"E3:E4\"/></mergeCells>";
        ReadResult result = Read(Xlsx.Zip(Xlsx.Parts(("Sites", sheet))));
        Assert.That(result.Instance.Sites.Skip(2), Is.EqualTo(new Site[]
        {
            new() { X = 2, Y = 2, Demand = 5, Earliest = 480, Latest = 720 },
            new() { X = 3, Y = 3, Demand = 1 },
        }));
        Assert.That(result.Notices, Has.Count.EqualTo(1).And.One.Contains("row 4 is merged"));
    }

    [TestCase("<c r=\"C2\"><f>A2+60</f></c>")]
    [TestCase("<c r=\"C2\"><f>A2+60</f><v></v></c>")]
    [TestCase("<c r=\"C2\"><f>A2+60</f><v>0</v></c>")]
    public void AFormulaWithNoSavedValueIsRefusedWhereItIsNeeded(string cell)
    {
        Assert.That(Refusal(Book("latest"), new() { SkipInvalid = true }), Does.Contain("cell C2 has a formula").And.Contain("save it"));
        Assert.That(Read(Book("note")).Instance.Sites, Has.Count.EqualTo(1));

        byte[] Book(string header)
        {
            Dictionary<string, string> parts =
                Xlsx.Parts(("Sites", Xlsx.Sheet(["x", "y", header], [0, 0, 7]).Replace("<c r=\"C2\"><v>7</v></c>", cell)));
            parts["xl/workbook.xml"] = parts["xl/workbook.xml"].Replace("</sheets>", "</sheets><calcPr fullCalcOnLoad=\"1\"/>");
            return Xlsx.Zip(parts);
        }
    }

    [Test]
    public void AFormulaMayGiveEmptyText()
    {
        string sheet = Xlsx.Sheet(["x", "y", "latest"], [0, 0, 7]).Replace("><v>7</v>", " t=\"str\"><f>T(1)</f><v></v>");
        Assert.That(Read(Xlsx.Zip(Xlsx.Parts(("Sites", sheet)))).Instance.Sites[0].Latest, Is.Null);
    }

    [Test]
    public void SharedTextsJoinTheirRuns()
    {
        string sheet = Xlsx.Sheet(["x", "y", "name"], [0, 0, 7]).Replace("><v>7</v>", " t=\"s\"><v>1</v>");
        Dictionary<string, string> parts = Xlsx.Parts(("Sites", sheet));
        parts["xl/sharedStrings.xml"] =
            "<sst><si/><si><r><t>Old</t></r><r><t> </t></r>\n<r><t>Mill_x000D_Lane</t></r><rPh><t>guide</t></rPh></si></sst>";
        Assert.That(Read(Xlsx.Zip(parts)).Instance.Sites[0].Name, Is.EqualTo("Old Mill Lane"));
    }

    [Test]
    public void AHiddenRowIsReadWithANotice()
    {
        string sheet = Xlsx.Sheet(["x", "y"], [0, 0], [1, 1]).Replace("<row r=\"3\"", "<row hidden=\"1\" r=\"3\"");
        ReadResult result = Read(Xlsx.Zip(Xlsx.Parts(("Sites", sheet))));
        Assert.That(result.Instance.Sites, Has.Count.EqualTo(2));
        Assert.That(result.Notices, Has.One.Contains("Hidden rows are read too: the site on row 3"));
    }

    [Test]
    public void OtherKindsOfFileAreNamed()
    {
        Assert.That(Refusal([0xD0, 0xCF, 0x11, 0xE0, 0, 0]), Does.Contain(".xls"));
        Assert.That(Refusal(Xlsx.Zip(new() { ["sites.csv"] = "x,y" })), Does.Contain("not an .xlsx workbook"));
        Assert.That(Refusal(Xlsx.Of(["x", "y"], [1, 2])[..^30]), Does.Contain("damaged or cut short"));
    }
}
