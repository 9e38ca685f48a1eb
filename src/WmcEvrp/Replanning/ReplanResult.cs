namespace WmcEvrp;

/// <summary>A plan for the rest of a day, and how it differs from the old one.</summary>
public sealed record ReplanResult
{
    /// <summary>What the search found, and how it went.</summary>
    public required SolveResult Search { get; init; }

    /// <summary>The plan for <see cref="RestOfDay.Instance"/>, or the reasons why there is none.</summary>
    public Plan Plan => Search.Plan;

    /// <summary>For each route, its vehicle's index in the old plan, or <see langword="null"/> where that plan did not use it.</summary>
    public IReadOnlyList<int?> OldRoutes { get; init; } = [];

    /// <summary>For each tour, its charger's index in the old plan, or <see langword="null"/> where that plan did not use it.</summary>
    public IReadOnlyList<int?> OldChargers { get; init; } = [];

    /// <summary>What drivers must be told, in the order of the kinds.</summary>
    public IReadOnlyList<PlanDifference> Differences { get; init; } = [];
}

/// <summary>One way in which a new plan departs from the old one.</summary>
public sealed record PlanDifference
{
    /// <summary>What kind of difference it is.</summary>
    public DifferenceKind Kind { get; init; }

    /// <summary>The stop, as an index into the sites of <see cref="RestOfDay.Instance"/>, where it has one.</summary>
    public int? Site { get; init; }

    /// <summary>The route of the new plan that it concerns, if any.</summary>
    public int? Route { get; init; }

    /// <summary>The tour of the new plan that it concerns, if any.</summary>
    public int? Charger { get; init; }

    /// <summary>A sentence for people. It numbers vehicles and chargers as the old plan does.</summary>
    public required string Message { get; init; }
}

/// <summary>The ways in which a new plan can depart from the old one. Later versions may add to them.</summary>
public enum DifferenceKind
{
    /// <summary>A stop that the old plan did not serve is served.</summary>
    Added,

    /// <summary>A stop is cancelled.</summary>
    Cancelled,

    /// <summary>A stop has another driver.</summary>
    Moved,

    /// <summary>A stop that is new, or was to be served, is left out.</summary>
    LeftOut,

    /// <summary>A route has another order, another departure or other charges.</summary>
    Route,

    /// <summary>A charger has other escorts.</summary>
    Escorts,
}
