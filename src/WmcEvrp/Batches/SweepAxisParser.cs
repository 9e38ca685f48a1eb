using System.Globalization;
using WmcEvrp.Json;

namespace WmcEvrp.Batches;

/// <summary>Reads an axis from text such as <c>vehicles[van].battery=400:1600:200</c>.</summary>
internal static class SweepAxisParser
{
    private static readonly InstanceFigure[] Figures = [.. InstanceFigure.All, SweepAxis.Reliability];

    public static SweepAxis Parse(string text)
    {
        // A type's name may hold any character, so it is cut out first.
        int opens = text.IndexOf('[', StringComparison.Ordinal);
        int closes = text.LastIndexOf(']');
        bool namesType = opens >= 0 && closes > opens;
        string plain = namesType ? text.Remove(opens, closes - opens + 1) : text;
        if (plain.Split('=', StringSplitOptions.TrimEntries) is not [var figure, var values] || (namesType && text[..opens].Contains('=')))
        {
            throw new InputException(PlainText.Quote(text), "write FIGURE=VALUES, such as vehicle.battery=400:1600:200");
        }

        Figure named = Named(figure);
        string[] parts = values.Split(',', StringSplitOptions.TrimEntries);
        return new SweepAxis(
            named,
            named == Figure.Charging ? parts.Select(Means) : parts.SelectMany(part => Expand(figure, part)),
            namesType ? text[(opens + 1)..closes].Trim() : null);
    }

    /// <summary>The figure of a name whose group is in the singular or, as in a file with several types, the plural.</summary>
    private static Figure Named(string name)
    {
        return Figures.FirstOrDefault(known => Is(known.Name) || Is($"{known.Group}s.{known.Key}"))?.Figure
            ?? throw new InputException(
                PlainText.Quote(name),
                $"no figure has this name; there are {string.Join(", ", Figures.Select(known => known.Name))}. "
                + "For one type, write vehicles[NAME].battery");

        bool Is(string known) => known.Equals(name, StringComparison.OrdinalIgnoreCase);
    }

    private static double Means(string name) =>
        (double?)(name.Equals("chargers", StringComparison.OrdinalIgnoreCase) ? ChargingMeans.Trucks : Keywords.Find<ChargingMeans>(name))
        ?? throw new InputException("charging", $"{PlainText.Quote(name)} is not one of stations, trucks and both");

    private static IEnumerable<double> Expand(string figure, string part)
    {
        if (part.ToUpperInvariant() is "NONE" or "UNLIMITED")
        {
            return [double.PositiveInfinity];
        }

        // In decimal, 0.1:0.3:0.1 reaches 0.3.
        decimal[] numbers = [.. part.Split(':').Select(Number)];
        if (numbers is [var single])
        {
            return [Nearest(single)];
        }

        if (numbers is not [>= 0 and var first, var last, > 0 and var step] || last < first)
        {
            throw new InputException(figure, $"{PlainText.Quote(part)} is not a range FIRST:LAST:STEP that rises from 0 or more");
        }

        return (last - first) / SweepAxis.MostValues < step
            ? Enumerable.Range(0, (int)((last - first) / step) + 1).Select(index => Nearest(first + (index * step)))
            : throw new InputException(figure, $"{PlainText.Quote(part)} has more than {SweepAxis.MostValues} values");

        decimal Number(string text) => decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number)
            ? number
            : throw new InputException(figure, $"{PlainText.Quote(text)} is not a number");

        // A cast can miss the double that the same digits give in a file.
        static double Nearest(decimal number) => double.Parse(number.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }
}
