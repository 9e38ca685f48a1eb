namespace WmcEvrp.Batches;

/// <summary>What a sweep found. It does not depend on the order in which the jobs finished.</summary>
public sealed class SweepResult
{
    internal SweepResult(IReadOnlyList<SweepAxis> axes, IReadOnlyList<SweepRow> rows) => (Axes, Rows) = (axes, rows);

    /// <summary>The figures that were varied.</summary>
    public IReadOnlyList<SweepAxis> Axes { get; }

    /// <summary>A row for each instance and combination of values, in order. The last axis changes fastest.</summary>
    public IReadOnlyList<SweepRow> Rows { get; }
}
