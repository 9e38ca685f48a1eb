using System.Text.Json;

namespace WmcEvrp.Formats.Vroom;

/// <summary>A shipment of a VROOM request.</summary>
internal sealed class VroomShipment
{
    private static readonly string[] _keys = ["pickup", "delivery", "amount", "skills", "priority"];

    /// <param name="element">The shipment.</param>
    /// <param name="place">The file, and the shipment's path in it.</param>
    /// <param name="vehicleTypes">The distinct values of the vehicles' "type".</param>
    public VroomShipment(JsonElement element, string place, string?[] vehicleTypes)
    {
        var json = new VroomObject(element, place, _keys);
        Place = place;
        Pickup = VroomJob.StepOf(json, "pickup", vehicleTypes);
        Delivery = VroomJob.StepOf(json, "delivery", vehicleTypes);
        Amount = json.Numbers("amount") ?? [];
    }

    public string Place { get; }

    public VroomJob Pickup { get; }

    public VroomJob Delivery { get; }

    public double[] Amount { get; }
}
