using System.Globalization;

namespace WmcEvrp.Diagnosis;

/// <summary>How reasons put figures and sites into words.</summary>
internal static class Wording
{
    private const int MostNamed = 5;

    public static Reason Say(Rule rule, FormattableString message, IReadOnlyList<int> sites) =>
        new() { Rule = rule, Message = Sentence(message), Sites = sites };

    public static string Sentence(FormattableString message) => PlainText.Capitalised(FormattableString.Invariant(message));

    /// <summary>A figure that is needed, rounded up to a few digits, so that typing it in is enough.</summary>
    public static string Needed(double value)
    {
        if (value is not (> 1e-9 and < 1e12))
        {
            return value.ToString("G15", CultureInfo.InvariantCulture);
        }

        double scale = Math.Pow(10, Math.Max(2, 3 - Math.Floor(Math.Log10(value))));
        return (Math.Ceiling((value * scale) - 1e-4) / scale).ToString("G15", CultureInfo.InvariantCulture);
    }

    public static string List(Instance instance, IReadOnlyList<int> sites)
    {
        string[] names = [.. sites.Take(MostNamed).Select(instance.Label)];
        return sites.Count > MostNamed ? $"{string.Join(", ", names)} and {sites.Count - MostNamed} more"
            : sites.Count > 1 ? $"{string.Join(", ", names[..^1])} and {names[^1]}"
            : names[0];
    }

    /// <summary>Of obstacles of one kind, a reason for each of the few with the highest figures, and then one for all the rest.</summary>
    public static IEnumerable<Reason> WorstFirst(Instance instance, IEnumerable<Obstacle> found)
    {
        Obstacle[] ranked = [.. found.OrderByDescending(obstacle => obstacle.Figure)];
        int[] rest = [.. ranked.Skip(MostNamed).SelectMany(obstacle => obstacle.Sites)];
        IEnumerable<Reason> worst = ranked.Take(MostNamed).Select(obstacle => Say(obstacle.Rule, obstacle.Message(), obstacle.Sites));
        return rest.Length == 0 ? worst : worst.Append(Say(ranked[0].Rule, $"The same rule stops {List(instance, rest)}.", rest));
    }
}
