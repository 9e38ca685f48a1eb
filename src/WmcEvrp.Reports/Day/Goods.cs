namespace WmcEvrp.Reports.Day;

/// <summary>What changes hands at each stop of an instance: its own goods, and those of its shipment.</summary>
internal sealed class Goods
{
    private readonly Instance _instance;
    private readonly Dictionary<int, int> _shipments = [];

    public Goods(Instance instance)
    {
        _instance = instance;
        for (int number = 0; number < instance.Shipments.Count; number++)
        {
            _shipments[instance.Shipments[number].Pickup] = number;
            _shipments[instance.Shipments[number].Delivery] = number;
        }

        AreCollected = instance.Shipments.Count > 0 || instance.Sites.Any(site => site.Pickup > 0 || site.Pickups.Count > 0);
        IsLoadShown = instance.HasGoodsRules();
    }

    /// <summary>Whether anything comes on board after the departure.</summary>
    public bool AreCollected { get; }

    /// <summary>Whether the outputs tell what is on board after each stop.</summary>
    public bool IsLoadShown { get; }

    /// <summary>The named loads of the stops and the shipments, in order.</summary>
    public IEnumerable<string> LoadNames => _instance.Sites.SelectMany(site => site.Demands.Keys.Concat(site.Pickups.Keys))
        .Concat(_instance.Shipments.SelectMany(shipment => shipment.Amounts.Keys))
        .Distinct()
        .Order(StringComparer.Ordinal);

    public static Freight Of(Shipment shipment) => new(shipment.Amount, shipment.Amounts);

    /// <summary>The index of the shipment that a stop belongs to, if any.</summary>
    public int? ShipmentNumberAt(int site) => _shipments.TryGetValue(site, out int number) ? number : null;

    public Shipment? ShipmentAt(int site) => ShipmentNumberAt(site) is { } number ? _instance.Shipments[number] : null;

    public Freight DeliveredAt(int site)
    {
        var own = new Freight(_instance.Sites[site].Demand, _instance.Sites[site].Demands);
        return ShipmentAt(site) is { } shipment && shipment.Delivery == site ? own.Plus(Of(shipment)) : own;
    }

    public Freight CollectedAt(int site)
    {
        var own = new Freight(_instance.Sites[site].Pickup, _instance.Sites[site].Pickups);
        return ShipmentAt(site) is { } shipment && shipment.Pickup == site ? own.Plus(Of(shipment)) : own;
    }

    /// <summary>
    /// What leaving a stop out adds to the cost, or <see langword="null"/> where it is required. A shipment's cost is all at its pickup.
    /// </summary>
    public double? SkipCostAt(int site) => ShipmentAt(site) switch
    {
        null => _instance.Sites[site].SkipCost,
        { SkipCost: not null } shipment when shipment.Delivery == site => 0,
        var shipment => shipment.SkipCost,
    };

    public bool MustServe(int site) => SkipCostAt(site) is null;

    /// <summary>A stop's part in a shipment, such as "shipment 2 to Lab". It is empty where it has none.</summary>
    public string ShipmentText(int site, Func<int, string> name) => ShipmentAt(site) switch
    {
        null => "",
        var shipment when shipment.Pickup == site => $"shipment {ShipmentNumberAt(site)} to {name(shipment.Delivery)}",
        var shipment => $"shipment {ShipmentNumberAt(site)} from {name(shipment.Pickup)}",
    };
}
