using WmcEvrp.Formats.Fleet.Sheets;

namespace WmcEvrp.Formats.Sites.Columns;

/// <summary>Finds the columns of the stations' rates and prices. Only a list that marks a station has them.</summary>
internal static class StationColumns
{
    private const int LongestHeading = 80;

    /// <summary>From this rank on, a heading such as "price" may as well be about the goods.</summary>
    private const int Vague = 1;

    private static readonly string[] _rates =
        "chargerate chargingrate chargepower chargingpower chargespeed chargingspeed chargerpower outputpower ladeleistung".Split(' ');

    private static readonly string[] _vagueRates = "rate power output leistung potencia puissance charger charging".Split(' ');

    private static readonly string[] _prices =
        ("energycost energyprice electricitycost electricityprice chargecost chargeprice chargingcost chargingprice costofenergy"
        + " priceofenergy strompreis ladepreis kwhprice").Split(' ');

    private static readonly string[] _vaguePrices = "price cost unitprice tariff fee preis precio preco prix tarif tarifa".Split(' ');

    public static SiteColumn[] Kinds { get; } = [SiteColumn.ChargeRate, SiteColumn.EnergyCost];

    /// <summary>Whether a heading leaves no doubt that the list has charge rates.</summary>
    public static bool HasRates(Layout layout) => layout.IsNamed(SiteColumn.ChargeRate) || layout.Headers.Any(SaysRate);

    public static bool SaysRate(Header header) => Fit(header, SiteColumn.ChargeRate) < Vague;

    public static void Claim(Layout layout, SiteRoles roles)
    {
        if (!roles.HasTypeColumn || !layout.Headers.Any(header => Kinds.Any(kind => Fit(header, kind) is not null))
            || !SiteListReader.Body(layout).Any(row => roles.Of(row) == SiteRole.Station))
        {
            return;
        }

        foreach (SiteColumn kind in Kinds.Where(kind => !layout.IsSettled(kind)))
        {
            int[] best = [.. Enumerable.Range(0, layout.Headers.Length)
                .Where(column => !layout.Uses(column) && Fit(layout.Headers[column], kind) is not null)
                .GroupBy(column => Fit(layout.Headers[column], kind))
                .MinBy(alike => alike.Key) ?? Enumerable.Empty<int>()];
            if (best is [int first, int second, ..])
            {
                throw layout.Fault($"both {PlainText.Quote(layout.Headers[first].Text)} and {PlainText.Quote(layout.Headers[second].Text)} "
                    + $"could be the stations' {layout.NameOf(kind)}; choose with {Layout.OptionOf(kind)}");
            }

            Array.ForEach(best, column => layout.Take(kind, column));
        }
    }

    /// <summary>The unit that some words spell, where it is one that the column may have.</summary>
    public static FigureUnit? UnitOf(SiteColumn kind, List<string> words) =>
        kind == SiteColumn.ChargeRate ? FigureUnit.Of(FleetColumn.ChargeRate, words) : FigureUnit.OfEnergyPrice(words);

    /// <summary>The words with which a heading states its unit: those that end it, or else those in brackets.</summary>
    public static List<string> UnitWords(Header header, SiteColumn kind)
    {
        (List<string> words, List<string> aside) = Split(header);
        return Enumerable.Range(0, words.Count).Select(start => (List<string>)[.. words[start..], .. aside])
            .FirstOrDefault(ending => UnitOf(kind, ending) is not null) ?? aside;
    }

    /// <summary>How well a heading fits, where less is better. A unit settles a vague word: "rate (kW)", "rate per kWh".</summary>
    private static int? RankOf(string spelling, SiteColumn kind, List<string> unit)
    {
        bool isRate = kind == SiteColumn.ChargeRate;
        bool isUnit = unit is not [] && UnitOf(kind, unit) is not null;
        bool isOtherUnit = !isUnit && unit is not [] && UnitOf(isRate ? SiteColumn.EnergyCost : SiteColumn.ChargeRate, unit) is not null;
        bool isPriceUnit = !isRate && isUnit && unit.Count > 1;
        return spelling switch
        {
            _ when isOtherUnit => null,
            _ when (isRate ? _rates : _prices).Contains(spelling) => 0,
            _ when (isRate ? _vagueRates : _vaguePrices).Contains(spelling) => isUnit ? 0 : Vague,
            "" when isRate && isUnit && unit is not ["w"] => 0,
            "" or "rate" or "chargerate" or "chargingrate" when isPriceUnit => 0,
            _ => null,
        };
    }

    /// <summary>Takes the longest start of the words that is a heading, and whose rest is a unit of it.</summary>
    private static int? Fit(Header header, SiteColumn kind)
    {
        (List<string> words, List<string> aside) = Split(header);
        words = words is ["station" or "max" or "maximum", _, ..] ? words[1..] : words;
        for (int count = words.Count; count >= 0; count--)
        {
            List<string> unit = [.. words[count..], .. aside];
            if ((count == words.Count || UnitOf(kind, unit) is not null) && RankOf(string.Concat(words[..count]), kind, unit) is { } rank)
            {
                return rank;
            }
        }

        return null;
    }

    private static (List<string> Words, List<string> Aside) Split(Header header)
    {
        string text = header.Text.Length > LongestHeading ? "" : header.Text;
        int bracket = text.AsSpan().IndexOfAny('(', '[');
        return bracket > 0 ? (FigureUnit.WordsOf(text[..bracket]), FigureUnit.WordsOf(text[bracket..])) : (FigureUnit.WordsOf(text), []);
    }
}
