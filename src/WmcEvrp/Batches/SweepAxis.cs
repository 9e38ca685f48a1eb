using System.Globalization;
using WmcEvrp.Json;

namespace WmcEvrp.Batches;

/// <summary>A figure that a sweep varies, and its values.</summary>
public sealed class SweepAxis
{
    internal const int MostValues = 10_000;

    private const int MostTypesListed = 12;

    /// <summary>The reliability leaves the instance as it is. The sweep puts it into each job's options.</summary>
    internal static readonly InstanceFigure Reliability = new(Figure.Reliability, "reliability", "", _ => 0, (instance, _, _) => instance);

    private readonly InstanceFigure _figure;

    /// <summary>Varies a figure over the given values. Infinity lifts a limit.</summary>
    /// <exception cref="InputException">A value is repeated or does not suit the figure.</exception>
    public SweepAxis(Figure figure, IEnumerable<double> values)
        : this(figure, values, null)
    {
    }

    /// <summary>Varies a figure of one type of vehicle or charger; see <see cref="TypeName"/>.</summary>
    /// <exception cref="InputException">A value is repeated or does not suit the figure, or the figure belongs to no type.</exception>
    public SweepAxis(Figure figure, IEnumerable<double> values, string? typeName)
    {
        ArgumentNullException.ThrowIfNull(values);
        _figure = figure == Figure.Reliability ? Reliability : InstanceFigure.Of(figure);
        TypeName = typeName;
        if (typeName is not null && (!IsOfTypes || string.IsNullOrWhiteSpace(typeName)))
        {
            throw new InputException(_figure.Name, IsOfTypes ? "the type's name is empty" : "it belongs to no type");
        }

        Values = [.. values.Take(MostValues + 1)];
        if (Values.Count is 0 or > MostValues)
        {
            throw new InputException(Name, $"it needs from 1 to {MostValues} values");
        }

        var seen = new HashSet<double>();
        foreach (double value in Values)
        {
            if ((Fault(value) ?? (seen.Add(value) ? null : "it is given twice")) is { } cause)
            {
                throw new InputException($"{Name}={Label(value)}", cause);
            }
        }
    }

    /// <summary>The figure that is varied.</summary>
    public Figure Figure => _figure.Figure;

    /// <summary>The figure's key in an instance file, such as <c>vehicle.battery</c> or <c>vehicles[van].battery</c>.</summary>
    public string Name => TypeName is null ? _figure.Name : $"{Group}s[{PlainText.Line(TypeName)}].{_figure.Key}";

    /// <summary>
    /// The name of the types that are varied, in any letter case, or <see langword="null"/> for every type. Where no type has this name, it
    /// may be a type's index.
    /// </summary>
    public string? TypeName { get; }

    /// <summary>The values, in the order given.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>What the figure belongs to: vehicle, charger, travel, station, charging or reliability.</summary>
    internal string Group => _figure.Group;

    private bool IsOfTypes => Group is "vehicle" or "charger";

    /// <summary>Varies the means of charging. The axis's values are their numbers, and <see cref="Label"/> gives their names.</summary>
    /// <exception cref="InputException">There is none, or one is repeated.</exception>
    public static SweepAxis OfCharging(IEnumerable<ChargingMeans> means)
    {
        ArgumentNullException.ThrowIfNull(means);
        return new SweepAxis(Figure.Charging, means.Select(one => (double)one));
    }

    /// <summary>Reads <c>NAME=VALUES</c>. Commas separate the values: numbers, ranges <c>FIRST:LAST:STEP</c>, or <c>none</c>.</summary>
    /// <remarks>The values of <c>charging</c> are <c>stations</c>, <c>trucks</c> and <c>both</c>.</remarks>
    /// <exception cref="InputException">The text has another form, or the figure or a value is refused.</exception>
    public static SweepAxis Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return SweepAxisParser.Parse(text);
    }

    /// <summary>The axis as <see cref="Parse"/> reads it, with every value listed.</summary>
    public override string ToString() => $"{Name}={string.Join(',', Values.Select(Label))}";

    /// <summary>A value as tables and charts show it: a number, <c>none</c>, or the name of a means of charging.</summary>
    public string Label(double value) =>
        Figure == Figure.Charging && _figure.Fault(value) is null ? Keywords.Of((ChargingMeans)value) : Keywords.Of(value);

    internal Instance Apply(Instance instance, double value) =>
        TypeName is null ? _figure.Set(instance, value) : _figure.SetWhere(instance, value, TypesIn(instance).Contains);

    /// <summary>Whether both axes set one figure of the same type.</summary>
    internal bool Overlaps(SweepAxis other, Instance instance) =>
        Figure == other.Figure && (TypeName is null || other.TypeName is null || TypesIn(instance).Overlaps(other.TypesIn(instance)));

    private string? Fault(double value) => Figure == Figure.Reliability && value is not (>= 0 and <= SolveOptions.HighestReliability)
        ? SolveOptions.ReliabilityRange
        : _figure.Fault(value);

    /// <summary>The indexes of the types that <see cref="TypeName"/> means.</summary>
    private HashSet<int> TypesIn(Instance instance)
    {
        string?[] names = Group is "vehicle"
            ? [.. instance.Vehicles.Select(type => type.Name)]
            : [.. instance.Chargers.Select(type => type.Name)];
        HashSet<int> named = [.. Enumerable.Range(0, names.Length)
            .Where(type => string.Equals(names[type]?.Trim(), TypeName, StringComparison.OrdinalIgnoreCase))];
        if (named.Count > 0)
        {
            return named;
        }

        if (int.TryParse(TypeName, NumberStyles.None, CultureInfo.InvariantCulture, out int index) && index < names.Length)
        {
            return [index];
        }

        IEnumerable<string> listed =
            names.Take(MostTypesListed).Select((name, type) => name is null ? $"{type}" : $"{type} {PlainText.Quote(name)}");
        string others = names.Length == 0 ? "none" : string.Join(", ", listed) + (names.Length > MostTypesListed ? " and more" : "");
        throw new InputException(Name, $"{instance.Name ?? "the instance"} has no such type of {Group}; it has {others}");
    }
}
