namespace WmcEvrp.Replanning;

/// <summary>How far a route has come. A leg that began before now is finished, with the service at its end.</summary>
internal sealed class VehicleProgress
{
    public VehicleProgress(Instance instance, Plan plan, DriverChange change, double now)
    {
        Change = change;
        TypeIndex = plan.Routes[Route].Type;
        Type = instance.Vehicles[TypeIndex];
        Day = plan.Schedule!.Routes[Route];
        Place = Type.Start;
        PlannedDeparture = Day.Departure;
        PlannedBattery = Type.InitialCharge ?? Type.Battery;
        for (; LegsDone < Day.Visits.Count && PlannedDeparture < now; LegsDone++)
        {
            Visit visit = Day.Visits[LegsDone];
            Place = visit.Site;
            PlannedDeparture = visit.Departure;
            PlannedBattery = visit.Battery + (visit.Charge ?? 0);
        }

        HasEnded = LegsDone == Day.Visits.Count && (Type.Returns || PlannedDeparture < now);
    }

    public DriverChange Change { get; }

    public int Route => Change.Index;

    public int TypeIndex { get; }

    public VehicleType Type { get; }

    public RouteSchedule Day { get; }

    public int LegsDone { get; }

    /// <summary>The site from which it goes on.</summary>
    public int Place { get; }

    /// <summary>When the plan has it leave that site.</summary>
    public double PlannedDeparture { get; }

    public double Departure => PlannedDeparture + Change.Delay;

    public double? PlannedBattery { get; }

    /// <summary>Whether it has been loaded and sent off, so that its goods are on board and its fixed cost is spent.</summary>
    public bool HasLeft => LegsDone > 0 || Type.Underway;

    /// <summary>Whether it is home or on its last leg there. One that does not return ends with its last service.</summary>
    public bool HasEnded { get; }

    /// <summary>Whether it is on the road, and can go on.</summary>
    public bool IsOut => HasLeft && !HasEnded && !Change.BrokenDown;

    /// <summary>Whether it is still one of its type's unused vehicles, with nothing to tell it from the others.</summary>
    public bool IsSpare => !HasLeft && Change is { Delay: 0, Battery: null, BrokenDown: false };

    public IEnumerable<Visit> Done => Day.Visits.Take(LegsDone);

    public IEnumerable<Visit> Ahead => Day.Visits.Skip(LegsDone);
}
