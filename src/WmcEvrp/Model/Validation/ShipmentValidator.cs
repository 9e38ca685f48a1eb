using static System.FormattableString;
using static WmcEvrp.FieldFault;

namespace WmcEvrp;

/// <summary>Refuses the first shipment whose stops or figures make no sense. The sites must be valid.</summary>
internal static class ShipmentValidator
{
    /// <summary><paramref name="loadNames"/> has the names of the sites' loads, and gains those of the shipments'.</summary>
    public static void Validate(Instance instance, HashSet<string> loadNames)
    {
        if (instance.Shipments is null)
        {
            throw new InputException("shipments", "it is null; for none, give an empty list");
        }

        var owners = new Dictionary<int, int>();
        for (int index = 0; index < instance.Shipments.Count; index++)
        {
            Shipment shipment = instance.Shipments[index] ?? throw new InputException($"shipments[{index}]", "it is missing");
            FieldFault? fault = EndFault(instance, "pickup", shipment.Pickup, owners)
                ?? EndFault(instance, "delivery", shipment.Delivery, owners) ?? SameEndsFault(instance, shipment)
                ?? OfFigure("amount", shipment.Amount) ?? OfLoads("amounts", shipment.Amounts)
                ?? OfFigure("maxRide", shipment.MaxRide) ?? OfFigure("skipCost", shipment.SkipCost)
                ?? OfLoadNames("amounts", shipment.Amounts, loadNames);
            if (fault is not null)
            {
                throw fault.At($"shipments[{index}]", null);
            }

            foreach (int stop in (int[])[shipment.Pickup, shipment.Delivery])
            {
                RequireNoSkipCost(instance.Sites[stop], stop, index);
                owners.Add(stop, index);
            }
        }

        ShipmentIndex.Forget(instance.Shipments);
    }

    private static FieldFault? EndFault(Instance instance, string field, int site, Dictionary<int, int> owners) => site switch
    {
        _ when site < 0 || site >= instance.Sites.Count =>
            new(field, Invariant($"there is no site {site}; sites run from 0 to {instance.Sites.Count - 1}")),
        _ when instance.IsStation(site) => new(field, $"{instance.Label(site)} is not a stop; add a stop in the same place"),
        _ when !instance.IsStop(site) =>
            new(field, $"site {site} is not a stop; for goods from or to a depot, give the stop a demand or a pickup"),
        _ when owners.TryGetValue(site, out int owner) =>
            new(field, $"{instance.Label(site)} is already in shipments[{owner}]; for another shipment, add a stop in the same place"),
        _ => null,
    };

    private static FieldFault? SameEndsFault(Instance instance, Shipment shipment) => shipment.Pickup == shipment.Delivery
        ? new("delivery", $"{instance.Label(shipment.Delivery)} is also its pickup; a shipment needs two stops")
        : null;

    private static void RequireNoSkipCost(Site site, int stop, int shipment)
    {
        if (site.SkipCost is not null)
        {
            var fault = new FieldFault("skipCost", $"the stop is in shipments[{shipment}]; give the shipment the skipCost, for both stops");
            throw fault.At($"sites[{stop}]", site.Name);
        }
    }
}
