namespace WmcEvrp.Testing;

/// <summary>A temporary folder that is deleted with all that it holds.</summary>
public sealed class ScratchFolder : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("wmcevrp-");

    public string Root => _folder.FullName;

    public IEnumerable<string> FileNames => _folder.GetFiles().Select(file => file.Name);

    public string PathOf(string name) => Path.Combine(Root, name);

    /// <summary>Writes a file, and returns its path.</summary>
    public string Write(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    public void Dispose() => _folder.Delete(recursive: true);
}
