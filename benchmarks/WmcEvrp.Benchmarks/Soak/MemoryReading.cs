namespace WmcEvrp.Benchmarks.Soak;

/// <summary>The process's memory in MB of 10^6 bytes, after a full collection and with no solve running.</summary>
internal sealed record MemoryReading(double Heap, double WorkingSet)
{
    private const double HeapAllowance = 1;

    // The JIT goes on taking room as rarely used code becomes hot.
    private const double WorkingSetAllowance = 32;

    public static MemoryReading Take()
    {
        double heap = GC.GetTotalMemory(forceFullCollection: true) / 1e6;

        // Only this kind of collection hands free pages back to the system.
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        return new(heap, Environment.WorkingSet / 1e6);
    }

    /// <summary>Whether the last reading is close to the second. The first counts as warming up.</summary>
    public static bool StayFlat(IReadOnlyList<MemoryReading> readings) =>
        readings is not [_, var warm, .., var last]
        || (last.Heap <= warm.Heap + HeapAllowance && last.WorkingSet <= warm.WorkingSet + WorkingSetAllowance);
}
