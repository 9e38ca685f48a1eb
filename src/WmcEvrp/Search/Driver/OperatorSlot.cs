namespace WmcEvrp.Search;

/// <summary>One thread's copy of an operator, with its statistics.</summary>
internal sealed class OperatorSlot(IRouteOperator routeOperator, double weight, TimeProvider clock)
{
    // Reading the clock costs as much as a tenth of a quick operator.
    private const int SampleEvery = 32;

    private long _timedCalls;
    private long _timedTicks;

    public IRouteOperator Operator { get; } = routeOperator;

    public string Name { get; } = routeOperator.Name;

    public OperatorKind Kind { get; } = routeOperator.Kind;

    public double Weight { get; } = weight;

    /// <summary>The insertion that always follows this removal, if any.</summary>
    public OperatorSlot? Partner { get; set; }

    public long Calls { get; private set; }

    public long NewBests { get; set; }

    public TimeSpan Time => _timedCalls == 0 ? default : clock.GetElapsedTime(0, (long)((double)_timedTicks * Calls / _timedCalls));

    public void Apply(RouteEditor editor)
    {
        if (Calls++ % SampleEvery != 0 && Kind != OperatorKind.Improvement)
        {
            Operator.Apply(editor);
            return;
        }

        long began = clock.GetTimestamp();
        Operator.Apply(editor);

        // The first call includes compiling the operator, which would be counted many times over.
        if (Calls == SampleEvery + 1 && Kind != OperatorKind.Improvement)
        {
            _timedTicks = 0;
            _timedCalls = 0;
        }

        _timedTicks += clock.GetTimestamp() - began;
        _timedCalls++;
    }
}
