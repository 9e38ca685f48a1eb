namespace WmcEvrp.Distributed;

/// <summary>How a silo takes part in batches.</summary>
public sealed class WorkerOptions
{
    /// <summary>The most solves that it runs at once, over all batches: from 0 to the machine's cores, which is the default.</summary>
    public int Cores
    {
        get;
        set => field = value >= 0 && value <= Environment.ProcessorCount
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, $"It must be from 0 to {Environment.ProcessorCount}.");
    } = Environment.ProcessorCount;
}
