using System.Globalization;
using System.Text.RegularExpressions;
using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Sites.Times;

namespace WmcEvrp.Formats.Fleet.Sheets;

/// <summary>Turns a fleet's figure into km, minutes and kWh. It is a fraction, so that 18 kWh/100 km is exactly the double 0.18.</summary>
internal sealed partial record FigureUnit(double Numerator, double Denominator)
{
    public static FigureUnit Plain { get; } = new(1, 1);

    /// <summary>Whether the figure is written the other way up, as km/kWh is.</summary>
    public bool IsInverse { get; init; }

    /// <summary>Whether it is a share of the battery.</summary>
    public bool IsPercent { get; init; }

    /// <summary>The words of a heading or a unit, with "/" as "per", and without currencies.</summary>
    public static List<string> WordsOf(string text)
    {
        string spaced = Glued().Replace(text, match => $" {match.Value.ToLowerInvariant()} ");
        return Header.Words(Price.WithoutCurrency(spaced.Replace("¢", " cent ")).Replace("/", " per ").Replace("%", " percent "));
    }

    /// <summary>The unit that some words spell, where it is one that the column may have.</summary>
    public static FigureUnit? Of(FleetColumn column, List<string> words)
    {
        words = words.FindAll(word => word is not ("in" or "en"));
        int per = words.FindIndex(word => word is "per" or "pro" or "por" or "par");
        List<string> top = per < 0 ? words : words[..per];
        List<string> bottom = per < 0 ? [] : words[(per + 1)..];
        bool isForTheDay = bottom is [] or ["day" or "route" or "trip" or "shift" or "vehicle" or "use"];
        return column switch
        {
            _ when words is [] => Plain,
            FleetColumn.InitialCharge or FleetColumn.Reserve when words is ["percent"] => new(1, 100) { IsPercent = true },
            FleetColumn.Battery or FleetColumn.InitialCharge or FleetColumn.Reserve => Energy(words),
            FleetColumn.Consumption or FleetColumn.EscortConsumption => Over(Energy(top), Distance(bottom))
                ?? (Over(Distance(top), Energy(bottom)) is { } range ? range with { IsInverse = true } : null),
            FleetColumn.ChargeRate => words is ["kw"] ? new(1, 60) : words is ["w"] ? new(1, 60_000) : Over(Energy(top), Time(bottom)),
            FleetColumn.FixedCost => top is [] && isForTheDay ? Plain : null,
            FleetColumn.DistanceCost when top is [] => Over(Plain, Distance(bottom)),
            FleetColumn.TimeCost when top is [] && !isForTheDay => Over(Plain, Time(bottom)),
            FleetColumn.MaxDistance or FleetColumn.Range when isForTheDay => Distance(top),
            FleetColumn.MaxDuration or FleetColumn.Margin when isForTheDay => Time(top),
            FleetColumn.Speed =>
                words is ["kmh" or "kph"] ? new(1, 60) : words is ["mph"] ? new(1.609344, 60) : Over(Distance(top), Time(bottom)),
            _ => null,
        };
    }

    /// <summary>The unit of a price for energy that some words spell, such as "per kwh" or "ct per kwh".</summary>
    public static FigureUnit? OfEnergyPrice(List<string> words) => words switch
    {
        [] or ["per", "unit"] => Plain,
        ["in" or "en", .. var rest] => OfEnergyPrice(rest),
        ["c" or "ct" or "cent" or "cents" or "p" or "pence", .. var rest] => Over(OfEnergyPrice(rest), new(100, 1)),
        ["per" or "pro" or "por" or "par", .. var rest] => Over(Plain, Energy(rest)),
        _ => Over(Plain, Energy(words)),
    };

    public double Convert(double value) => IsInverse ? Denominator / (value * Numerator) : value * Numerator / Denominator;

    private static FigureUnit? Over(FigureUnit? top, FigureUnit? bottom) =>
        top is null || bottom is null ? null : new(top.Numerator * bottom.Denominator, top.Denominator * bottom.Numerator);

    private static FigureUnit? Energy(List<string> words) => words switch
    {
        ["kwh"] => Plain,
        ["wh"] => new(1, 1000),
        ["mwh"] => new(1000, 1),
        _ => null,
    };

    private static FigureUnit? Distance(List<string> words) => words switch
    {
        ["km" or "kms" or "kilometre" or "kilometres" or "kilometer" or "kilometers"] => Plain,
        ["m" or "metre" or "metres" or "meter" or "meters"] => new(1, 1000),
        ["mi" or "mile" or "miles"] => new(1.609344, 1),
        ["100" or "1000", var unit] when Distance([unit]) is { } one =>
            one with { Numerator = one.Numerator * int.Parse(words[0], CultureInfo.InvariantCulture) },
        _ => null,
    };

    private static FigureUnit? Time(List<string> words) => (words is [var word] ? TimeUnits.Find(word) : null) switch
    {
        TimeUnit.Minutes => Plain,
        TimeUnit.Hours => new(TimeUnits.Hour, 1),
        TimeUnit.Seconds => new(1, 60),
        TimeUnit.Days => new(TimeUnits.Day, 1),
        _ => null,
    };

    /// <summary>What would be split at its capitals, or would not be split from the word after it.</summary>
    [GeneratedRegex("[kKM]W[hH]|kW(?![a-z])|SoC|10{2,3}(?=[a-zA-Z])")]
    private static partial Regex Glued();
}
