using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using WmcEvrp.Json;
using static WmcEvrp.Formats.Tests.Files;

namespace WmcEvrp.Formats.Tests;

/// <summary>The samples, saved in other ways, give the sample instance in any locale.</summary>
[TestFixture("en-US")]
[TestFixture("de-DE")]
[TestFixture("tr-TR")]
public class SavedAgainTests(string locale)
{
    private static readonly Dictionary<string, Encoding> _encodings = new()
    {
        ["UTF-8"] = new UTF8Encoding(false),
        ["UTF-8 with a mark"] = new UTF8Encoding(true),
        ["UTF-16"] = Encoding.Unicode,
        ["UTF-16 with no mark"] = new UnicodeEncoding(false, false),
        ["UTF-16 big-endian"] = Encoding.BigEndianUnicode,
        ["Windows-1252"] = CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
    };

    private static readonly Dictionary<string, Func<string[][], string[][]>> _edits = new()
    {
        ["as it is"] = rows => rows,
        ["title rows"] = rows => [["Hospitals by latitude", "longitude"], [], ["Week 3"], .. rows],
        ["empty rows"] = rows => [.. rows.SelectMany(row => new[] { row, [], ["", "", "", ""] })],
        ["padded cells"] = rows => [.. rows.Select(row => row.Select(cell => $"  {cell}\u00A0").ToArray())],
        ["extra columns"] = rows =>
            [.. rows.Select((row, at) => (string[])["", at == 0 ? "id" : $"{at}", .. row, at == 0 ? "note" : "a, \"b\"; c"])],
        ["columns reversed"] = rows => [.. rows.Select(row => Enumerable.Reverse(row).ToArray())],
        ["capital headers"] = rows => [[.. rows[0].Select(cell => cell.ToUpperInvariant())], .. rows[1..]],
        ["header repeated"] = rows => [.. rows[..9], rows[0], .. rows[9..]],
        ["decimal commas"] = rows => [.. rows.Select(row => (string[])[row[0], .. row[1..].Select(cell => cell.Replace('.', ','))])],
    };

    private static IEnumerable<string> Edits => _edits.Keys;

    /// <summary>A name that each encoding spells differently.</summary>
    private static string Accented(string text) => text.Replace("ALEXANDRA HOSPITAL", "Hôpital Sant\u2019Anna");

    [SetUp]
    public void SetLocale() => CultureInfo.CurrentCulture = new CultureInfo(locale);

    [TestCase("hospitals.csv")]
    [TestCase("hospitals.xlsx")]
    public void TheSamplesAgree(string name) => Assert.That(
        Content(InstanceReader.Read(Sample(name), new() { FleetFile = Sample("fleet.json") }).Instance),
        Is.EqualTo(Content(InstanceFile.Read(Sample("singapore.json")))));

    [Test]
    public void TheCsvReadsAlike([ValueSource(nameof(Edits))] string edit, [Values(",", ";", "\t", "sep=;")] string separator)
    {
        char mark = separator[^1];
        IEnumerable<string> lines = _edits[edit](SampleRows()).Select(row => string.Join(mark, row.Select(cell =>
            cell.Contains(mark) || cell.Contains('"') ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell)));
        AssertReadsAlike(
            string.Join('\n', separator.Length > 1 ? lines.Prepend(separator) : lines), new() { FleetFile = Sample("fleet.json") });
    }

    [Test]
    public void TheWorkbookReadsAlike([ValueSource(nameof(Edits))] string edit)
    {
        byte[] book = Xlsx.Of([.. _edits[edit](SampleRows()).Select(row => row.Select(object? (cell) =>
            double.TryParse(cell, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double number) ? number : cell)
                .ToArray())]);
        Assert.That(Content(Read(book, new() { FleetFile = Sample("fleet.json") }).Instance), Is.EqualTo(Expected()));
    }

    [Test]
    public void TheJsonReadsAlike([Values("as it is", "comments", "trailing commas", "capital keys")] string edit)
    {
        string text = Accented(File.ReadAllText(Sample("singapore.json")));
        AssertReadsAlike(
            edit switch
            {
                "comments" => "/* The sample */" + text.Replace("[\n", "[ /* sites */\n"),
                "trailing commas" => text.Replace("}", ",}"),
                "capital keys" => Regex.Replace(text, "\"\\w+\":", key => key.Value.ToUpperInvariant()),
                _ => text,
            },
            new());
    }

    private static string[][] SampleRows() => [.. File.ReadAllLines(Sample("hospitals.csv")).Select(line => Accented(line).Split(','))];

    private static string Expected() =>
        Content(InstanceFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(Accented(File.ReadAllText(Sample("singapore.json")))))));

    private static void AssertReadsAlike(string text, ReadOptions options)
    {
        string expected = Expected();
        foreach (((string name, Encoding encoding), int index) in _encodings.Select((encoding, index) => (encoding, index)))
        {
            byte[] bytes =
                [.. encoding.GetPreamble(), .. encoding.GetBytes(text.ReplaceLineEndings(new[] { "\n", "\r\n", "\r" }[index % 3]))];
            Assert.That(Content(Read(bytes, options).Instance), Is.EqualTo(expected), name);
        }
    }
}
