using System.Globalization;
using System.Text;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Routing;

/// <summary>Reads Schneider, Stenger and Goeke's E-VRPTW format: a line for each site, and then five figures between slashes.</summary>
internal static class SchneiderReader
{
    /// <summary>The set ranks plans by their vehicles, and only then by distance. No plan of it is this long.</summary>
    private const double VehicleCost = 10_000;

    private static readonly Dictionary<string, string> _figureNames = new()
    {
        ["Q"] = "the battery",
        ["C"] = "the capacity",
        ["r"] = "the consumption",
        ["g"] = "the time to charge one unit",
        ["v"] = "the speed",
    };

    /// <summary>With tabs and no figures, the same header is that of a site list.</summary>
    public static bool Recognises(Source source)
    {
        var lines = new LineScanner(source);
        return lines.NextLine() && lines.Rest.Length >= 8 && Ascii.EqualsIgnoreCase(lines.Rest[..8], "StringID"u8)
            && lines.Rest.IndexOfAny(",;|"u8) < 0
            && (!lines.Rest.Contains((byte)'\t') || source.Utf8.Span.IndexOf("capacity /"u8) >= 0);
    }

    public static Instance Read(Source source, Remarks remarks)
    {
        var lines = new LineScanner(source);
        var sites = new List<Site>();
        var figures = new Dictionary<string, double>();
        lines.NextLine();
        while (lines.NextLine())
        {
            if (lines.Rest.Contains((byte)'/'))
            {
                ReadFigure(lines, figures);
            }
            else
            {
                sites.Add(sites.Count < Instance.MaxSites
                    ? ReadSite(lines, isFirst: sites.Count == 0)
                    : throw lines.Fault($"there are more sites than the limit of {Instance.MaxSites}"));
            }
        }

        if (sites.Count == 0)
        {
            throw source.Fault("there are no sites, not even the depot");
        }

        double rate = Figure("g") > 0 ? 1 / Figure("g") : EvrpStations.AtOnce;
        var vehicle = new VehicleType { Capacity = Figure("C"), Battery = Figure("Q"), Consumption = Figure("r"), FixedCost = VehicleCost };
        remarks.Understood.Add("Vehicles: a fixed cost of 10000 ranks plans by vehicles first; --vehicle-cost changes it");
        return new Instance
        {
            Name = Path.GetFileNameWithoutExtension(source.Name),
            Sites = sites.ConvertAll(site => site.Kind == SiteKind.Station ? site with { ChargeRate = rate } : site),
            Travel = new Travel { Speed = Figure("v") },
            Vehicle = vehicle,
        };

        double Figure(string key) => figures.TryGetValue(key, out double value)
            ? value
            : throw source.Fault($"the line for {key}, {_figureNames[key]}, is missing; is the file cut short?");
    }

    private static void ReadFigure(LineScanner lines, Dictionary<string, double> figures)
    {
        string key = Word(lines);
        string name = _figureNames.GetValueOrDefault(key)
            ?? throw lines.Fault($"the figure {PlainText.Quote(key)} is not supported, and leaving it out could change the problem");
        string text = lines.RestText.Split('/') is [_, var between, ""] ? between : throw lines.Fault($"{name} must stand between slashes");
        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            || !double.IsFinite(value) || value < 0)
        {
            throw lines.Fault($"{name} is {PlainText.Quote(text)}, which is not a number of 0 or more");
        }

        if (!figures.TryAdd(key, value))
        {
            throw lines.Fault($"{key} is given twice");
        }
    }

    private static Site ReadSite(LineScanner lines, bool isFirst)
    {
        string name = Word(lines);
        SiteKind kind = (Word(lines).ToLowerInvariant(), isFirst) switch
        {
            ("d", true) or ("c", false) => SiteKind.Stop,
            ("f", false) => SiteKind.Station,
            (_, true) => throw lines.Fault("the first site must be the depot, of type d"),
            ("d", _) => throw lines.Fault("there is a second depot, and the format has one"),
            var (type, _) => throw lines.Fault($"the type is {PlainText.Quote(type)}, and must be c for a customer or f for a station"),
        };
        return SolomonReader.ReadSite(lines) with { Name = name, Kind = kind };
    }

    private static string Word(LineScanner lines)
    {
        int length = lines.Rest.IndexOfAny(" \t"u8) is >= 0 and int blank ? blank : lines.Rest.Length;
        string word = Encoding.UTF8.GetString(lines.Rest[..length]);
        lines.Skip(length);
        return word;
    }
}
