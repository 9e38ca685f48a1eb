namespace WmcEvrp.Charging;

/// <summary>One leg of a route, as a planner sees it.</summary>
public readonly record struct RouteLeg
{
    /// <summary>The site that it leaves.</summary>
    public int From { get; init; }

    /// <summary>The site that it reaches.</summary>
    public int To { get; init; }

    /// <summary>When the vehicle leaves.</summary>
    public double Departure { get; init; }

    /// <summary>When the vehicle arrives.</summary>
    public double Arrival { get; init; }

    /// <summary>The energy that the vehicle uses, less what it has left from a station.</summary>
    public double Use { get; init; }

    /// <summary>The energy that its escort hands over. With none, it is by the type of the planner's idle charger.</summary>
    public double Gain { get; init; }

    /// <summary>The charger that escorts it, or -1 for none.</summary>
    public int Charger { get; init; }
}
