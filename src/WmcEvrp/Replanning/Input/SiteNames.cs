using System.Text.Json;
using WmcEvrp.Json;

namespace WmcEvrp.Replanning;

/// <summary>Finds the site that a file names, by its index or its name.</summary>
internal sealed class SiteNames(IEnumerable<Site> sites, string noun)
{
    private const int MostListed = 10;

    private readonly ILookup<string?, (int Index, string? Name)> _byName =
        sites.Select((site, index) => (index, site.Name)).ToLookup(site => site.Name?.Trim(), StringComparer.OrdinalIgnoreCase);

    /// <summary>An index is passed on as it is. Letter case and outer spaces count only where they tell two names apart.</summary>
    public int Find(JsonElement given, string place) => given.ValueKind switch
    {
        JsonValueKind.String => Named(TextOf(given, place), place),
        JsonValueKind.Number when given.TryGetDouble(out double index) && double.IsInteger(index) && Math.Abs(index) <= int.MaxValue =>
            (int)index,
        JsonValueKind.Undefined => throw new InputException(place, "it is missing"),
        _ => throw new InputException(place, $"it must be the name of a {noun} in quotes, or its index"),
    };

    private static string TextOf(JsonElement text, string place)
    {
        try
        {
            return text.GetString()!;
        }
        catch (InvalidOperationException fault)
        {
            throw new InputException(place, "the text has a \\u escape that is only half a character", fault);
        }
    }

    private int Named(string name, string place)
    {
        (int Index, string? Name)[] alike = [.. _byName[name.Trim()]];
        if (alike.Length == 0)
        {
            string[] names = [.. _byName.Select(same => same.Key).OfType<string>()];
            string hint = names.Length == 0 ? "none has a name, so give an index, without quotes"
                : $"the nearest is {PlainText.Quote(Keywords.Nearest(name, names.Select(PlainText.Shorten)))}";
            throw new InputException(place, $"no {noun} is called {PlainText.Quote(name)}; {hint}");
        }

        if ((alike.Length == 1 ? alike : Array.FindAll(alike, site => site.Name == name)) is [var only])
        {
            return only.Index;
        }

        string indexes = string.Join(", ", alike.Take(MostListed).Select(site => site.Index));
        throw new InputException(place, $"{alike.Length} {noun}s are called {PlainText.Quote(name)} ({indexes}); give the index of one");
    }
}
