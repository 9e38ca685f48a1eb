using WmcEvrp.Benchmarks.Rig;
using WmcEvrp.Generation;

namespace WmcEvrp.Benchmarks.Experiments;

/// <summary>What every experiment is given: the scale, and the stored instances.</summary>
internal sealed record Setting(Scale Scale, IReadOnlyList<Problem> Tiny, IReadOnlyList<Problem> Hospitals)
{
    public static Setting Read(Scale scale, string folder) => new(
        scale,
        ReadSizes(Path.Combine(folder, "tiny"), scale.Each(4, 8, 10, 12)),
        ReadSizes(Path.Combine(folder, "singapore"), scale.Each(10, 11, 18, 23, 26, 29)));

    public static Problem Generated(UniformFamily family)
    {
        Instance instance = family.Generate(seed: 1);
        return new Problem($"{instance.Name}.json", instance, BestKnown: null);
    }

    public static Problem[] Generated(int[] sizes) => [.. sizes.Select(sites => Generated(new UniformFamily { Sites = sites }))];

    private static Problem[] ReadSizes(string folder, int[] sizes)
    {
        Problem[] problems = [.. Problem.ReadAll([folder], []).Where(problem => sizes.Contains(problem.Sites))];
        return sizes.Except(problems.Select(problem => problem.Sites)).ToArray() is [var missing, ..]
            ? throw new InputException(folder, $"there is no instance with {missing} sites")
            : problems;
    }
}
