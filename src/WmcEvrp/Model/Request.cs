namespace WmcEvrp;

/// <summary>What is served or left out as a whole: one stop, or both ends of a shipment.</summary>
internal readonly record struct Request(int First, int Last)
{
    public bool IsShipment => First != Last;

    /// <summary>In driving order.</summary>
    public int[] Stops => IsShipment ? [First, Last] : [First];

    public static Request Of(Instance instance, int stop) =>
        instance.ShipmentAt(stop) is { } shipment ? new(shipment.Pickup, shipment.Delivery) : new(stop, stop);

    /// <summary>The request as messages name it.</summary>
    public string Label(Instance instance) => IsShipment ? instance.ShipmentLabel(First, Last) : instance.Label(First);

    /// <summary>A stop that has the skills of the request, and as its demands the most of each load that it puts on board.</summary>
    public Site Needs(Instance instance)
    {
        Site first = instance.Sites[First];
        if (!IsShipment && !first.Collects)
        {
            return first;
        }

        OnBoard[] states = Cargo.Along(instance, Stops);
        return new Site
        {
            Skills = [.. first.Skills.Union(instance.Sites[Last].Skills)],
            Demand = states.Max(state => state.Load),
            Demands = states[0].Loads.Keys.ToDictionary(name => name, name => states.Max(state => state.Loads[name])),
        };
    }
}
