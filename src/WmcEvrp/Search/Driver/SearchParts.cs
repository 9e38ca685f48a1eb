using WmcEvrp.Charging;

namespace WmcEvrp.Search;

/// <summary>One thread's own copies of the plugged-in parts, for one solve.</summary>
internal sealed record SearchParts : IDisposable
{
    public required OperatorSlot[] Operators { get; init; }

    public required IChargingPlanner Planner { get; init; }

    public required IAcceptance Acceptance { get; init; }

    public required IOperatorSelector OpenerSelector { get; init; }

    public required IOperatorSelector InsertionSelector { get; init; }

    public required IStopCondition[] StopConditions { get; init; }

    public void Dispose()
    {
        object[] parts =
            [.. Operators.Select(slot => slot.Operator), Planner, Acceptance, OpenerSelector, InsertionSelector, .. StopConditions];
        foreach (object part in parts)
        {
            (part as IDisposable)?.Dispose();
        }
    }
}
