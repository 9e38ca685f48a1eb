using static WmcEvrp.Json.InstanceJson;

namespace WmcEvrp.Json;

/// <summary>A shipment as the instance file has it.</summary>
internal sealed class ShipmentJson
{
    public int? Pickup { get; set; }

    public int? Delivery { get; set; }

    public double? Amount { get; set; }

    public Dictionary<string, double>? Amounts { get; set; }

    public double? MaxRide { get; set; }

    public double? SkipCost { get; set; }

    public static ShipmentJson From(Shipment shipment) => new()
    {
        Pickup = shipment.Pickup,
        Delivery = shipment.Delivery,
        Amount = Unless(0, shipment.Amount),
        Amounts = UnlessEmpty(shipment.Amounts),
        MaxRide = shipment.MaxRide,
        SkipCost = shipment.SkipCost,
    };

    public Shipment ToShipment(int index) => new()
    {
        Pickup = Pickup ?? throw new InputException($"shipments[{index}].pickup", "it is missing"),
        Delivery = Delivery ?? throw new InputException($"shipments[{index}].delivery", "it is missing"),
        Amount = Amount ?? 0,
        Amounts = OrEmpty(Amounts),
        MaxRide = MaxRide,
        SkipCost = SkipCost,
    };
}
