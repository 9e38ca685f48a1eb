namespace WmcEvrp.Formats.Routing;

/// <summary>How a .sol file numbers the vehicles of several types: as their routing file does, or else type by type.</summary>
internal static class VehicleNumbers
{
    /// <summary>The type of each vehicle. A type with no limit has one for each site, which is all that a plan can use.</summary>
    /// <returns><see langword="null"/> where the types have more vehicles than a file could list.</returns>
    public static IReadOnlyList<int>? TypesOf(Instance instance)
    {
        IReadOnlyList<VehicleType> types = instance.Vehicles;
        if (types is NumberedFleet numbered)
        {
            return numbered.TypeOfVehicle;
        }

        return types.Sum(type => (long)CountOf(type)) <= Instance.MaxSites
            ? [.. types.SelectMany((type, index) => Enumerable.Repeat(index, CountOf(type)))]
            : null;

        int CountOf(VehicleType type) => type.Underway ? 1 : type.Available ?? instance.Sites.Count;
    }
}
