namespace WmcEvrp.Diagnosis;

/// <summary>The <see cref="ShortestTrips"/> of each type of vehicle. Types that have the same depots share theirs.</summary>
internal sealed class FleetTrips
{
    private readonly Dictionary<int, ShortestTrips> _byType = [];

    public FleetTrips(Instance instance, int[] types)
    {
        ILookup<(int Start, int? End), int> byDepots = types.ToLookup(type =>
        {
            var day = WorkingDay.Of(instance, instance.Vehicles[type]);
            return (day.Start, day.End);
        });
        var fromAnyDepot = new ShortestTrips(instance, [.. byDepots.Select(group => group.Key)]);
        foreach (IGrouping<(int Start, int? End), int> group in byDepots)
        {
            ShortestTrips trips = CanAfford(byDepots.Count) ? new ShortestTrips(instance, [group.Key]) : fromAnyDepot;
            foreach (int type in group)
            {
                _byType.Add(type, trips);
            }
        }

        CanSearchForEachType = fromAnyDepot.CanSearchAllPairs && CanAfford((double)types.Length * instance.Chargers.Count);

        bool CanAfford(double searches) => searches <= 1 || searches * fromAnyDepot.PairsPerSearch <= ShortestTrips.MostPairs;
    }

    /// <summary>Whether there is time to look at every pair of sites, for each type of vehicle with each type of charger.</summary>
    public bool CanSearchForEachType { get; }

    public ShortestTrips this[int type] => _byType[type];
}
