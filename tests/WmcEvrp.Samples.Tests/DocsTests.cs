using System.Text.RegularExpressions;

namespace WmcEvrp.Samples.Tests;

public partial class DocsTests
{
    [TestCase("library.md")]
    [TestCase("extending.md")]
    public void EveryPieceOfCodeComesFromASample(string page)
    {
        string[] samples = [.. Directory.GetDirectories(Path.Combine(Repository.Root, "samples"))
            .SelectMany(folder => Directory.GetFiles(folder, "*.cs")).Select(file => Unindented(File.ReadAllText(file)))];
        string[] pieces = [.. CodeBlock().Matches(Page(page)).Select(block => Unindented(block.Groups[1].Value))];

        Assert.That(pieces, Is.Not.Empty);
        Assert.That(pieces.Where(piece => !samples.Any(sample => sample.Contains(piece, StringComparison.Ordinal))), Is.Empty);
    }

    [Test]
    public void TheTableListsEveryBuiltInOperatorWithItsPresets()
    {
        IEnumerable<string> rows = OperatorRow().Matches(Page("extending.md")).Select(row => $"{row.Groups[1]}: {row.Groups[2]}".Trim());

        Assert.That(rows, Is.EquivalentTo(LnsSolverBuilder.BuiltInOperators.Select(name => $"{name}: {PresetsWith(name)}".Trim())));

        static string PresetsWith(string name) => string.Join(", ", Enum.GetValues<Preset>()
            .Where(preset => new LnsSolverBuilder(preset).Build().OperatorNames.Contains(name))
            .Select(preset => preset.ToString().ToLowerInvariant()));
    }

    [Test]
    public void AnOperatorOfYourOwnTakesUnderThirtyLines() => Assert.That(
        File.ReadAllLines(Path.Combine(Repository.Root, "samples", "CustomOperator", "FarthestSiteRemoval.cs")), Has.Length.LessThan(30));

    private static string Page(string name) => File.ReadAllText(Path.Combine(Repository.Root, "docs", name)).ReplaceLineEndings("\n");

    private static string Unindented(string code) => string.Join('\n', code.Trim().Split('\n').Select(line => line.Trim()));

    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"^\| `([^`]+)` \| (?:removal|insertion|move|improvement) \| ([^|]*)\|", RegexOptions.Multiline)]
    private static partial Regex OperatorRow();
}
