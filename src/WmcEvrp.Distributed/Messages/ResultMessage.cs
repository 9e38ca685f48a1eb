using WmcEvrp.Batches;
using WmcEvrp.Json;

namespace WmcEvrp.Distributed.Messages;

/// <summary>A job's end on the wire: a plan file with the solve's figures, or an error.</summary>
[GenerateSerializer, Immutable, Alias("wmcevrp.result")]
internal sealed record ResultMessage
{
    [Id(0)]
    public string? Error { get; init; }

    [Id(1)]
    public byte[] Plan { get; init; } = [];

    [Id(2)]
    public int StopReason { get; init; }

    [Id(3)]
    public TimeSpan Elapsed { get; init; }

    [Id(4)]
    public long Iterations { get; init; }

    [Id(5)]
    public (string Name, long Calls, TimeSpan Time, long NewBests)[] Operators { get; init; } = [];

    [Id(6)]
    public ReliabilityMessage? Reliability { get; init; }

    public static ResultMessage From(BatchResult ended, Instance instance) => ended.Result is not { } result
        ? new() { Error = ended.Error }
        : new()
        {
            Plan = Bytes.Of(result.Plan, instance),
            StopReason = (int)result.StopReason,
            Elapsed = result.Elapsed,
            Iterations = result.Iterations,
            Operators = [.. result.Operators.Select(entry => (entry.Name, entry.Calls, entry.Time, entry.NewBests))],
            Reliability = result.Reliability is null ? null : ReliabilityMessage.From(result.Reliability),
        };

    /// <summary>The plan goes through the checker, against the caller's own instance.</summary>
    public BatchResult ToResult(int index, BatchJob job)
    {
        if (Error is not null)
        {
            return new BatchResult { Index = index, Error = Error };
        }

        Plan plan = PlanFile.Read(new MemoryStream(Plan));
        if (plan.IsFeasible && job.Options.Reliability is not null && Reliability is null)
        {
            return new BatchResult { Index = index, Error = "option Reliability: the worker's version does not know it; update it" };
        }

        var result = new SolveResult
        {
            Plan = plan.IsFeasible || plan.Status == PlanStatus.Partial ? PlanChecker.Complete(job.Instance, plan) : plan,
            StopReason = (StopReason)StopReason,
            Elapsed = Elapsed,
            Iterations = Iterations,
            Reliability = Reliability?.ToResult(),
            Operators = Array.ConvertAll(Operators, entry =>
                new OperatorStatistics { Name = entry.Name, Calls = entry.Calls, Time = entry.Time, NewBests = entry.NewBests }),
        };
        return new BatchResult { Index = index, Result = result };
    }
}
