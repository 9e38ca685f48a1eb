using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace WmcEvrp.Contract.Tests;

public partial class SnippetTests
{
    /// <summary>What the pages take as given.</summary>
    private const string Given = """
        global using WmcEvrp;

        partial class Program
        {
            static Instance instance;
            static Instance[] depots;
            static SolveResult result;
            static CancellationToken cancellationToken;
        }
        """;

    /// <summary>The code of library.md and extending.md is quoted from the samples, whose own tests hold it.</summary>
    private static IEnumerable<TestCaseData> Snippets =>
        from page in Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md").Order(StringComparer.Ordinal)
        where Path.GetFileName(page) is not ("library.md" or "extending.md")
        from block in CodeBlock().Matches(File.ReadAllText(page)).Index()
        select new TestCaseData(block.Item.Groups[1].Value).SetArgDisplayNames(Path.GetFileName(page), $"{block.Index}");

    [TestCaseSource(nameof(Snippets))]
    public void ASnippetCompilesAsAProgram(string code)
    {
        string sample = Path.Combine(Repository.Root, "samples", "CustomOperator");
        Compilation program = Compiler.Bind(
        [
            Compiler.Parse(code),
            Compiler.Parse(Given),
            Compiler.Parse("global using CustomOperator;"),
            Compiler.Load(Path.Combine(sample, "FarthestSiteRemoval.cs")),
            Compiler.Load(Path.Combine(sample, "RemovalSettings.cs")),
        ]);

        Assert.That(program.GetDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error), Is.Empty);
    }

    [GeneratedRegex("```csharp(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();
}
