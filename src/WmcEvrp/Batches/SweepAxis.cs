using System.Globalization;
using WmcEvrp.Json;

namespace WmcEvrp.Batches;

/// <summary>A figure that a sweep varies, and its values.</summary>
public sealed class SweepAxis
{
    private const int MostValues = 10_000;

    private readonly InstanceFigure _figure;

    /// <summary>Varies a figure over the given values. Infinity lifts a limit.</summary>
    /// <exception cref="InputException">A value is repeated or does not suit the figure.</exception>
    public SweepAxis(Figure figure, IEnumerable<double> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        _figure = InstanceFigure.Of(figure);
        Values = [.. values.Take(MostValues + 1)];
        if (Values.Count is 0 or > MostValues)
        {
            throw new InputException(Name, $"it needs from 1 to {MostValues} values");
        }

        var seen = new HashSet<double>();
        foreach (double value in Values)
        {
            if ((_figure.Fault(value) ?? (seen.Add(value) ? null : "it is given twice")) is { } cause)
            {
                throw new InputException($"{Name}={Words.Of(value)}", cause);
            }
        }
    }

    /// <summary>The figure that is varied.</summary>
    public Figure Figure => _figure.Figure;

    /// <summary>The figure's key in an instance file, such as <c>vehicle.battery</c>.</summary>
    public string Name => _figure.Name;

    /// <summary>The values, in the order given.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>Reads <c>NAME=VALUES</c>. Commas separate the values: numbers, ranges <c>FIRST:LAST:STEP</c>, or <c>none</c>.</summary>
    /// <exception cref="InputException">The text has another form, or the figure or a value is refused.</exception>
    public static SweepAxis Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return text.Split('=', StringSplitOptions.TrimEntries) is [var figure, var values]
            ? new SweepAxis(Named(figure), values.Split(',', StringSplitOptions.TrimEntries).SelectMany(part => Expand(figure, part)))
            : throw new InputException(Words.Quote(text), "write FIGURE=VALUES, such as vehicle.battery=400:1600:200");
    }

    /// <summary>The axis as <see cref="Parse"/> reads it, with every value listed.</summary>
    public override string ToString() => $"{Name}={string.Join(',', Values.Select(Words.Of))}";

    internal Instance Apply(Instance instance, double value) => _figure.Set(instance, value);

    private static Figure Named(string name) =>
        InstanceFigure.All.FirstOrDefault(known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase))?.Figure
        ?? throw new InputException(
            Words.Quote(name), $"no figure has this name; there are {string.Join(", ", InstanceFigure.All.Select(known => known.Name))}");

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
