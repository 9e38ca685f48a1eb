using System.Runtime.CompilerServices;

namespace WmcEvrp;

/// <summary>Finds a stop's shipment. The index is kept beside the list, so that it plays no part when instances are compared.</summary>
internal static class ShipmentIndex
{
    private static readonly ConditionalWeakTable<IReadOnlyList<Shipment>, Dictionary<int, Shipment>> Indexes = [];

    public static Shipment? Find(IReadOnlyList<Shipment> shipments, int site) =>
        shipments.Count == 0 ? null : Indexes.GetValue(shipments, Build).GetValueOrDefault(site);

    /// <summary>A caller may change a list between two uses, and each use begins with validation, which calls this.</summary>
    public static void Forget(IReadOnlyList<Shipment> shipments) => Indexes.Remove(shipments);

    private static Dictionary<int, Shipment> Build(IReadOnlyList<Shipment> shipments)
    {
        var index = new Dictionary<int, Shipment>(2 * shipments.Count);
        foreach (Shipment shipment in shipments)
        {
            index[shipment.Pickup] = shipment;
            index[shipment.Delivery] = shipment;
        }

        return index;
    }
}
