using static WmcEvrp.Diagnosis.ShortestTrips;

namespace WmcEvrp.Diagnosis;

/// <summary>
/// Lower bounds on how far one type's battery falls between two charges, where it can use stations. It may fill up at any that a chain of
/// them leads to, whatever their opening times.
/// </summary>
internal sealed class StationRange
{
    private readonly VehicleType _vehicle;
    private readonly double _netUse;
    private readonly Trips _depots;

    /// <summary>The distances from and to the stations within reach, if there are any.</summary>
    private Trips? _stations;

    private StationRange(VehicleType vehicle, double netUse, Trips depots)
    {
        _vehicle = vehicle;
        _netUse = netUse;
        _depots = depots;
    }

    /// <summary>The bounds, or <see langword="null"/> where they would take too long.</summary>
    /// <param name="instance">The instance.</param>
    /// <param name="vehicle">A type that has a battery.</param>
    /// <param name="trips">Its trips from and to its depots.</param>
    /// <param name="stations">The stations that it has the skills for.</param>
    /// <param name="netUse">The least that a unit of distance takes from the battery, with any escort. It is not negative.</param>
    public static StationRange? Find(Instance instance, VehicleType vehicle, ShortestTrips trips, int[] stations, double netUse)
    {
        double work = (double)instance.Sites.Count * (trips.NeedsSearch ? instance.Sites.Count : stations.Length);
        double searches = Math.Floor(MostPairs / instance.Vehicles.Count / work);
        if (searches < 1)
        {
            return null;
        }

        var range = new StationRange(vehicle, netUse, trips.Distances);
        for (int known = 0; Array.FindAll(stations, range.CanReach) is var reached && reached.Length > known; known = reached.Length)
        {
            // The last search that there is time for takes every station to be within reach.
            reached = --searches < 1 ? stations : reached;
            range._stations = new ShortestTrips(instance, [.. reached.Select(station => (station, (int?)station))]).Distances;
        }

        return range;
    }

    /// <summary>How far below full the battery must come on some arrival, on any route through the site.</summary>
    public double LeastDrain(int site) =>
        DrainTo(site) + Use(Math.Min(_depots.Back[site], _stations?.Back[site] ?? double.PositiveInfinity));

    /// <summary>The checker lets a station fill a battery a hair beyond full, and so must a proof.</summary>
    public bool IsTooDeep(double drain) =>
        Tolerance.Exceeds(Relaxed(drain + _vehicle.Reserve) - Tolerance.Of(_vehicle.Battery!.Value), _vehicle.Battery);

    private bool CanReach(int station) => !IsTooDeep(DrainTo(station));

    private double DrainTo(int site) =>
        Math.Min(_vehicle.InitialUse + Use(_depots.Out[site]), Use(_stations?.Out[site] ?? double.PositiveInfinity));

    private double Use(double distance) => double.IsInfinity(distance) ? distance : _netUse * distance;
}
