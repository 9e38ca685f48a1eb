namespace WmcEvrp;

/// <summary>The least that a route takes on with a stop: the stop alone, or both ends of its shipment.</summary>
internal readonly record struct Errand(int First, int Last)
{
    public bool IsShipment => First != Last;

    /// <summary>In driving order.</summary>
    public int[] Stops => IsShipment ? [First, Last] : [First];

    public static Errand Of(Instance instance, int stop) =>
        instance.ShipmentAt(stop) is { } shipment ? new(shipment.Pickup, shipment.Delivery) : new(stop, stop);

    /// <summary>The errand as messages name it.</summary>
    public string Label(Instance instance) => IsShipment ? instance.ShipmentLabel(First, Last) : instance.Label(First);

    /// <summary>A stop that has the skills of the errand, and as its demands the most of each load that it puts on board.</summary>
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
