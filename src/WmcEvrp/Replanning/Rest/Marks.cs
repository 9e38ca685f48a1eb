namespace WmcEvrp.Replanning;

/// <summary>The skills and named loads by which the rest of a day says where goods are. A later replan replaces them.</summary>
internal static class Marks
{
    /// <summary>The skill of vehicles that have yet to be loaded.</summary>
    public const string AtDepot = Prefix + "goods at a depot";

    /// <summary>Every vehicle has this skill. It marks a demand that was a shipment, for which no supplies can stand in.</summary>
    public const string Shipment = Prefix + "shipment";

    private const string Prefix = "replan: ";

    public static string OnBoard(int route) => $"{Prefix}goods on vehicle {route}";

    /// <summary>The load that limits what a vehicle delivers of another to the stock that it has.</summary>
    public static string Supplies(string load) => $"{Prefix}supplies {load}".TrimEnd();

    /// <summary>The load that limits what a vehicle collects of another to the room beside its stock.</summary>
    public static string Collected(string load) => $"{Prefix}collected {load}".TrimEnd();

    public static bool IsMark(string name) => name.StartsWith(Prefix, StringComparison.Ordinal);

    public static Site Without(Site site) =>
        site with { Skills = Without(site.Skills), Demands = Without(site.Demands), Pickups = Without(site.Pickups) };

    public static VehicleType Without(VehicleType type) =>
        type with { Skills = Without(type.Skills), Capacities = Without(type.Capacities) };

    public static IReadOnlyList<string> Without(IReadOnlyList<string> skills) =>
        skills.Any(IsMark) ? [.. skills.Where(skill => !IsMark(skill))] : skills;

    public static IReadOnlyDictionary<string, double> Without(IReadOnlyDictionary<string, double> loads) =>
        loads.Keys.Any(IsMark) ? loads.Where(load => !IsMark(load.Key)).ToDictionary() : loads;
}
