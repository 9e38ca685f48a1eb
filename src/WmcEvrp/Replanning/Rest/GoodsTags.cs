namespace WmcEvrp.Replanning;

/// <summary>
/// The skills and named loads that replanning adds to say where goods are. For example, a stop whose goods are on vehicle 2 needs a skill
/// that only that vehicle has. A later replan replaces them.
/// </summary>
internal static class GoodsTags
{
    /// <summary>The skill of vehicles that have yet to be loaded.</summary>
    public const string AtDepot = Prefix + "goods at a depot";

    /// <summary>Every vehicle has this skill. It tags a demand that was a shipment, for which no supplies can stand in.</summary>
    public const string Shipment = Prefix + "shipment";

    private const string Prefix = "replan: ";

    public static string OnBoard(int route) => $"{Prefix}goods on vehicle {route}";

    /// <summary>A named load that mirrors the deliveries of a load. A vehicle's room for it is the stock that it has on board.</summary>
    public static string Supplies(string load) => $"{Prefix}supplies {load}".TrimEnd();

    /// <summary>A named load that mirrors the pickups of a load. A vehicle's room for it is the space beside its stock.</summary>
    public static string Collected(string load) => $"{Prefix}collected {load}".TrimEnd();

    public static bool IsTag(string name) => name.StartsWith(Prefix, StringComparison.Ordinal);

    public static Site Without(Site site) =>
        site with { Skills = Without(site.Skills), Demands = Without(site.Demands), Pickups = Without(site.Pickups) };

    public static VehicleType Without(VehicleType type) =>
        type with { Skills = Without(type.Skills), Capacities = Without(type.Capacities) };

    public static IReadOnlyList<string> Without(IReadOnlyList<string> skills) =>
        skills.Any(IsTag) ? [.. skills.Where(skill => !IsTag(skill))] : skills;

    public static IReadOnlyDictionary<string, double> Without(IReadOnlyDictionary<string, double> loads) =>
        loads.Keys.Any(IsTag) ? loads.Where(load => !IsTag(load.Key)).ToDictionary() : loads;
}
