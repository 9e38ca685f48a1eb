namespace WmcEvrp.Diagnosis;

/// <summary>Upper bounds on what the chargers can give a vehicle.</summary>
internal sealed class ChargerHelp
{
    private readonly Instance _instance;
    private readonly ChargerType[] _chargers;
    private readonly ShortestTrips _trips;
    private readonly bool _canRefill;

    public ChargerHelp(Instance instance, int[] stations)
    {
        _instance = instance;
        _canRefill = stations.Length > 0;
        _chargers = [.. instance.Chargers.Where(charger => charger.Available != 0)];
        IEnumerable<(int, int?)> depots = _chargers.Select(charger => (charger.Start, (int?)(charger.End ?? charger.Start)));
        _trips = new ShortestTrips(instance, [.. depots, .. stations.Select(station => (station, (int?)station))]);
        Strongest = _chargers.MaxBy(charger => charger.ChargeRate);
        Supply = Strongest is null || _canRefill ? double.PositiveInfinity : _chargers.Sum(SupplyOf);
    }

    /// <summary>The type with the highest charge rate, or <see langword="null"/> where no charger is available.</summary>
    public ChargerType? Strongest { get; }

    /// <summary>
    /// All that the chargers together could hand over. It is infinite where they can refill; and where there are none, as the range is then
    /// the plainer proof.
    /// </summary>
    public double Supply { get; }

    /// <summary>The most that a leg can gain, from a charger that can afford it between the nearest depots or stations.</summary>
    public double MostGain(int from, int to)
    {
        double gain = 0;
        foreach (ChargerType charger in _chargers)
        {
            gain = Math.Max(gain, Gain(charger, from, to, _trips.Distances.Out[from] + _trips.Distances.Back[to]));
        }

        return gain;
    }

    /// <summary>What a leg gains from a charger that drives straight there and home. It takes no search, and is no bound.</summary>
    public double DirectGain(int from, int to)
    {
        double gain = 0;
        foreach (ChargerType charger in _chargers)
        {
            double approach = _instance.Distance(charger.Start, from) + _instance.Distance(to, charger.End ?? charger.Start);
            gain = Math.Max(gain, Gain(charger, from, to, approach));
        }

        return gain;
    }

    private static double SupplyOf(ChargerType charger) =>
        charger is { Battery: { } each, Available: { } count } ? count * (each + Tolerance.Of(each)) : double.PositiveInfinity;

    private double Gain(ChargerType charger, int from, int to, double approach)
    {
        // A charger may make its approach as an escort on other legs, which can be cheaper than driving alone.
        Travel travel = _instance.Travel;
        double escorting = charger.EscortConsumption + (travel.Durations is null ? charger.ChargeRate / travel.Speed : 0);
        double gain = charger.ChargeRate > 0 ? charger.ChargeRate * _instance.Duration(from, to) : 0;
        double spent = gain + (charger.EscortConsumption * _instance.Distance(from, to))
            + (Math.Min(charger.Consumption, escorting) * approach);

        // The checker lets a station fill a battery a hair beyond full.
        double overfill = _canRefill ? Tolerance.Of(charger.Battery ?? 0) : 0;
        return Tolerance.Exceeds(ShortestTrips.Relaxed(spent) - overfill, charger.Battery) ? 0 : gain;
    }
}
