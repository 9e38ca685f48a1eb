using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using Json.Schema;
using WmcEvrp.Json;

namespace WmcEvrp.Tests.Variation;

/// <summary>Holds the stress test to a simulation in Python that shares no code with it, and its file to the schema.</summary>
public class IndependentStressTests
{
    private const int TheirDays = 1500;

    private const string Script = """
        import json, sys
        sys.path.insert(0, sys.argv[1])
        from strand_rate import read_instance, stranded_share
        for file in sys.argv[3:]:
            print(stranded_share(read_instance(file), json.load(open(file[:-5] + ".plan.json")), 0.1, int(sys.argv[2])))
        """;

    [Test]
    public void BothFindTheSameShareOfStrandedDays()
    {
        string[] files = [.. Repository.Instances("rules"), .. Repository.Instances("tiny").Take(10), .. Repository.Instances("singapore")];
        double[] theirs = Shares(Repository.External("tools"), files);

        Assert.That(theirs, Has.Length.EqualTo(files.Length));
        Assert.That(theirs, Has.Some.InRange(0.01, 0.3).And.Some.InRange(0.3, 0.9));
        foreach ((string file, double share) in files.Zip(theirs))
        {
            double ours = StressTest.Run(InstanceFile.Read(file), PlanFile.Read(Repository.PlanOf(file))).StrandedShare;
            Assert.That(share, Is.EqualTo(ours).Within((4 * Math.Sqrt(ours * (1 - ours) / TheirDays)) + (2.0 / TheirDays)), file);
        }
    }

    [Test]
    public void TheFileFitsItsSchemaWhichHasEveryKeyAndKind()
    {
        JsonNode schema = JsonNode.Parse(File.ReadAllText(Path.Combine(Repository.Root, "schema", "stress.schema.json")))!;
        using var written = new MemoryStream();
        StressFile.Write(written, StressTest.Run(Examples.TwoSites, Examples.TwoSitesPlan));
        JsonNode file = JsonNode.Parse(Encoding.UTF8.GetString(written.ToArray()))!;
        JsonNode point = schema["properties"]!["weakPoints"]!["items"]!["properties"]!;

        Assert.That(JsonSchema.FromText(schema.ToJsonString()).Evaluate(file).IsValid);
        Assert.That(Keys(file), Is.EqualTo(Keys(schema["properties"])));
        Assert.That(file["weakPoints"]!.AsArray().SelectMany(Keys).Distinct(), Is.EquivalentTo(Keys(point)));
        Assert.That(
            point["kind"]!["examples"]!.AsArray().Select(kind => $"{kind}"),
            Is.EqualTo(Enum.GetValues<WeakPointKind>().Select(Keywords.Of)));

        static IEnumerable<string> Keys(JsonNode? node) => node!.AsObject().Select(member => member.Key);
    }

    private static double[] Shares(string tools, string[] files)
    {
        try
        {
            string[] arguments = ["-B", "-c", Script, tools, $"{TheirDays}", .. files];
            var start = new ProcessStartInfo("python3", arguments) { RedirectStandardOutput = true };
            using Process python = Process.Start(start)!;
            string[] lines = python.StandardOutput.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
            return Array.ConvertAll(lines, line => double.Parse(line, CultureInfo.InvariantCulture));
        }
        catch (System.ComponentModel.Win32Exception)
        {
            Assert.Ignore("Needs python3 on the path.");
            throw;
        }
    }
}
