using WmcEvrp.Batches;
using WmcEvrp.Json;

namespace WmcEvrp.Distributed.Messages;

/// <summary>A job on the wire. The instance and the plan travel as their files, so the model needs no second serializer.</summary>
/// <remarks>Orleans numbers the members by their place, so new ones go last.</remarks>
[GenerateSerializer, Immutable, Alias("wmcevrp.job")]
internal sealed record JobMessage(
    byte[] Instance,
    byte[]? Start,
    string? SolverName,
    int Seed,
    TimeSpan? TimeLimit,
    long? Iterations,
    long? StallIterations,
    double? TargetCost,
    bool ServeMost,
    double? Reliability,
    double? Spread)
{
    public static JobMessage From(BatchJob job) => new(
        Bytes.Of(job.Instance),
        job.Options.Start is { } start ? Bytes.Of(start, job.Instance) : null,
        job.SolverName,
        job.Options.Seed,
        job.Options.TimeLimit,
        job.Options.Iterations,
        job.Options.StallIterations,
        job.Options.TargetCost,
        job.Options.ServeMost,
        job.Options.Reliability,
        job.Options.Spread);

    /// <summary>The job, whose instance's file is the pieces that were sent ahead and then <see cref="Instance"/>.</summary>
    public BatchJob ToJob(IEnumerable<byte[]> piecesAhead) => new()
    {
        Instance = InstanceFile.Read(new MemoryStream(Bytes.Join([.. piecesAhead, Instance]))),
        SolverName = SolverName,
        Options = new()
        {
            Start = Start is null ? null : PlanFile.Read(new MemoryStream(Start)),
            Seed = Seed,
            TimeLimit = TimeLimit,
            Iterations = Iterations,
            StallIterations = StallIterations,
            TargetCost = TargetCost,
            ServeMost = ServeMost,
            Reliability = Reliability,
            Spread = Spread ?? new SolveOptions().Spread,
        },
    };
}
