using System.Text.Json.Nodes;

namespace WmcEvrp.Contract.Tests;

/// <summary>The files in tests/frozen are as a release wrote them. They never change: every later version must read them whole.</summary>
internal static class FrozenFiles
{
    public static string PathOf(params string[] names) => Path.Combine([Repository.Root, "tests", "frozen", .. names]);

    /// <summary>A sweep locks its folder, so it gets a copy.</summary>
    public static ScratchFolder CopySweep(string path)
    {
        var copy = new ScratchFolder();
        Directory.CreateDirectory(copy.PathOf("plans"));
        foreach (string file in Directory.GetFiles(path, "*", SearchOption.AllDirectories))
        {
            File.Copy(file, copy.PathOf(Path.GetRelativePath(path, file)));
        }

        return copy;
    }

    /// <summary>Other programs read these files, so a writer may add keys, but must keep those that there are.</summary>
    public static void AssertStillWritten(string path, Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        Assert.That(Values(JsonNode.Parse(stream.ToArray())), Is.SupersetOf(Values(JsonNode.Parse(File.ReadAllText(path)))));
    }

    private static IEnumerable<string> Values(JsonNode? node) => node switch
    {
        JsonObject members => members.Where(member => member.Key != "$schema").SelectMany(member => Values(member.Value)),
        JsonArray items => items.SelectMany(Values),
        _ => [$"{node?.GetPath()} = {node}"],
    };
}
