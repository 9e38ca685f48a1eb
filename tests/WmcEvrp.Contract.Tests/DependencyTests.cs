using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace WmcEvrp.Contract.Tests;

public class DependencyTests
{
    private static readonly string Source = Path.Combine(Repository.Root, "src");
    private static readonly string Core = Path.Combine(Source, "WmcEvrp");

    private static readonly Lazy<(string File, ISymbol Symbol, string DeclaredIn)[]> Uses = new(() => [.. FindUses()]);

    /// <summary>Each folder of the core, and the others that it may use.</summary>
    private static readonly Dictionary<string, string[]> Folders = new()
    {
        ["Model"] = [],
        ["Variation"] = ["Model"],
        ["Json"] = ["Model", "Variation"],
        ["Diagnosis"] = ["Model"],
        ["Generation"] = ["Model"],
        ["Compact"] = ["Model"],
        ["Charging"] = ["Model", "Compact"],
        ["Search"] = ["Model", "Diagnosis", "Variation", "Compact", "Charging"],
        ["Operators"] = ["Model", "Compact", "Search"],
        ["Composition"] = ["Model", "Variation", "Compact", "Charging", "Search", "Operators"],
        ["Replanning"] = ["Model", "Json", "Search", "Composition"],
        ["Batches"] = ["Model", "Variation", "Json", "Search", "Composition"],
    };

    [Test]
    public void EachFolderOfTheCoreUsesOnlyThoseBelowIt()
    {
        (string From, string To, string Place)[] uses = [.. UsesBetweenFolders()];

        Assert.That(CoreFiles().Select(FolderOf).Distinct(), Is.EquivalentTo(Folders.Keys));
        Assert.That(uses.Select(use => (use.From, use.To)), Does.Contain(("Search", "Charging")));
        Assert.That(uses.Where(use => !Folders[use.From].Contains(use.To)).Distinct(), Is.Empty);
    }

    [Test]
    public void OnlyTheRulesFolderNamesARule()
    {
        string rules = Path.Combine(Core, "Search", "Rules");
        string[] kinds = ["PricedRule", "RouteRule", "PlannedRule"];
        string[] names = [.. Directory.GetFiles(rules, "*Rule.cs").Select(file => Path.GetFileNameWithoutExtension(file)).Except(kinds)];

        Assert.That(names, Is.SupersetOf(new[] { "LoadRule", "TimeRule", "RideRule", "EnergyRule" }));
        IEnumerable<string> others = CoreFiles().Where(file => Path.GetDirectoryName(file) != rules);
        Assert.That(others.Where(file => names.Any(File.ReadAllText(file).Contains)), Is.Empty);
    }

    /// <summary>The exact planner's depth-first search keeps tours of its own, on the compact problem.</summary>
    [Test]
    public void ThePlannersUseOnlyThePublicApi()
    {
        string planners = Path.Combine(Core, "Charging", "Planners");
        IEnumerable<string> files =
            from use in Uses.Value
            where Path.GetDirectoryName(use.File) == planners && Path.GetDirectoryName(use.DeclaredIn) != planners && !IsPublic(use.Symbol)
            select Path.GetFileName(use.File);

        Assert.That(files.Distinct(), Is.EqualTo(new[] { "AssignmentSearch.cs" }));

        static bool IsPublic(ISymbol? symbol) =>
            symbol is null || (symbol.DeclaredAccessibility == Accessibility.Public && IsPublic(symbol.ContainingType));
    }

    [TestCase("WmcEvrp")]
    [TestCase("WmcEvrp.Formats", "WmcEvrp")]
    [TestCase("WmcEvrp.Exact", "WmcEvrp")]
    [TestCase("WmcEvrp.Reports", "WmcEvrp")]
    [TestCase("WmcEvrp.Hosting", "WmcEvrp")]
    [TestCase("WmcEvrp.Distributed", "WmcEvrp")]
    [TestCase("WmcEvrp.Cli", "WmcEvrp", "WmcEvrp.Formats", "WmcEvrp.Exact", "WmcEvrp.Reports", "WmcEvrp.Distributed")]
    public void OnlyTheToolUsesMoreThanTheCore(string project, params string[] used) =>
        Assert.That(Items(project, "ProjectReference").Select(Path.GetFileNameWithoutExtension), Is.EquivalentTo(used));

    [Test]
    public void TheCoreHasTwoPackageDependencies() => Assert.That(
        Items("WmcEvrp", "PackageReference"),
        Is.EquivalentTo(new[] { "Microsoft.Extensions.DependencyInjection.Abstractions", "System.Text.Json" }));

    /// <summary>A user may update the core alone, so another package must not lean on what is free to change.</summary>
    [Test]
    public void NoLibrarySeesTheInternalsOfTheCore() =>
        Assert.That(Items("WmcEvrp", "InternalsVisibleTo").Intersect(Libraries.All.Select(library => library.GetName().Name)), Is.Empty);

    private static IEnumerable<string> Items(string project, string kind) =>
        XDocument.Load(Path.Combine(Source, project, $"{project}.csproj")).Descendants(kind)
            .Select(item => item.Attribute("Include")!.Value);

    private static IEnumerable<string> CoreFiles() =>
        Directory.GetFiles(Core, "*.cs", SearchOption.AllDirectories).Where(file => FolderOf(file) is not ("bin" or "obj"));

    /// <summary>The serializer finds a type's converter only by an attribute on the type itself.</summary>
    private static bool NamesTheConverter(SimpleNameSyntax name) =>
        name is { Identifier.Text: "ModelJsonConverter", Parent: TypeOfExpressionSyntax { Parent: AttributeArgumentSyntax } };

    private static string FolderOf(string file) => Path.GetRelativePath(Core, file).Split(Path.DirectorySeparatorChar)[0];

    private static IEnumerable<(string From, string To, string Place)> UsesBetweenFolders() =>
        from use in Uses.Value
        where FolderOf(use.File) != FolderOf(use.DeclaredIn)
        select (FolderOf(use.File), FolderOf(use.DeclaredIn), $"{Path.GetFileName(use.File)}: {use.Symbol.Name}");

    /// <summary>Namespaces do not follow the folders, so the compiler says where each name is declared.</summary>
    private static IEnumerable<(string File, ISymbol Symbol, string DeclaredIn)> FindUses()
    {
        SyntaxTree[] files = [.. CoreFiles().Select(Compiler.Load)];
        Compilation core = Compiler.Bind(files);
        return
            from file in files
            let model = core.GetSemanticModel(file)
            from name in file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            where !NamesTheConverter(name)
            let symbol = model.GetSymbolInfo(name).Symbol
            where symbol is not (null or INamespaceSymbol)
            from declared in symbol.Locations
            where declared.SourceTree is { } other && other != file
            select (file.FilePath, symbol, declared.SourceTree!.FilePath);
    }
}
