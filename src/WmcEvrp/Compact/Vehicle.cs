namespace WmcEvrp.Compact;

/// <summary>A vehicle type as the search sees it, with times on its <see cref="Clock"/> and infinity for no limit.</summary>
internal sealed class Vehicle
{
    public Vehicle(Instance instance, int index, Clock clock, double reserve)
    {
        VehicleType type = instance.Vehicles[index];
        Type = type;
        Index = index;
        Start = type.Start;
        End = type.Returns ? type.End ?? type.Start : instance.Sites.Count;
        Opens = clock.Of(Math.Max(type.Earliest, instance.Sites[Start].Earliest));
        LatestDeparture = Math.Max(Opens, clock.Of(type.LatestDeparture ?? 0));
        StatedCloses = Math.Min(clock.Of(type.Latest), clock.Of(type.Returns ? instance.Sites[End].Latest : null));
        Closes = clock.Allowing(StatedCloses);
        MaxDuration = Problem.Allowing(type.MaxDuration);
        MaxDistance = Problem.Allowing(type.MaxDistance);
        Available = type.Underway ? 1 : Math.Min(type.Available ?? int.MaxValue, instance.Sites.Count);
        Consumption = type.Consumption;
        Battery = Problem.Allowing(type.Battery) - reserve;
        StatedBattery = (type.Battery ?? double.PositiveInfinity) - reserve;
        InitialUse = type.Battery - type.InitialCharge ?? 0;
        Range = Consumption > 0 ? (Battery - InitialUse) / Consumption : double.PositiveInfinity;
    }

    public VehicleType Type { get; }

    /// <summary>Its place in <see cref="Problem.Vehicles"/> and in the instance's list.</summary>
    public int Index { get; }

    public int Start { get; }

    /// <summary>Its end depot, or <see cref="Roads.OpenEnd"/> where it does not return.</summary>
    public int End { get; }

    public double Opens { get; }

    public double LatestDeparture { get; }

    public double Closes { get; }

    /// <summary><see cref="Closes"/> with no tolerance.</summary>
    public double StatedCloses { get; }

    /// <summary>No route ends after this, by its shift or its longest duration.</summary>
    public double LatestEnd => Math.Min(Closes, LatestDeparture + MaxDuration);

    public double MaxDuration { get; }

    public double MaxDistance { get; }

    public int Available { get; }

    public double Consumption { get; }

    /// <summary>How far below full the battery may be: down to the reserve.</summary>
    public double Battery { get; }

    /// <summary><see cref="Battery"/> with no tolerance. Amounts at stations are worked out from it.</summary>
    public double StatedBattery { get; }

    /// <summary>The energy that a unit of distance counts as, where limits of different kinds are added up. It is above 0.</summary>
    public double EnergyPerDistance => Consumption > 0 ? Consumption : 1;

    /// <summary>How far below full it is at the departure. The search counts that as used on the first leg.</summary>
    public double InitialUse { get; }

    /// <summary>How far it goes with no escort.</summary>
    public double Range { get; }

    /// <summary>Whether a route's departure is a choice.</summary>
    public bool MayLeaveLater => LatestDeparture > Opens;

    /// <summary>Whether a route's duration has a limit or a cost.</summary>
    public bool CountsDuration => Type.TimeCost > 0 || double.IsFinite(MaxDuration);

    public bool CanRunOut => double.IsFinite(Range) || InitialUse > Battery;

    /// <summary>The least energy that escorts must hand to a route of this length.</summary>
    public double Deficit(double distance) => Problem.Above((Consumption * distance) + InitialUse - Battery);

    /// <summary>Whether a route has the same legs and times with either type.</summary>
    public bool SharesShiftWith(Vehicle other) =>
        Start == other.Start && End == other.End && Opens == other.Opens && LatestDeparture == other.LatestDeparture
            && Closes == other.Closes;
}
