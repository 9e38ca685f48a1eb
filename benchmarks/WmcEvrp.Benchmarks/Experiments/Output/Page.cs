using WmcEvrp.Benchmarks.Rig.Reports;

namespace WmcEvrp.Benchmarks.Experiments.Output;

/// <summary>A Markdown page in which each experiment owns what lies between its two comments. All other text is left alone.</summary>
internal sealed class Page
{
    private const string Machine = "machine", Images = "images";

    private readonly string _path;

    private Page(string path) => _path = path;

    /// <exception cref="InputException">The page has no place for one of the experiments.</exception>
    public static Page Open(string path, IEnumerable<string> names)
    {
        var page = new Page(path);
        string text = File.ReadAllText(path);
        foreach (string name in names.Append(Machine))
        {
            page.Replace(text, name, "");
        }

        return page;
    }

    public void Refresh(string name, string tables, IReadOnlyList<Chart> charts)
    {
        DirectoryInfo images = Directory.CreateDirectory(Path.Combine(Path.GetDirectoryName(_path)!, Images));
        foreach (Chart chart in charts)
        {
            chart.Save(images.FullName);
        }

        string text = Replace(File.ReadAllText(_path), name, $"{tables}\n{Chart.Links(charts, $"{Images}/")}");
        string draft = $"{_path}.tmp";
        File.WriteAllText(draft, Replace(text, Machine, $"Measured on one thread: {Markdown.Machine}.\n"));
        File.Move(draft, _path, overwrite: true);
    }

    private string Replace(string text, string name, string content)
    {
        string opening = $"<!-- {name} -->";
        string closing = $"<!-- /{name} -->";
        int from = text.IndexOf(opening, StringComparison.Ordinal), to = text.IndexOf(closing, StringComparison.Ordinal);
        return from >= 0 && to > from
            ? $"{text[..from]}{opening}\n\n{content}\n{text[to..]}"
            : throw new InputException(_path, $"it needs {opening} and then {closing}");
    }
}
