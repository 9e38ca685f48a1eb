using System.Globalization;
using WmcEvrp.Json;

namespace WmcEvrp.Batches;

/// <summary>A figure that a sweep varies, and its values.</summary>
public sealed class SweepAxis
{
    private const int MostValues = 10_000;

    private readonly InstanceFigure _figure;

    /// <summary>Varies a figure that is named as in an instance file, such as <c>vehicle.battery</c>. Infinity lifts a limit.</summary>
    /// <exception cref="InputException">The figure is unknown, or a value is repeated or does not suit it.</exception>
    public SweepAxis(string figure, IEnumerable<double> values)
    {
        ArgumentNullException.ThrowIfNull(figure);
        ArgumentNullException.ThrowIfNull(values);
        _figure = InstanceFigure.All.FirstOrDefault(known => known.Name.Equals(figure, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException(
                Words.Quote(figure),
                $"no figure has this name; there are {string.Join(", ", InstanceFigure.All.Select(known => known.Name))}");
        Values = [.. values.Take(MostValues + 1)];
        if (Values.Count is 0 or > MostValues)
        {
            throw new InputException(Figure, $"it needs from 1 to {MostValues} values");
        }

        var seen = new HashSet<double>();
        foreach (double value in Values)
        {
            if ((_figure.Fault(value) ?? (seen.Add(value) ? null : "it is given twice")) is { } cause)
            {
                throw new InputException($"{Figure}={Text(value)}", cause);
            }
        }
    }

    /// <summary>The figure's name.</summary>
    public string Figure => _figure.Name;

    /// <summary>The values, in the order given.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>Reads <c>FIGURE=VALUES</c>. Commas separate the values: numbers, ranges <c>FIRST:LAST:STEP</c>, or <c>none</c>.</summary>
    /// <exception cref="InputException">The text has another form, or the figure or a value is refused.</exception>
    public static SweepAxis Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return text.Split('=', StringSplitOptions.TrimEntries) is [var figure, var values]
            ? new SweepAxis(figure, values.Split(',', StringSplitOptions.TrimEntries).SelectMany(part => Expand(figure, part)))
            : throw new InputException(Words.Quote(text), "write FIGURE=VALUES, such as vehicle.battery=400:1600:200");
    }

    /// <summary>The axis as <see cref="Parse"/> reads it, with every value listed.</summary>
    public override string ToString() => $"{Figure}={string.Join(',', Values.Select(Text))}";

    internal static string Text(double value) => double.IsPositiveInfinity(value) ? "none" : value.ToString(CultureInfo.InvariantCulture);

    internal Instance Apply(Instance instance, double value) => _figure.Set(instance, value);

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
            throw new InputException(figure, $"{Words.Quote(part)} is not a range FIRST:LAST:STEP that rises from 0 or more");
        }

        return (last - first) / MostValues < step
            ? Enumerable.Range(0, (int)((last - first) / step) + 1).Select(index => Nearest(first + (index * step)))
            : throw new InputException(figure, $"{Words.Quote(part)} has more than {MostValues} values");

        decimal Number(string text) => decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number)
            ? number
            : throw new InputException(figure, $"{Words.Quote(text)} is not a number");

        // A cast can miss the double that the same digits give in a file.
        static double Nearest(decimal number) => double.Parse(number.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }
}
