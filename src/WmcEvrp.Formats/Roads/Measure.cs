namespace WmcEvrp.Formats.Roads;

/// <summary>What a matrix holds: distances or durations.</summary>
internal sealed class Measure
{
    public static readonly Measure Distances = new("distance", [RoadUnit.Kilometres, RoadUnit.Metres, RoadUnit.Miles]);

    public static readonly Measure Durations =
        new("duration", [RoadUnit.Minutes, RoadUnit.Seconds, RoadUnit.Hours, RoadUnit.Milliseconds, RoadUnit.Days]);

    private Measure(string noun, RoadUnit[] units)
    {
        Noun = noun;
        Units = units;
    }

    public string Noun { get; }

    public string Plural => $"{Noun}s";

    /// <summary>The units that the option takes.</summary>
    public RoadUnit[] Units { get; }

    /// <summary>The unit that the others are turned into.</summary>
    public RoadUnit BaseUnit => Units[0];

    public Measure Other => this == Distances ? Durations : Distances;

    public string FileOption => $"--{Plural}";

    public string SheetOption => $"--{Plural}-sheet";

    public string UnitOption => $"--{Noun}-unit";
}
