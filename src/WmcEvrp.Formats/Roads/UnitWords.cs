using System.Text.RegularExpressions;
using WmcEvrp.Formats.Sites;

namespace WmcEvrp.Formats.Roads;

/// <summary>Finds what a heading, a title or a sheet's name says of a matrix: its unit, and what it holds.</summary>
internal static partial class UnitWords
{
    private const int LongestText = 200;

    /// <summary>Clear spellings name a unit wherever they stand. The others also occur in "last mile" or "opening hours".</summary>
    private static readonly (Measure Measure, RoadUnit Unit, string Clear, string Unclear)[] _spellings =
    [
        (Measure.Distances, RoadUnit.Kilometres, "km kms kilometres kilometers kilometre kilometer kilometros quilometros", ""),
        (Measure.Distances, RoadUnit.Metres, "metres meters metern metros", "m metre meter mtr"),
        (Measure.Distances, RoadUnit.Miles, "miles meilen millas milhas", "mi mile"),
        (Measure.Distances, RoadUnit.Feet, "feet", "ft"),
        (Measure.Durations, RoadUnit.Minutes, "minutes mins minuten minutos", "min minute m mn"),
        (Measure.Durations, RoadUnit.Seconds, "seconds secs sekunden segundos secondes", "s sec second sek seg"),
        (Measure.Durations, RoadUnit.Hours, "", "h hr hrs hour hours std stunden horas heures"),
        (Measure.Durations, RoadUnit.Milliseconds, "milliseconds millis", "ms"),
        (Measure.Durations, RoadUnit.Days, "", "d day days"),
    ];

    private static readonly Dictionary<(Measure, string), (RoadUnit Unit, bool IsClear)> _units = _spellings
        .SelectMany(entry => Split($"{entry.Clear} {entry.Unclear}").Select(word => (entry, word)))
        .ToDictionary(pair => (pair.entry.Measure, pair.word), pair => (pair.entry.Unit, Split(pair.entry.Clear).Contains(pair.word)));

    private static readonly string[] _distanceWords =
        Split("distance distances dist length mileage distancia distancias distanz distanzen entfernung entfernungen strecke");

    private static readonly string[] _durationWords = Split(
        "duration durations dur time times traveltime drivetime tiempo tiempos duracion tempo tempos duracao temps duree durees"
        + " dauer zeit zeiten fahrzeit fahrzeiten fahrtzeit");

    /// <summary>Words after which even an unclear spelling is a unit.</summary>
    private static readonly string[] _leads =
        [.. Split("in en em unit units einheit unidad unite total"), .. _distanceWords, .. _durationWords];

    /// <summary>The unit that one word spells, as after a number.</summary>
    public static RoadUnit? OfWord(string word, Measure measure) => _units.GetValueOrDefault((measure, word.ToLowerInvariant())).Unit;

    /// <summary>The unit that a text states, where it states just one.</summary>
    public static RoadUnit? UnitIn(string text, Measure measure)
    {
        if (text.Length > LongestText)
        {
            return null;
        }

        if (measure == Measure.Durations && ClockPattern().Match(text) is { Success: true } pattern)
        {
            return pattern.Groups["hours"].Success ? RoadUnit.Minutes : RoadUnit.Seconds;
        }

        List<string> words = Header.Words(Rate().Replace(text, " ").Replace("(", " in ").Replace("[", " in "));
        var found = new HashSet<RoadUnit>();
        for (int at = 0; at < words.Count; at++)
        {
            // "Within 50 km" gives a figure, and not the table's unit.
            string before = at > 0 ? words[at - 1] : "";
            bool isFigure = before is [>= '0' and <= '9', ..] and { Length: < 4 };
            if (_units.TryGetValue((measure, words[at]), out (RoadUnit Unit, bool IsClear) spelling) && !isFigure
                && (spelling.IsClear || words.Count == 1 || (_leads.Contains(before) && !Names(words, measure.Other))))
            {
                found.Add(spelling.Unit);
            }
        }

        return found.Count == 1 ? found.First() : null;
    }

    /// <summary>What a text says that a matrix holds, by a word or a unit. Null where it names both measures or neither.</summary>
    public static Measure? MeasureIn(string text)
    {
        List<string> words = text.Length > LongestText ? [] : Header.Words(text);
        if (words is ["m"])
        {
            return Measure.Distances;
        }

        bool namesDistances = Names(words, Measure.Distances) || UnitIn(text, Measure.Distances) is not null;
        bool namesDurations = Names(words, Measure.Durations) || UnitIn(text, Measure.Durations) is not null;
        return namesDistances == namesDurations ? null : namesDistances ? Measure.Distances : Measure.Durations;
    }

    private static bool Names(List<string> words, Measure measure) =>
        words.Intersect(measure == Measure.Distances ? _distanceWords : _durationWords).Any();

    private static string[] Split(string words) => words.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    [GeneratedRegex(@"(?<hours>h\]?:mm)|m\]?:ss", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ClockPattern();

    /// <summary>A speed, such as km/h or miles per hour.</summary>
    [GeneratedRegex(@"\b(km|mi|miles|m)\s?(/|per)\s?(h|hr|hour|min|s)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Rate();
}
