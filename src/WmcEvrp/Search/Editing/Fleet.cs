using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>The most vehicles and chargers that a round may use, and how many of each cost it nothing more.</summary>
internal readonly record struct Fleet(int Vehicles, int PrepaidVehicles, int Chargers, int PrepaidChargers)
{
    /// <summary>Whether a round starts with the chargers that its first state has, and then gives up one after another.</summary>
    public bool ReducesChargers { get; init; }

    /// <summary>All that the instance allows, each paid for when used.</summary>
    public static Fleet Open(Problem problem)
    {
        // Free chargers are still brought in one at a time, unless they are scarce or spreading the work can save their distance.
        bool spread = problem.Costs.Charger == 0
            && Array.Exists(problem.Chargers, charger => charger.Type is { Available: not null } or { DistanceCost: > 0 });
        return new Fleet(problem.MaxRoutes, 0, problem.MaxChargers, spread ? problem.MaxChargers : 0);
    }

    /// <summary>The fleet with which a round from the given state begins.</summary>
    public Fleet For(Solution start) =>
        ReducesChargers ? this with { Chargers = start.Tours.Length, PrepaidChargers = start.Tours.Length } : this;
}
