namespace WmcEvrp.Diagnosis;

/// <summary>Lower bounds on the drive from a shipment's pickup to its delivery, which may be quicker by way of other sites.</summary>
internal sealed class ShipmentDrives(Instance instance)
{
    /// <summary>The work allowed for all the searches, in pairs of sites. Beyond it the bound is 0, which only weakens a proof.</summary>
    private const double MostPairs = 2e7;

    private readonly Dictionary<int, double> _byPickup = [];
    private double _pairs;

    public double Least(Shipment shipment)
    {
        if (_byPickup.TryGetValue(shipment.Pickup, out double least) || _pairs > MostPairs)
        {
            return least;
        }

        var trips = new ShortestTrips(instance, [(shipment.Pickup, null)]);
        double sites = instance.Sites.Count;
        _pairs += trips.CanSearchAllPairs ? sites * sites : sites;
        least = trips.Durations.Out[shipment.Delivery];
        _byPickup.Add(shipment.Pickup, least);
        return least;
    }
}
