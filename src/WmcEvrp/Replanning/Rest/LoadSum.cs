namespace WmcEvrp.Replanning;

/// <summary>A sum of goods: the main load, under an empty name, and the user's named ones.</summary>
internal sealed class LoadSum
{
    public const string Main = "";

    private readonly SortedDictionary<string, double> _amounts = new(StringComparer.Ordinal);

    /// <summary>The loads of which there is any.</summary>
    public IEnumerable<string> Names => _amounts.Keys;

    public bool IsEmpty => _amounts.Count == 0;

    public Dictionary<string, double> Named => _amounts.Where(load => load.Key != Main).ToDictionary();

    public double this[string name] => _amounts.GetValueOrDefault(name);

    public static LoadSum DeliveredAt(Site site) => new LoadSum().Add(site.Demand, site.Demands);

    public static LoadSum CollectedAt(Site site) => new LoadSum().Add(site.Pickup, site.Pickups);

    public static LoadSum Of(Shipment shipment) => new LoadSum().Add(shipment.Amount, shipment.Amounts);

    /// <summary>A type's room for a load, which is infinite for a main load with no limit.</summary>
    public static double Room(VehicleType type, string name) =>
        name == Main ? type.Capacity ?? double.PositiveInfinity : type.Capacities.GetValueOrDefault(name);

    public LoadSum Add(string name, double amount)
    {
        if (amount > 0 && !GoodsTags.IsTag(name))
        {
            _amounts[name] = this[name] + amount;
        }

        return this;
    }

    public LoadSum Add(LoadSum other) => Add(0, other._amounts);

    /// <summary>A record's named loads, and each of these under a tag's name.</summary>
    public IReadOnlyDictionary<string, double> TaggedIn(IReadOnlyDictionary<string, double> named, Func<string, string> tag) =>
        IsEmpty ? named : named.Concat(_amounts.Select(load => KeyValuePair.Create(tag(load.Key), load.Value))).ToDictionary();

    private LoadSum Add(double main, IReadOnlyDictionary<string, double> named)
    {
        foreach ((string name, double amount) in named)
        {
            Add(name, amount);
        }

        return Add(Main, main);
    }
}
