namespace WmcEvrp;

/// <summary>Where and when a type of vehicle or charger works, once its own shift and its depots' hours are put together.</summary>
internal readonly record struct WorkingDay
{
    /// <summary>The depot that it leaves.</summary>
    public int Start { get; private init; }

    /// <summary>The depot that it ends at, or <see langword="null"/> where it does not return.</summary>
    public int? End { get; private init; }

    /// <summary>The first moment at which it may leave.</summary>
    public double Opens { get; private init; }

    /// <summary>The last moment at which it may leave.</summary>
    public double LastDeparture { get; private init; }

    /// <summary>The last moment at which it may end, if there is a limit.</summary>
    public double? Closes { get; private init; }

    /// <summary>Whether its own shift sets <see cref="Closes"/>, and not the end depot.</summary>
    public bool ClosesByShift { get; private init; }

    public static WorkingDay Of(Instance instance, VehicleType vehicle)
    {
        int? end = vehicle.Returns ? vehicle.End ?? vehicle.Start : null;
        WorkingDay day = Of(instance, vehicle.Start, end, vehicle.Earliest, vehicle.Latest);
        return day with { LastDeparture = Math.Max(day.Opens, vehicle.LatestDeparture ?? 0) };
    }

    public static WorkingDay Of(Instance instance, ChargerType charger) =>
        Of(instance, charger.Start, charger.End ?? charger.Start, charger.Earliest, charger.Latest);

    private static WorkingDay Of(Instance instance, int start, int? end, double earliest, double? latest)
    {
        double opens = Math.Max(earliest, instance.Sites[start].Earliest);
        double? depotCloses = end is { } depot ? instance.Sites[depot].Latest : null;
        bool closesByShift = latest is not null && !(depotCloses <= latest);
        return new WorkingDay
        {
            Start = start,
            End = end,
            Opens = opens,
            LastDeparture = opens,
            Closes = closesByShift ? latest : depotCloses,
            ClosesByShift = closesByShift,
        };
    }
}
