namespace WmcEvrp.Replanning;

/// <summary>The charger types of the rest of a day: those of the chargers that are out or have news, and then of the unused.</summary>
internal sealed class RestChargers
{
    private readonly Situation _situation;
    private readonly RestSites _sites;
    private readonly RestVehicles _vehicles;

    public RestChargers(Situation situation, RestSites sites, RestVehicles vehicles)
    {
        _situation = situation;
        _sites = sites;
        _vehicles = vehicles;
        foreach (ChargerProgress charger in situation.Chargers.Where(charger => charger is { IsSpare: false, Change.BrokenDown: false }))
        {
            AddOwn(charger);
        }

        ILookup<int, ChargerProgress> byType = situation.Chargers.ToLookup(charger => charger.TypeIndex);
        IReadOnlyList<ChargerType> types = situation.Day.Chargers;
        for (int type = 0; type < types.Count; type++)
        {
            AddUnused(types[type], [.. byType[type]]);
        }
    }

    public List<ChargerType> Types { get; } = [];

    /// <summary>What the old plan has each charger do from now on. A tour is split into parts at refills that it keeps.</summary>
    public List<TourPart> TourParts { get; } = [];

    private static bool HasEscorts(IEnumerable<ChargerDrive> drives) => drives.Any(drive => drive.Escort is not null);

    /// <summary>The most that a charger needs to leave with, to make these drives, and the most that it ever holds beyond that.</summary>
    private static (double Needed, double Gained) EnergyRange(IEnumerable<ChargerDrive> drives)
    {
        double spent = 0;
        double needed = 0;
        double gained = 0;
        foreach (ChargerDrive drive in drives)
        {
            needed = Math.Max(needed, spent + drive.Energy);
            spent += drive.Energy - (drive.Refill?.Amount ?? 0);
            gained = Math.Max(gained, -spent);
        }

        return (needed, gained);
    }

    private void AddUnused(ChargerType type, ChargerProgress[] planned)
    {
        var day = WorkingDay.Of(_situation.Day, type);
        int? available = type.Available - planned.Count(charger => !charger.IsSpare);
        ChargerProgress[] waiting = Array.FindAll(planned, charger => charger.IsSpare);
        if (available != 0 && (waiting.Length > 0 || !(_situation.Now > day.Closes)))
        {
            TourParts.AddRange(waiting.Select(charger => new TourPart(charger, Types.Count, charger.Ahead)));
            Add(AtItsDepots(type) with { Available = available, Earliest = _situation.Now > day.Opens ? _situation.Now : type.Earliest });
        }
    }

    private void AddOwn(ChargerProgress charger)
    {
        ChargerType type = AtItsDepots(charger.Type);
        double earliest = Leaves(charger) + charger.Delay;
        if (earliest > WorkingDay.Of(_situation.Day, charger.Type).Closes && !(charger.IsAsPlanned && HasEscorts(charger.Ahead)))
        {
            return;
        }

        (double needed, double gained) = EnergyRange(charger.Ahead);
        type = type with
        {
            Name = RestVehicles.Called($"charger {charger.Charger}", type.Name),
            Available = 1,
            FixedCost = charger.HasLeft ? 0 : type.FixedCost,
            Start = charger.HasLeft ? StartOf(charger) : type.Start,
            End = type.End ?? type.Start,
            Earliest = earliest,
            Battery = charger.Change.Battery ?? RestVehicles.Left(charger.PlannedBattery, 0, needed),
        };
        if (gained > 0 && type.Battery is not null && charger.IsAsPlanned)
        {
            AddBetweenRefills(charger, type);
        }
        else
        {
            AddPart(charger, type, charger.Ahead);
        }
    }

    /// <summary>
    /// A type's battery is both what it starts with and the most that it holds, so it cannot state a refill to above what is left now. Such
    /// a charger keeps its refills as they are planned, and is a type of its own before, between and after them.
    /// </summary>
    private void AddBetweenRefills(ChargerProgress charger, ChargerType whole)
    {
        ChargerType type = whole;
        var drives = new List<ChargerDrive>();
        foreach (ChargerDrive drive in charger.Ahead)
        {
            drives.Add(drive with { Refill = null });
            if (drive.Refill is not { } refill)
            {
                continue;
            }

            double spent = drives.Sum(each => each.Energy);
            int station = _sites.AddDepot(drive.To, $"charger {charger.Charger}");
            if (HasEscorts(drives))
            {
                AddPart(charger, type with { End = station, Latest = refill.Start, Battery = spent }, [.. drives]);
            }

            type = whole with
            {
                Name = $"{whole.Name}, after its refill at {_sites.NameOf(drive.To)}",
                Start = station,
                Earliest = refill.End,
                Battery = type.Battery - spent + refill.Amount,
            };
            drives.Clear();
        }

        AddPart(charger, type with { Battery = RestVehicles.Left(type.Battery, 0, EnergyRange(drives).Needed) }, [.. drives]);
    }

    private void AddPart(ChargerProgress charger, ChargerType type, ChargerDrive[] drives)
    {
        TourParts.Add(new TourPart(charger, Types.Count, drives));
        Add(type);
    }

    private void Add(ChargerType type) => Types.Add(type.Latest < type.Earliest ? type with { Latest = type.Earliest } : type);

    /// <summary>One that waits at its next meeting has been there since before now, which counts towards its margin.</summary>
    private double Leaves(ChargerProgress charger) =>
        charger is { HasLeft: true, IsAsPlanned: true, Ahead: [{ Escort: not null } next, ..] } && Companion(charger) is null
            ? Math.Max(charger.Free, Math.Min(_situation.Now, next.Departure - charger.Type.Margin))
            : Math.Max(charger.Free, _situation.Now);

    /// <summary>A charger that is with a vehicle starts from that vehicle's depot, where its margin is waived.</summary>
    private int StartOf(ChargerProgress charger) => Companion(charger) is { } vehicle
        ? _vehicles.Types[_vehicles.TypeOf[vehicle.Route]!.Value].Start
        : _sites.AddDepot(charger.Place, $"charger {charger.Charger}");

    /// <summary>The vehicle that it has just escorted, or else the one that it escorts next from where both are.</summary>
    private VehicleProgress? Companion(ChargerProgress charger)
    {
        Escort? next = charger.Ahead.FirstOrDefault()?.Escort;
        Escort? onward = charger.LastEscort is { } last ? last with { Leg = last.Leg + 1 } : null;
        return new[] { next, onward }.OfType<Escort>()
            .Where(leg => _situation.Vehicles[leg.Route] is { IsOut: true, LegsDone: > 0 } vehicle && vehicle.LegsDone == leg.Leg)
            .Select(leg => _situation.Vehicles[leg.Route]).FirstOrDefault();
    }

    private ChargerType AtItsDepots(ChargerType type) =>
        type with { Start = _sites.IndexOf(type.Start), End = type.End is { } end ? _sites.IndexOf(end) : null };
}

/// <summary>Drives of the old plan that one charger of a type of the rest would make.</summary>
internal sealed record TourPart(ChargerProgress Charger, int Type, ChargerDrive[] Drives);
