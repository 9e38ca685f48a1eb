using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.Build.Framework;

/// <summary>A build task that writes the tool's third-party notices, and fails where a package's licence has no text.</summary>
public sealed class CollectLicences : Microsoft.Build.Utilities.Task
{
    private const string Notices = "THIRD-PARTY-NOTICES.md";
    private const string Texts = "licences";

    /// <summary>The name of each text that is copied. Many packages have the same one, and it is copied once.</summary>
    private readonly Dictionary<string, string> _copied = new Dictionary<string, string>();

    /// <summary>The bundled assemblies, with the package that each is from.</summary>
    [Required]
    public ITaskItem[] Assemblies { get; set; }

    /// <summary>Holds the start of the notices, and the texts that packages lack, each named for a package or a licence.</summary>
    [Required]
    public string SourceFolder { get; set; }

    [Required]
    public string OutputFolder { get; set; }

    public override bool Execute()
    {
        Directory.CreateDirectory(Path.Combine(OutputFolder, Texts));
        foreach (string text in Directory.GetFiles(Path.Combine(SourceFolder, Texts)))
        {
            Copy(text, Path.GetFileName(text));
        }

        IEnumerable<string> rows = Assemblies.GroupBy(PackageFolder).OrderBy(package => package.Key, StringComparer.Ordinal).Select(Row);
        File.WriteAllText(Path.Combine(OutputFolder, Notices), File.ReadAllText(Path.Combine(SourceFolder, Notices)) + string.Concat(rows));
        return !Log.HasLoggedErrors;
    }

    private static string PackageFolder(ITaskItem assembly) =>
        assembly.ItemSpec.Substring(0, assembly.ItemSpec.Length - assembly.GetMetadata("PathInPackage").Length);

    private static IEnumerable<string> FilesNamed(string folder, string pattern) => Directory.GetFiles(folder)
        .Where(file => Regex.IsMatch(Path.GetFileName(file), pattern, RegexOptions.IgnoreCase))
        .OrderBy(file => file, StringComparer.Ordinal);

    private string Row(IGrouping<string, ITaskItem> package)
    {
        ILookup<string, string> facts = XDocument.Load(Directory.GetFiles(package.Key, "*.nuspec").Single()).Descendants()
            .ToLookup(element => element.Name.LocalName, element => element.Value);
        string id = facts["id"].Single();
        string licence = facts["license"].SingleOrDefault() ?? "";
        string text = FilesNamed(package.Key, "^(licen[cs]e|copying)").Concat(KeptTexts(id, licence)).FirstOrDefault();
        if (text == null)
        {
            Log.LogError($"{id} has no text of its licence '{licence}'. Add it as {Path.Combine(SourceFolder, Texts, id)}.txt");
            return "";
        }

        IEnumerable<string> files = package.Select(assembly => $"`{Path.GetFileName(assembly.ItemSpec)}`");
        IEnumerable<string> links = FilesNamed(package.Key, "notice").Select(notices => Link("notices", notices, id))
            .Prepend(Link("text", text, id));
        return $"| {string.Join(", ", files)} | {id} {facts["version"].Single()} | {facts["copyright"].Concat(facts["authors"]).First()} "
            + $"| {licence} | {string.Join(", ", links)} |\n";
    }

    /// <summary>Where a package offers a choice of licences, any one of them will do.</summary>
    private IEnumerable<string> KeptTexts(string id, string licence) =>
        Regex.Split(licence, " OR ").Prepend(id).Select(name => Path.Combine(SourceFolder, Texts, name + ".txt")).Where(File.Exists);

    private string Link(string label, string file, string id) =>
        $"[{label}]({Texts}/{Copy(file, $"{id}.{Path.GetFileNameWithoutExtension(file)}.txt")})";

    private string Copy(string file, string name)
    {
        string text = File.ReadAllText(file);
        if (!_copied.ContainsKey(text))
        {
            _copied.Add(text, name);
            File.Copy(file, Path.Combine(OutputFolder, Texts, name));
        }

        return _copied[text];
    }
}
