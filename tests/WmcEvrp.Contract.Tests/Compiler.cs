using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace WmcEvrp.Contract.Tests;

/// <summary>Binds C# against the assemblies that the tests run with, and with the SDK's implicit usings.</summary>
internal static class Compiler
{
    private static readonly string[] ImplicitUsings =
        ["System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Threading", "System.Threading.Tasks"];

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static SyntaxTree Parse(string code) => CSharpSyntaxTree.ParseText(code);

    public static SyntaxTree Load(string path) => CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: path);

    public static Compilation Bind(IEnumerable<SyntaxTree> trees) => CSharpCompilation.Create(
        "Bound",
        [.. trees, Parse(string.Concat(ImplicitUsings.Select(name => $"global using {name};")))],
        References,
        new CSharpCompilationOptions(OutputKind.ConsoleApplication));
}
