namespace WmcEvrp.Testing;

/// <summary>Finds files in and beside the checkout.</summary>
public static class Repository
{
    /// <summary>The folder that holds the solution file.</summary>
    public static string Root { get; } = FindRoot();

    /// <summary>The instances of one set in tests/instances (tiny, rules, infeasible), without their plan files.</summary>
    public static IEnumerable<string> Instances(string set) =>
        Directory.GetFiles(Path.Combine(Root, "tests", "instances", set), "*.json")
            .Where(file => !file.EndsWith(".plan.json", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal);

    /// <summary>The file with an instance's proved plan.</summary>
    public static string PlanOf(string instanceFile) => Path.ChangeExtension(instanceFile, ".plan.json");

    /// <summary>A file or folder of the third-party data kept beside the checkout. Skips the test where it is absent.</summary>
    public static string External(string relativePath)
    {
        string path = Path.GetFullPath(Path.Combine(Root, "..", "shared", relativePath));
        if (!Path.Exists(path))
        {
            Assert.Ignore($"Needs third-party data that is not part of the repository: {relativePath}");
        }

        return path;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "WmcEvrp.Library.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside a checkout.");
        }

        return folder.FullName;
    }
}
