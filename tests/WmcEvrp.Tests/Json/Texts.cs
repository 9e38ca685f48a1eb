using System.Text;
using WmcEvrp.Json;

namespace WmcEvrp.Tests.Json;

/// <summary>The two files as strings.</summary>
internal static class Texts
{
    public static Instance ReadInstance(string text) => ReadInstance(Encoding.UTF8.GetBytes(text));

    public static Instance ReadInstance(byte[] bytes) => InstanceFile.Read(new MemoryStream(bytes), "in.json");

    public static Plan ReadPlan(string text) => PlanFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)), "plan.json");

    public static string Of(Instance instance) => Written(stream => InstanceFile.Write(stream, instance));

    public static string Of(Plan plan, Instance instance) => Written(stream => PlanFile.Write(stream, plan, instance));

    public static void AssertSame(Instance actual, Instance expected)
    {
        Assert.That(actual.Sites, Is.EqualTo(expected.Sites));
        Assert.That(actual with { Sites = expected.Sites }, Is.EqualTo(expected));
    }

    /// <summary>The text cut short, or with a few bytes changed, dropped, repeated or replaced by an awkward value.</summary>
    public static byte[] Mangle(string text, int seed)
    {
        string[] awkward =
            ["null", "1e999", "-1", "[]", "{}", "\"\"", "\"\\ud800\"", "\"NaN\"", "true", "0.5", "99999999999", "/*", "[null]"];
        var random = new Random(seed);
        List<byte> bytes = [.. Encoding.UTF8.GetBytes(text)];
        for (int edits = random.Next(1, 4); edits > 0 && bytes.Count > 0; edits--)
        {
            int at = random.Next(bytes.Count), length = random.Next(Math.Min(40, bytes.Count - at));
            switch (random.Next(8))
            {
                case 0:
                    bytes.RemoveRange(at, bytes.Count - at);
                    break;
                case 1:
                    bytes[at] = (byte)random.Next(256);
                    break;
                case 2:
                    bytes.RemoveRange(at, length);
                    break;
                case 3:
                    bytes.InsertRange(at, bytes.GetRange(at, length));
                    break;
                default:
                    int start = bytes.FindIndex(at, symbol => symbol is (byte)':' or (byte)'[') + 1;
                    bytes.RemoveRange(start, Math.Max(start, bytes.FindIndex(start, ",]}"u8.ToArray().Contains)) - start);
                    bytes.InsertRange(start, Encoding.UTF8.GetBytes(awkward[random.Next(awkward.Length)]));
                    break;
            }
        }

        return [.. bytes];
    }

    private static string Written(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
