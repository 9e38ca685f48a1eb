using WmcEvrp.Charging;

namespace WmcEvrp.Search;

/// <summary>One thread's own copies of the plugged-in parts, for one solve. Whoever made them disposes them.</summary>
internal sealed record SearchParts
{
    public required OperatorSlot[] Operators { get; init; }

    public required IChargingPlanner Planner { get; init; }

    public required IAcceptance Acceptance { get; init; }

    public required IOperatorSelector OpenerSelector { get; init; }

    public required IOperatorSelector InsertionSelector { get; init; }

    public required IStopCondition[] StopConditions { get; init; }

    public IRouteRule[] Rules { get; init; } = [];
}
