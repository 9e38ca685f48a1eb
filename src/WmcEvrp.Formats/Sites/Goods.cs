namespace WmcEvrp.Formats.Sites;

/// <summary>What a stop takes or gives, apart from any shipment.</summary>
internal static class Goods
{
    public static bool AreAt(Site site) => site.Demand + site.Pickup > 0 || site.Demands.Count + site.Pickups.Count > 0;
}
