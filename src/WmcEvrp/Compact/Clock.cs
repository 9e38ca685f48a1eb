namespace WmcEvrp.Compact;

/// <summary>The search's clock. It counts from the first moment at which anyone may leave, so that no departure is negative.</summary>
internal sealed class Clock
{
    // The checker's tolerance is a share of the time since this moment.
    private readonly double _dayStart;

    public Clock(Instance instance)
    {
        IEnumerable<int> starts = instance.Vehicles.Select(type => type.Start).Concat(instance.Chargers.Select(type => type.Start));
        Origin = starts.Append(0).Min(depot => instance.Sites[depot].Earliest);
        _dayStart = instance.Sites[0].Earliest - Origin;
    }

    /// <summary>The instance's time at which this clock shows 0.</summary>
    public double Origin { get; }

    /// <summary>An instance's time on this clock. No limit is infinity.</summary>
    public double Of(double? time) => time - Origin ?? double.PositiveInfinity;

    /// <summary>By how much the checker lets a moment be missed.</summary>
    public double ToleranceAt(double moment) => Tolerance.Share * Lanes.Max(Math.Abs(moment - _dayStart), 1);

    /// <summary>The last moment that the search takes as no later than the given one.</summary>
    public double Allowing(double moment) => moment + (ToleranceAt(moment) / 2);
}
