using System.Text;
using WmcEvrp.Json;

namespace WmcEvrp.Formats.Tests;

/// <summary>Reads made-up files. Those that must be on disk go to a folder that is removed after the run.</summary>
[SetUpFixture]
public class Files
{
    private static readonly Lazy<DirectoryInfo> _folder = new(() => Directory.CreateTempSubdirectory("wmcevrp-formats-"));

    public static string Sample(string name) => Path.Combine(Repository.Root, "samples", name);

    public static string Save(string text) => Save(Encoding.UTF8.GetBytes(text));

    public static string Save(byte[] bytes)
    {
        string path = Path.Combine(_folder.Value.FullName, Path.GetRandomFileName());
        File.WriteAllBytes(path, bytes);
        return path;
    }

    public static ReadResult Read(string text, ReadOptions? options = null) => Read(Encoding.UTF8.GetBytes(text), options);

    public static ReadResult Read(byte[] bytes, ReadOptions? options = null) =>
        InstanceReader.Read(new MemoryStream(bytes), "file", options ?? new());

    public static IReadOnlyList<Site> SitesOf(string text, ReadOptions? options = null) => Read(text, options).Instance.Sites;

    public static string Refusal(string text, ReadOptions? options = null) => Refusal(Encoding.UTF8.GetBytes(text), options);

    public static string Refusal(byte[] bytes, ReadOptions? options = null) =>
        Assert.Throws<InputException>(() => Read(bytes, options))!.Message;

    /// <summary>Everything but the name and description, in a form that compares well.</summary>
    public static string Content(Instance instance)
    {
        using var stream = new MemoryStream();
        InstanceFile.Write(stream, instance with { Name = null, Description = null });
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    public static double[][] Rows(TravelMatrix? matrix) =>
        [.. Enumerable.Range(0, matrix!.Size).Select(from => Enumerable.Range(0, matrix.Size).Select(to => matrix[from, to]).ToArray())];

    [OneTimeTearDown]
    public void RemoveFolder() => _folder.Value.Delete(recursive: true);
}
