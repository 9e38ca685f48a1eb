using System.Globalization;

namespace WmcEvrp.Diagnosis;

/// <summary>How reasons put figures and sites into words.</summary>
internal static class Wording
{
    private const int MostNamed = 5;

    public static Reason Say(Rule rule, FormattableString message, IReadOnlyList<int> sites)
    {
        string text = FormattableString.Invariant(message);
        return new Reason { Rule = rule, Message = char.ToUpperInvariant(text[0]) + text[1..], Sites = sites };
    }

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

    /// <summary>Adds a reason for each of the few sites with the highest figures, and then one for all the rest.</summary>
    public static void AddWorstFirst(
        Instance instance, List<(int Site, double Figure)> found, Rule rule, Func<int, double, FormattableString> message,
        List<Reason> reasons)
    {
        if (found.Count == 0)
        {
            return;
        }

        (int Site, double Figure)[] ranked = [.. found.OrderByDescending(entry => entry.Figure)];
        reasons.AddRange(ranked.Take(MostNamed).Select(entry => Say(rule, message(entry.Site, entry.Figure), [entry.Site])));
        if (ranked.Length > MostNamed)
        {
            int[] rest = [.. ranked.Skip(MostNamed).Select(entry => entry.Site)];
            reasons.Add(Say(rule, $"The same rule stops {List(instance, rest)}.", rest));
        }
    }
}
