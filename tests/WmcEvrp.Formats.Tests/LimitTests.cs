using System.Buffers.Binary;
using System.Text;
using static WmcEvrp.Formats.Tests.Files;

namespace WmcEvrp.Formats.Tests;

public class LimitTests
{
    private const string Deep = "deep";

    [TestCase("DIMENSION: 2000000000\nNODE_COORD_SECTION\n1 0 0", "limit of 200000")]
    [TestCase("DIMENSION: 20000\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n1", "10000 rows at most")]
    [TestCase("DIMENSION: 10000\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n1", "there are only 1")]
    [TestCase("{\"features\": " + Deep, "depth of 64")]
    [TestCase("{\"name\": " + Deep, "file")]
    public void ASmallFileCannotClaimMuchMemory(string text, string message) =>
        AssertRefusedCheaply(Encoding.UTF8.GetBytes(text.Replace(Deep, new string('[', 100_000))), message);

    [TestCase("<dimension ref=\"A1:XFD1048576\"/><sheetData><row r=\"1048576\"><c><v>1</v></c></row></sheetData>", "spans more")]
    [TestCase("<sheetData><row r=\"2000000000\"><c><v>1</v></c></row></sheetData>", "spans more")]
    [TestCase("<sheetData><row r=\"1\"><c r=\"ZZZZZZ1\"/></row></sheetData>", "spans more")]
    [TestCase(Deep, "limit of 64")]
    public void ASmallSheetCannotClaimMuchMemory(string sheet, string message) =>
        AssertRefusedCheaply(
            Xlsx.Zip(Xlsx.Parts(("Sites", sheet.Replace(Deep, string.Concat(Enumerable.Repeat("<a>", 100_000)))))), message);

    [TestCase(4_000_000_000u, "unzips to more than the limit")]
    [TestCase(50u, "damaged")]
    public void AWorkbookIsNeverUnzippedPastItsStatedSize(uint stated, string message)
    {
        byte[] book = Xlsx.Zip(Xlsx.Parts(("Sites", new string(' ', 20_000_000))));
        BinaryPrimitives.WriteUInt32LittleEndian(book.AsSpan(book.AsSpan().LastIndexOf("PK\x01\x02"u8) + 24), stated);
        AssertRefusedCheaply(book, message);
    }

    [TestCase("<si/>", "more distinct texts")]
    [TestCase("a", "a cell is longer")]
    public void AWorkbooksTextsAreCountedBeforeTheyAreHeld(string piece, string message)
    {
        Dictionary<string, string> parts = Xlsx.Parts(("Sites", ""));
        parts["xl/sharedStrings.xml"] = $"<sst>{string.Concat(Enumerable.Repeat(piece, 2_000_001))}</sst>";
        AssertRefusedCheaply(Xlsx.Zip(parts), message);
    }

    [Test]
    public void AHugeFileIsNotRead() => Assert.That(
        () => InstanceReader.Read(new HugeStream(), "file"), Throws.TypeOf<InputException>().With.Message.Contains("limit of 1024 MiB"));

    [Test]
    public void SitesAreReadUpToTheLimit()
    {
        string full = "x,y\n" + string.Concat(Enumerable.Repeat("1,2\n", Instance.MaxSites));
        Assert.That(SitesOf(full), Has.Count.EqualTo(Instance.MaxSites));
        Assert.That(Refusal(full + "1,2"), Does.Contain("line 200002: there are more sites than the limit"));
    }

    [Test]
    public void WideRowsAreRefused()
    {
        Assert.That(Refusal("x,y\n1,2" + new string(',', 2_000_000)), Does.Contain("line 2: the row is longer than"));
        Assert.That(Refusal("x,y" + string.Concat(Enumerable.Repeat(",z", 1000))), Does.Contain("more columns than the limit"));
        Assert.That(Refusal("x,y\n1,2", new() { DistancesFile = Save(string.Join(',', new int[10_002])) }), Does.Contain("limit of 10000"));
        Assert.That(
            Refusal("x,y\n1,2", new() { RoadsFile = Save($"{{\"distances\": [[{string.Join(',', new int[10_001])}]]}}") }),
            Does.Contain("limit of 10000"));
    }

    private static void AssertRefusedCheaply(byte[] file, string message)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.That(Refusal(file), Does.Contain(message));
        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(8 << 20));
    }

    private sealed class HugeStream : MemoryStream
    {
        public override long Length => 5L << 30;
    }
}
