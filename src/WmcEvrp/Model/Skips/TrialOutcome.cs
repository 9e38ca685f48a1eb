namespace WmcEvrp;

/// <summary>What would stop a route from taking one more stop, in the order in which they are tested.</summary>
internal enum Hindrance
{
    Skills,
    Load,
    Road,

    /// <summary>The stop's own last window has closed.</summary>
    Window,

    /// <summary>A later stop's window, or the end of the day, would be missed.</summary>
    LaterTimes,

    /// <summary>Its own goods, or others on the route, would be on board for too long.</summary>
    Ride,
    Duration,
    Distance,

    /// <summary>The battery would not last, and there is no station for the vehicle, and no charger that could make it last.</summary>
    Battery,
    None,
}

/// <summary>The outcome of trying a stop at one place of a route.</summary>
internal readonly record struct TrialOutcome(TrialRoute Route, Hindrance Hindrance)
{
    /// <summary>What the route would need, where there is a hindrance that has a figure.</summary>
    public double Need { get; init; }

    /// <summary>The limit that <see cref="Need"/> passes.</summary>
    public double Limit { get; init; }

    /// <summary>What the vehicle's own cost would rise by, where there is no hindrance.</summary>
    public double Cost { get; init; }

    /// <summary>Whether escorts or charges would have to be added, changed or moved. <see cref="Cost"/> leaves that out.</summary>
    public bool NeedsChargers { get; init; }

    /// <summary>The route with the stop on it, where the trial drove all of it.</summary>
    public RouteSchedule? Driven { get; init; }

    /// <summary>The stop whose last window has closed, where the trial drove the route.</summary>
    public int? LateAt { get; init; }

    /// <summary>Whether it passes more tests than another; or as many, and then fails by less or costs less.</summary>
    public bool Beats(TrialOutcome other) => Hindrance != other.Hindrance ? Hindrance > other.Hindrance
        : Hindrance == Hindrance.None ? Cost < other.Cost
        : Need - Limit < other.Need - other.Limit;
}
