using System.IO.Enumeration;
using WmcEvrp.Formats;
using WmcEvrp.Json;

namespace WmcEvrp.Benchmarks.Rig;

/// <summary>An instance file, and the cost of the best known plan beside it. No search sees that plan.</summary>
internal sealed record Problem(string FilePath, Instance Instance, double? BestKnown)
{
    public const string PlanSuffix = ".plan.json";

    /// <summary>The rounding that the file's set is scored with, where the file itself says another.</summary>
    public Rounding? RoundingOverride { get; init; }

    public string Name => NameOf(FilePath);

    /// <summary>The number of sites beside the depots.</summary>
    public int Sites => Enumerable.Range(0, Instance.Sites.Count).Count(Instance.IsStop);

    /// <summary>Whether capacity is the only rule and distance the only cost, as the CVRP peers assume.</summary>
    public bool IsPlainCvrp => HasPlainVehicles && Instance.Sites.All(site => site.Latest is null);

    /// <summary>Whether capacity and a window at every site are the only rules, and distance is both the cost and the duration.</summary>
    public bool IsPlainVrptw =>
        HasPlainVehicles && Instance.Travel is { Durations: null, Speed: 1 } && Instance.Sites.All(site => site.Latest is not null);

    /// <summary>Whether the C++ peers read the file as the library does: a CVRPLIB file with rounded Euclidean distances.</summary>
    public bool IsEuclideanCvrplib =>
        IsPlainCvrp && IsVrplib && Instance.Travel is { Distances: null, Rounding: Rounding.Nearest };

    public bool IsVrplib => Path.GetExtension(FilePath) == ".vrp";

    /// <summary>Whether one type of vehicle, with a capacity and no other rule, serves every stop from one depot.</summary>
    private bool HasPlainVehicles =>
        Instance.Vehicles is [{ Battery: null, Capacity: not null, DistanceCost: 1, FixedCost: 0, TimeCost: 0 } type]
        && type is { Returns: true, Underway: false, Earliest: 0, Latest: null, MaxDuration: null, MaxDistance: null }
        && Instance.Sites.Skip(1).All(site => site is { Kind: SiteKind.Stop, SkipCost: null, Windows: [], Skills: [], Demands.Count: 0 })
        && Instance.Sites.All(site => site is { Pickup: 0, Pickups.Count: 0, MaxRide: null })
        && Instance.Shipments.Count == 0;

    /// <summary>Reads the files and folders given, smallest instance first. Given any patterns, a name must contain one.</summary>
    public static IReadOnlyList<Problem> ReadAll(IReadOnlyList<string> places, IReadOnlyList<string> patterns)
    {
        string[] paths = [.. places.SelectMany(FilesAt).Select(Path.GetFullPath).Distinct()];
        if (patterns.FirstOrDefault(pattern => !paths.Any(path => Matches(path, pattern))) is { } unmatched)
        {
            throw new InputException("--names", $"no instance's name contains '{unmatched}'");
        }

        Problem[] problems = [.. paths.Where(path => patterns.Count == 0 || patterns.Any(pattern => Matches(path, pattern))).Select(Read)];
        if (problems.GroupBy(problem => problem.Name).FirstOrDefault(namesakes => namesakes.Count() > 1) is { } clash)
        {
            throw new InputException(string.Join(" and ", clash.Select(problem => problem.FilePath)), "instances must differ in name");
        }

        return problems.Length > 0
            ? [.. problems.OrderBy(problem => problem.Instance.Sites.Count).ThenBy(problem => problem.Name, StringComparer.Ordinal)]
            : throw new InputException(string.Join(", ", places), "there is no instance file");
    }

    /// <summary>The checker's cost for the cheaper valid plan of <paramref name="stem"/>.plan.json and .sol.</summary>
    public static double? BestStored(string stem, Instance instance) =>
        new[] { stem + PlanSuffix, stem + ".sol" }.Where(File.Exists).Min(path => StoredCost(path, instance));

    private static Problem Read(string path)
    {
        var problem = new Problem(path, InstanceReader.Read(path).Instance, BestKnown: null);

        // CVRPLIB's files with windows say EUC_2D, but their published costs cut each distance to one decimal.
        if (problem is { IsVrplib: true, IsPlainVrptw: true, Instance.Travel: { Distances: null, Rounding: Rounding.Nearest } travel })
        {
            Instance cut = problem.Instance with { Travel = travel with { Rounding = Rounding.Dimacs } };
            problem = problem with { Instance = cut, RoundingOverride = Rounding.Dimacs };
        }

        return problem with { BestKnown = BestCosts.Find(path) ?? BestStored(Path.ChangeExtension(path, null), problem.Instance) };
    }

    private static double? StoredCost(string path, Instance instance)
    {
        Plan plan = path.EndsWith(PlanSuffix, StringComparison.Ordinal) ? PlanFile.Read(path) : SolFile.Read(path, instance);
        PlanCheck check = PlanChecker.Check(instance, plan with { Cost = null });
        if (!check.IsValid)
        {
            Console.Error.WriteLine($"{path} is ignored. {check.Violations[0]}");
            return null;
        }

        return check.Schedule?.Cost.Total;
    }

    private static IEnumerable<string> FilesAt(string place) =>
        Directory.Exists(place) ? Directory.EnumerateFiles(place).Where(IsInstanceFile)
        : File.Exists(place) ? [place]
        : throw new InputException($"'{place}'", "there is no such file or folder");

    private static bool IsInstanceFile(string path) =>
        Path.GetExtension(path) is ".json" or ".vrp" or ".evrp" or ".txt" && !path.EndsWith(PlanSuffix, StringComparison.Ordinal);

    private static bool Matches(string path, string pattern) => FileSystemName.MatchesSimpleExpression($"*{pattern}*", NameOf(path));

    private static string NameOf(string path) => Path.GetFileNameWithoutExtension(path);
}
