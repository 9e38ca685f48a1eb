using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Sites.Columns;

namespace WmcEvrp.Formats.Fleet.Sheets;

/// <summary>What the heading of a column in a table of vehicles or chargers stands for, and the unit that it states.</summary>
internal sealed record FleetHeading(Header Header, FleetColumn Column)
{
    private const int LongestHeading = 80;

    private static readonly string[] _owners = ["vehicle", "van", "truck", "charger"];

    private static readonly string[] _capacityWords =
        "capacity capacities cap payload room kapazitat kapazitaet capacidad capacidade capacite nutzlast zuladung".Split(' ');

    private static readonly string[] _capacityMarkers =
        [.. _capacityWords, .. _owners, "max", "maximum", "load", "cargo", "carrying", "total"];

    /// <summary>Its words, joined and without the unit.</summary>
    public string Spelling { get; private init; } = "";

    /// <summary>How well it fits, among the headings of its kind. Less is better.</summary>
    public int Rank { get; private init; }

    public FigureUnit? Unit { get; private init; }

    /// <summary>Whether it has something in brackets that is no unit of its figure.</summary>
    public bool HasUnknownUnit { get; private init; }

    /// <summary>The load that it names, where it is a capacity.</summary>
    public LoadHeading Load => LoadHeading.Of(Header, _capacityMarkers);

    public static FleetHeading Of(string text)
    {
        var header = new Header(text);
        text = text.Length > LongestHeading ? "" : text;
        int bracket = text.AsSpan().IndexOfAny('(', '[');
        List<string> words = FigureUnit.WordsOf(bracket > 0 ? text[..bracket] : text);
        List<string> aside = bracket > 0 ? FigureUnit.WordsOf(text[bracket..]) : [];
        return Match(header, words, aside)
            ?? (words is [var owner, _, ..] && _owners.Contains(owner) ? Match(header, words[1..], aside) : null)
            ?? new FleetHeading(header, IsCapacity(header) ? FleetColumn.Capacity : text is "#" ? FleetColumn.Remark : FleetColumn.Unknown);
    }

    /// <summary>Takes the longest start of the words that is a heading, and whose rest is a unit of it.</summary>
    private static FleetHeading? Match(Header header, List<string> words, List<string> aside)
    {
        for (int count = words.Count; count >= 0; count--)
        {
            string spelling = string.Concat(words[..count]);
            List<string> unitWords = [.. words[count..], .. aside];
            if (FleetSpellings.Find(spelling) is var (column, rank))
            {
                unitWords = unitWords is [] && FleetSpellings.Hourly.Split(' ').Contains(spelling) ? ["per", "hour"] : unitWords;
                FigureUnit? unit = unitWords is [] ? null : FigureUnit.Of(column, unitWords);
                bool isTimeOfDay = column is FleetColumn.Earliest or FleetColumn.Latest or FleetColumn.Shift or FleetColumn.LatestDeparture;
                if (unit is not null || count == words.Count || (isTimeOfDay && header.Units.Time is not null && count == words.Count - 1))
                {
                    bool isUnknown = unit is null && unitWords is not [] && header.Units.Time != TimeUnit.Clock;
                    return new FleetHeading(header, column) { Spelling = spelling, Rank = rank, Unit = unit, HasUnknownUnit = isUnknown };
                }
            }

            foreach (FleetColumn candidate in FleetSpellings.ByUnit(spelling))
            {
                if ((unitWords is not [] || candidate == FleetColumn.FixedCost) && FigureUnit.Of(candidate, unitWords) is { } unit)
                {
                    return new FleetHeading(header, candidate) { Spelling = spelling, Unit = unit };
                }
            }
        }

        return null;
    }

    /// <summary>"Max weight" and "Max pallets" are capacities, and "Max stops" is not.</summary>
    private static bool IsCapacity(Header header) => !header.HasAny("battery", "kwh", "wh") && (header.HasAny(_capacityWords)
        || (header.HasAny("max", "maximum") && LoadHeading.Of(header, _capacityMarkers) is var load
            && (load is { Unit: not null } or { Name: "weight" or "volume" } || (load.Name is "" && header.HasAny("load", "cargo")))));
}
