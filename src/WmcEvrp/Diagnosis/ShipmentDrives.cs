namespace WmcEvrp.Diagnosis;

/// <summary>Lower bounds on the drive from a shipment's pickup to its delivery, which may be quicker by way of other sites.</summary>
internal sealed class ShipmentDrives(Instance instance)
{
    private readonly Dictionary<int, double> _byPickup = [];
    private double _pairs;

    /// <summary>Once the searches have used up the work allowed, it is 0.</summary>
    public double Least(Shipment shipment)
    {
        if (_byPickup.TryGetValue(shipment.Pickup, out double least) || _pairs > ShortestTrips.MostPairs)
        {
            return least;
        }

        var trips = new ShortestTrips(instance, [(shipment.Pickup, null)]);
        _pairs += trips.PairsPerSearch;
        least = trips.Durations.Out[shipment.Delivery];
        _byPickup.Add(shipment.Pickup, least);
        return least;
    }
}
