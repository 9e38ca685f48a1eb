namespace WmcEvrp;

/// <summary>What is known about a plan.</summary>
public enum PlanStatus
{
    /// <summary>No plan was found, and none is ruled out.</summary>
    Unknown,

    /// <summary>The plan keeps every rule.</summary>
    Feasible,

    /// <summary>The plan is proved to be the cheapest.</summary>
    Optimal,

    /// <summary>It is proved that no plan exists.</summary>
    Infeasible,

    /// <summary>The routes keep every rule, but leave out required stops. Only <see cref="SolveOptions.ServeMost"/> gives it.</summary>
    Partial,
}
