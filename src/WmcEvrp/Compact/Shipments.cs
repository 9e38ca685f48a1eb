namespace WmcEvrp.Compact;

/// <summary>Which stops belong together, as arrays of sites.</summary>
internal sealed class Shipments
{
    private readonly bool[] _isDelivery;

    public Shipments(Instance instance)
    {
        Partners = new int[instance.Sites.Count + 1];
        _isDelivery = new bool[instance.Sites.Count + 1];
        Any = instance.Shipments.Count > 0;
        foreach (Shipment shipment in instance.Shipments)
        {
            Partners[shipment.Pickup] = shipment.Delivery;
            Partners[shipment.Delivery] = shipment.Pickup;
            _isDelivery[shipment.Delivery] = true;
        }
    }

    public bool Any { get; }

    /// <summary>The other end of each site's shipment, and 0 where it has none.</summary>
    public int[] Partners { get; }

    public bool IsDelivery(int site) => _isDelivery[site];

    public bool IsPickup(int site) => _isDelivery[Partners[site]];

    /// <summary>Both ends of a site's shipment.</summary>
    public (int Pickup, int Delivery) Of(int site) => _isDelivery[site] ? (Partners[site], site) : (site, Partners[site]);

    /// <summary>The sites in their order, with each pickup followed by its delivery. A shipment is listed where its pickup is.</summary>
    public int[] InPairs(IEnumerable<int> sites) =>
        [.. sites.Where(site => !IsDelivery(site)).SelectMany<int, int>(site => Partners[site] == 0 ? [site] : [site, Partners[site]])];
}
