namespace WmcEvrp.Formats.Sites.Columns;

/// <summary>The load that a heading names: "cold" in "Cold demand", "capacity: cold" and "Cold (boxes)".</summary>
/// <param name="Name">The words beside the markers and the unit. Where there are none, the unit's name, or else "".</param>
/// <param name="Unit">The unit that ends it, if any.</param>
/// <param name="IsMarked">Whether it has one of the markers.</param>
internal readonly record struct LoadHeading(string Name, LoadUnit? Unit, bool IsMarked)
{
    private static readonly string[] _fillers = ["of", "for", "in", "de", "en", "em"];

    /// <summary>Whether it names nothing but a unit, as "demand (kg)" does.</summary>
    public bool IsOnlyUnit => Name == Unit?.Name;

    /// <param name="words">The heading's words.</param>
    /// <param name="markers">The words that say what the column is, such as "demand".</param>
    public static LoadHeading Of(List<string> words, string[] markers)
    {
        List<string> rest = words.FindAll(word => !markers.Contains(word) && !_fillers.Contains(word));
        LoadUnit? unit = rest.Count > 0 ? LoadUnit.Find(rest[^1]) : null;

        // "Type L" and "Blood G" end in no unit.
        unit = rest is [_, .., { Length: 1 }] && rest[0] is not ("weight" or "volume") ? null : unit;
        string name = unit is null ? string.Join(' ', rest) : rest.Count > 1 ? string.Join(' ', rest[..^1]) : unit.Name;
        return new LoadHeading(name, unit, words.Exists(markers.Contains));
    }

    /// <inheritdoc cref="Of(List{string}, string[])"/>
    public static LoadHeading Of(Header header, string[] markers)
    {
        // A unit in brackets is one beyond doubt, and may follow another, as in "Cold boxes (l)".
        LoadHeading heading = Of(header.AllWords, markers);
        bool endsInUnit = header.Text.EndsWith(')') || header.Text.EndsWith(']');
        return endsInUnit && header.Units.Load is { } unit && Of(header.AllWords[..^1], markers) is { Name.Length: > 0 } before
            ? before with { Unit = unit }
            : heading;
    }
}
