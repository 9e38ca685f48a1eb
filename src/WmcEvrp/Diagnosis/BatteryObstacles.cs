using static WmcEvrp.Diagnosis.ShortestTrips;
using static WmcEvrp.Diagnosis.Wording;

namespace WmcEvrp.Diagnosis;

/// <summary>Proofs that a site is out of one type's range, even with an escort on every leg that a charger could afford.</summary>
/// <remarks><paramref name="stations"/> are those that the type has the skills for.</remarks>
internal sealed class BatteryObstacles(Instance instance, int type, FleetTrips fleet, ChargerHelp help, int[] stations, bool hasAnyStation)
{
    private readonly VehicleType _vehicle = instance.Vehicles[type];
    private readonly WorkingDay _day = WorkingDay.Of(instance, instance.Vehicles[type]);
    private readonly ShortestTrips _trips = fleet[type];

    /// <summary>The least that the battery is below full at each site, and the least that it falls from there on.</summary>
    private Trips Drain => field ??= _trips.SearchWithGains(_vehicle.InitialUse, (from, to) => NetUse(from, to, help.MostGain(from, to)));

    /// <summary>The least that a unit of distance takes from the battery with an escort; none where a leg can gain more.</summary>
    private double? LeastNetUse
    {
        get
        {
            double gain = help.Strongest is not { } charger ? 0
                : instance.Travel.Durations is null ? charger.ChargeRate / instance.Travel.Speed
                : double.PositiveInfinity;
            return gain > _vehicle.Consumption ? null : Math.Max(0, Relaxed(_vehicle.Consumption) - gain);
        }
    }

    /// <summary>A null is not remembered, since it takes no time to find again.</summary>
    private StationRange? Range => field ??= LeastNetUse is { } use ? StationRange.Find(instance, _vehicle, _trips, stations, use) : null;

    public bool DirectTripWillDo(int site)
    {
        if (_vehicle.Battery is not { } battery)
        {
            return true;
        }

        int end = _day.End ?? site;
        double there = Math.Max(0, _vehicle.InitialUse + NetUse(_day.Start, site, help.DirectGain(_day.Start, site)));
        double back = Math.Max(0, NetUse(site, end, help.DirectGain(site, end)));
        double use = _vehicle.Consumption * (instance.Distance(_day.Start, site) + instance.Distance(site, end));
        return there + back + _vehicle.Reserve <= battery && _vehicle.InitialUse + use + _vehicle.Reserve - help.Supply <= battery;
    }

    public Obstacle? Of(int site)
    {
        if (DirectTripWillDo(site) || double.IsInfinity(RoundTrip(site)))
        {
            return null;
        }

        if (stations.Length > 0)
        {
            return BeyondStations(site);
        }

        double drain = LeastDrain(site) + _vehicle.Reserve;
        double unsupplied = Relaxed(_vehicle.InitialUse + (_vehicle.Consumption * RoundTrip(site)) + _vehicle.Reserve) - help.Supply;
        if (!Tolerance.Exceeds(Math.Max(Relaxed(drain), unsupplied), _vehicle.Battery))
        {
            return null;
        }

        double shortfall = Math.Max(drain, unsupplied) - _vehicle.Battery!.Value;
        return drain >= unsupplied
            ? new(ObstacleKind.OutOfRange, site, shortfall, () => Needs(site, drain, Remedy(site)))
            : new(ObstacleKind.BeyondSupply, site, shortfall, () => Needs(site, unsupplied, "more or larger chargers"));
    }

    /// <summary>A larger battery may bring other stations within reach, so the figure is no battery that is needed.</summary>
    private Obstacle? BeyondStations(int site)
    {
        if (Range?.LeastDrain(site) is not { } drain || !Range.IsTooDeep(drain))
        {
            return null;
        }

        return new(ObstacleKind.OutOfRange, site, drain + _vehicle.Reserve - _vehicle.Battery!.Value, Message);

        FormattableString Message()
        {
            string gap = $"by way of any stations within reach, the battery comes at least {Needed(drain)} below full";
            string remedy = $"It needs a nearer station, more energy on board, or {(help.Strongest is null ? "a" : "a faster")} charger";
            return $"{instance.Label(site)} is out of range: {gap} (it holds {_vehicle.Battery}{WithReserve()}). {remedy}.";
        }
    }

    private string WithReserve() => _vehicle.Reserve > 0 ? FormattableString.Invariant($", with a reserve of {_vehicle.Reserve}") : "";

    private double RoundTrip(int site) => _trips.Distances.Out[site] + _trips.Distances.Back[site];

    /// <summary>How far below full the battery must come on some arrival, on any route through the site.</summary>
    private double LeastDrain(int site)
    {
        if (help.Strongest is not null && fleet.CanSearchForEachType)
        {
            return Drain.Out[site] + Drain.Back[site];
        }

        // Where a leg can gain more than it uses, it can also make up for a battery that was not full.
        return _vehicle.InitialUse + (LeastNetUse * RoundTrip(site)) ?? 0;
    }

    /// <summary>What a leg takes from the battery with a gain. An infinite gain counts as any that fills the battery.</summary>
    private double NetUse(int from, int to, double gain)
    {
        double distance = instance.Distance(from, to);
        return double.IsInfinity(distance) ? distance
            : double.IsFinite(gain) ? Relaxed(_vehicle.Consumption * distance) - gain
            : -1;
    }

    private FormattableString Needs(int site, double need, string remedy)
    {
        string needed = Needed(need - _vehicle.InitialUse);
        string what = _vehicle.InitialUse > 0 ? "an initial charge" : "a battery";
        double? has = _vehicle.InitialCharge ?? _vehicle.Battery;
        string note = hasAnyStation ? " The vehicle lacks a skill for every station." : "";
        return $"{instance.Label(site)} needs {what} of at least {needed} (it is {has}{WithReserve()}), or {remedy}.{note}";
    }

    private string Remedy(int site)
    {
        if (help.Strongest is not { } charger)
        {
            return "a charger";
        }

        if (instance.Travel.Durations is not null || instance.Chargers.Count > 1)
        {
            return charger.Battery is null ? "a higher charge rate" : "chargers with a higher charge rate or a larger battery";
        }

        double usable = _vehicle.Battery!.Value - _vehicle.InitialUse - _vehicle.Reserve;
        double rate = (_vehicle.Consumption - (usable / RoundTrip(site))) * instance.Travel.Speed;
        return rate > charger.ChargeRate && double.IsFinite(rate)
            ? FormattableString.Invariant($"a charge rate of at least {Needed(rate)} (it is {charger.ChargeRate})")
            : charger.Battery is null ? "a higher charge rate"
            : FormattableString.Invariant($"chargers with a larger battery (it is {charger.Battery})");
    }
}
