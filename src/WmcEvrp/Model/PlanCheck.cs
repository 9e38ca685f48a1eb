namespace WmcEvrp;

/// <summary>The verdict on a plan.</summary>
public sealed record PlanCheck
{
    /// <summary>Whether the plan keeps every rule.</summary>
    public bool IsValid => Violations.Count == 0;

    /// <summary>Every broken rule.</summary>
    public required IReadOnlyList<Reason> Violations { get; init; }

    /// <summary>
    /// The plan's day and true cost. It is <see langword="null"/> where the plan names a stop, leg or type that does not exist.
    /// </summary>
    public Schedule? Schedule { get; init; }

    /// <summary>The plan's <see cref="Plan.RuleCosts"/>: measured where a solver made the check, and otherwise as stated.</summary>
    public IReadOnlyDictionary<string, double> RuleCosts { get; init; } = Schedule.NoLoads;
}
