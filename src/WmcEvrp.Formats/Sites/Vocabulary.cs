using WmcEvrp.Formats.Sites.Columns;

namespace WmcEvrp.Formats.Sites;

/// <summary>Gives each skill or load one spelling, the first that it meets, since an instance matches names letter for letter.</summary>
internal sealed class Vocabulary(Func<string, string> keyOf)
{
    private readonly HashSet<string> _exact = [];
    private readonly Dictionary<string, string> _byKey = [];

    public int Count => _byKey.Count;

    /// <summary>Skills match in any letter case, and with spaces, dashes or underscores. Other signs count, as in "C+E".</summary>
    public static Vocabulary OfSkills() =>
        new(name => string.Concat(name.Where(sign => !char.IsWhiteSpace(sign) && sign is not ('-' or '_'))).ToUpperInvariant());

    /// <summary>Loads also match with or without a unit, as "cold" and "Cold boxes" do.</summary>
    public static Vocabulary OfLoads() => new(name => LoadHeading.Of(Header.Words(name), []).Name is { Length: > 0 } key ? key : name);

    /// <summary>Adds a name from JSON, which keeps its spelling even where another differs only in letter case.</summary>
    public void AddExact(string name)
    {
        _exact.Add(name);
        _byKey.TryAdd(keyOf(name), name);
    }

    /// <summary>Adds a name, and gives its spelling.</summary>
    public string Add(string name) => Find(name) ?? (_byKey[keyOf(name)] = name);

    public string? Find(string name) => _exact.Contains(name) ? name : _byKey.GetValueOrDefault(keyOf(name));
}
