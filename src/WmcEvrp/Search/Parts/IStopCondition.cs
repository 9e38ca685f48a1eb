namespace WmcEvrp.Search;

/// <summary>A reason of your own to end a solve, beside the limits in <see cref="SolveOptions"/>. Each thread has its own.</summary>
public interface IStopCondition
{
    /// <summary>Whether to end the solve now, on all threads. It is asked before each iteration.</summary>
    bool ShouldStop(in SearchStatus status);
}
