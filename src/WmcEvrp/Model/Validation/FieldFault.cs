using static System.FormattableString;

namespace WmcEvrp;

/// <summary>What is wrong with one key of a site or a type. Each test gives <see langword="null"/> where nothing is.</summary>
internal sealed record FieldFault(string Field, string Cause)
{
    /// <summary>Larger figures could overflow once they are multiplied and summed.</summary>
    public const double LargestFigure = 1e30;

    /// <summary>A schedule holds each named load at each visit, so the names must be few.</summary>
    private const int MostLoadNames = 256;

    public static FieldFault? OfFigure(string field, double? value) => value switch
    {
        double.NaN => new(field, "it is not a number"),
        < 0 => new(field, Invariant($"{value} is negative")),
        > LargestFigure => new(field, Invariant($"{value} is too large; the limit is {LargestFigure}")),
        _ => null,
    };

    /// <summary>Tests a time that may not come before <c>earliest</c>.</summary>
    public static FieldFault? OfLatest(string field, double? latest, double earliest) =>
        OfFigure(field, latest) ?? (latest < earliest ? new(field, Invariant($"{latest} is before earliest, {earliest}")) : null);

    public static FieldFault? OfSkills(IReadOnlyList<string>? skills)
    {
        if (skills is null)
        {
            return new("skills", "it is null; for none, give an empty list");
        }

        for (int index = 0; index < skills.Count; index++)
        {
            if (string.IsNullOrWhiteSpace(skills[index]))
            {
                return new($"skills[{index}]", "a skill needs a name");
            }
        }

        return null;
    }

    public static FieldFault? OfLoads(string field, IReadOnlyDictionary<string, double>? loads) => loads switch
    {
        null => new(field, "it is null; for none, give an empty dictionary"),
        { Count: 0 } => null,
        _ when loads.Keys.Any(string.IsNullOrWhiteSpace) => new(field, "a load needs a name"),
        _ => loads.Select(load => OfFigure($"{field}.{load.Key}", load.Value)).FirstOrDefault(fault => fault is not null),
    };

    /// <summary>Adds the loads' names to those seen so far, and tests their number.</summary>
    public static FieldFault? OfLoadNames(string field, IReadOnlyDictionary<string, double> loads, HashSet<string> names)
    {
        if (loads.Count > 0)
        {
            names.UnionWith(loads.Keys);
        }

        return names.Count > MostLoadNames ? new(field, $"the stops name more than the limit of {MostLoadNames} loads") : null;
    }

    /// <summary>The refusal, with its place such as <c>sites[3].demand (North)</c>.</summary>
    public InputException At(string owner, string? name) => new($"{owner}.{Field}" + (name is { Length: > 0 } ? $" ({name})" : ""), Cause);
}
