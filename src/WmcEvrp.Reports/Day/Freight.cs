using System.Collections.ObjectModel;

namespace WmcEvrp.Reports.Day;

/// <summary>An amount of the main load, and of each named one.</summary>
internal sealed record Freight(double Main, IReadOnlyDictionary<string, double> Named)
{
    public static Freight None { get; } = new(0, ReadOnlyDictionary<string, double>.Empty);

    public bool IsEmpty => Main == 0 && Named.Values.All(amount => amount == 0);

    public Freight Plus(Freight other) => new(
        Main + other.Main,
        Named.Keys.Union(other.Named.Keys).ToDictionary(load => load, load => Of(load) + other.Of(load)));

    public double Of(string load) => Named.GetValueOrDefault(load);

    /// <summary>Such as "3, cold 1".</summary>
    public string Text(Func<double, string> number) =>
        string.Join(", ", Main == 0 && !IsEmpty ? NamedTexts(number) : NamedTexts(number).Prepend(number(Main)));

    public IEnumerable<string> NamedTexts(Func<double, string> number) => FleetFacts.Amounts(Named, number);
}
