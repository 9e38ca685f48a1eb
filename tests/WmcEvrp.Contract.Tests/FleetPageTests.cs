using System.Reflection;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Emit;
using WmcEvrp.Json;

namespace WmcEvrp.Contract.Tests;

/// <summary>Runs the examples of docs/fleets.md.</summary>
public partial class FleetPageTests
{
    private static readonly string Page = File.ReadAllText(Path.Combine(Repository.Root, "docs", "fleets.md")).ReplaceLineEndings("\n");

    private static IEnumerable<TestCaseData> Examples => Example().Matches(Page).Select(example =>
        new TestCaseData(example.Groups["json"].Value, example.Groups["code"].Value, example.Groups["cost"].Value)
            .SetArgDisplayNames(example.Groups["title"].Value));

    [Test]
    public void EveryFileOnThePageIsAnExample() => Assert.That(Examples.Count(), Is.Positive.And.EqualTo(Page.Split("```json").Length - 1));

    [TestCaseSource(nameof(Examples))]
    public void TheFileAndTheCodeAreOneInstanceWithTheCostStated(string json, string code, string cost)
    {
        Instance instance = InstanceFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(json)));

        Plan plan = LnsSolver.Default.Solve(instance, new() { Iterations = 1000, Threads = 1 }).Plan;

        Assert.That(Written(Run(code)), Is.EqualTo(Written(instance)));
        Assert.That(plan.Cost, Is.EqualTo(int.Parse(cost, provider: null)).Within(1e-6));
    }

    /// <summary>The instance that the code names <c>day</c>.</summary>
    private static Instance Run(string code)
    {
        string program = $"using WmcEvrp;\n{code}\nDay = day;\npartial class Program {{ public static Instance Day; }}";
        using var image = new MemoryStream();
        EmitResult result = Compiler.Bind([Compiler.Parse(program)]).Emit(image);
        Assert.That(result.Success, string.Join('\n', result.Diagnostics));
        MethodInfo main = Assembly.Load(image.ToArray()).EntryPoint!;
        main.Invoke(null, [Array.Empty<string>()]);
        return (Instance)main.DeclaringType!.GetField("Day")!.GetValue(null)!;
    }

    private static string Written(Instance instance)
    {
        using var stream = new MemoryStream();
        InstanceFile.Write(stream, instance);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    [GeneratedRegex(@"## (?<title>.+)\n[^#]*?```json\n(?<json>[^`]*)```\s*```csharp\n(?<code>[^`]*)```\s*The best plan costs (?<cost>\d+)")]
    private static partial Regex Example();
}
