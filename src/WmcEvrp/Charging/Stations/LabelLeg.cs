namespace WmcEvrp.Charging;

/// <summary>A leg between two stops, in the direction in which labels cross it.</summary>
internal readonly record struct LabelLeg(int From, int To)
{
    public int Number { get; init; }

    /// <summary>Whether labels wait for the end's window and serve it. If not, they stop on arrival.</summary>
    public bool Serves { get; init; } = true;

    /// <summary>A last time at the end, beside its window's.</summary>
    public double Latest { get; init; } = double.PositiveInfinity;

    public bool BarsStations { get; init; }
}
