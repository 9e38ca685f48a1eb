namespace WmcEvrp.Replanning;

/// <summary>How far a tour has come. A drive or an escort that began before now is finished, with any refill at its end.</summary>
internal sealed class ChargerProgress
{
    public ChargerProgress(Instance instance, Plan plan, DriverChange change, VehicleProgress[] vehicles, double now)
    {
        Change = change;
        TypeIndex = plan.Chargers[Charger].Type;
        Type = instance.Chargers[TypeIndex];
        IReadOnlyList<ChargerDrive> drives = plan.Schedule!.Chargers[Charger].Drives;
        Place = Type.Start;
        Free = WorkingDay.Of(instance, Type).Opens;
        PlannedBattery = Type.Battery;

        // An escort is done exactly when its leg is, even where the charger came a hair late.
        int done = drives.Count - drives.Reverse().TakeWhile(drive => !IsEscortDone(drive)).Count();
        done += drives.Skip(done).TakeWhile(drive => drive.Escort is null && drive.Departure < now).Count();
        foreach (ChargerDrive drive in drives.Take(done))
        {
            Place = drive.To;
            Free = drive.Refill?.End ?? drive.Arrival;
            PlannedBattery += (drive.Refill?.Amount ?? 0) - drive.Energy;
            LastEscort = drive.Escort;
        }

        HasLeft = done > 0;
        Ahead = [.. drives.Skip(done)];
        Delay = Math.Max(change.Delay, LastEscort is { } last && Free > now ? vehicles[last.Route].Change.Delay : 0);

        bool IsEscortDone(ChargerDrive drive) => drive.Escort is { } escort && escort.Leg < vehicles[escort.Route].LegsDone;
    }

    public DriverChange Change { get; }

    public int Charger => Change.Index;

    public int TypeIndex { get; }

    public ChargerType Type { get; }

    /// <summary>The site from which it goes on.</summary>
    public int Place { get; }

    /// <summary>When the plan has it ready there, which may be long before now.</summary>
    public double Free { get; }

    /// <summary>Its own delay, or that of the vehicle which it is escorting.</summary>
    public double Delay { get; }

    public double? PlannedBattery { get; }

    /// <summary>The escort that brought it there, if one did.</summary>
    public Escort? LastEscort { get; }

    public bool HasLeft { get; }

    public bool IsAsPlanned => Delay == 0 && Change is { Battery: null, BrokenDown: false };

    /// <summary>Whether it is still one of its type's unused chargers, with nothing to tell it from the others.</summary>
    public bool IsSpare => !HasLeft && IsAsPlanned;

    public ChargerDrive[] Ahead { get; }
}
