using static WmcEvrp.Diagnosis.Wording;

namespace WmcEvrp.Diagnosis;

/// <summary>Proofs that a site is out of range, even with an escort on every leg that a charger could afford.</summary>
internal sealed class BatteryObstacles(Instance instance, ShortestTrips trips, ChargerType? charger)
{
    private readonly VehicleType _vehicle = instance.Vehicle;

    /// <summary>The least that the battery falls on the way to each site, and from there on.</summary>
    private Trips Drain => field ??= charger is not null && trips.CanSearchAllPairs
        ? trips.SearchWithGains((from, to) => NetUse(from, to, trips.Distances.Out[from] + trips.Distances.Back[to]))
        : ShortestTrips.Scale(
            trips.Distances, Math.Max(0, Eased(_vehicle.Consumption) - ((charger?.ChargeRate ?? 0) / instance.Travel.Speed)));

    public static void Add(Instance instance, ShortestTrips trips, List<Reason> reasons)
    {
        if (instance.Vehicle.Battery is { } battery)
        {
            new BatteryObstacles(instance, trips, instance.Charger is { Available: not 0 } charger ? charger : null).Add(battery, reasons);
        }
    }

    private static double Eased(double bound) => bound * (1 - ShortestTrips.RoundingError);

    private void Add(double battery, List<Reason> reasons)
    {
        // All that the chargers together could hand over.
        double supply = charger is { Battery: { } each, Available: { } count }
            ? count * (each + Tolerance.Of(each))
            : double.PositiveInfinity;
        List<(int, double)> outOfRange = [], beyondSupply = [];
        for (int site = 1; site < instance.Sites.Count; site++)
        {
            double there = instance.Distance(0, site), back = instance.Distance(site, 0);
            double direct = Math.Max(0, NetUse(0, site, back)) + Math.Max(0, NetUse(site, 0, there));
            bool directWillDo = direct <= battery && (_vehicle.Consumption * (there + back)) - supply <= battery;
            if (directWillDo || double.IsInfinity(RoundTrip(site)))
            {
                continue;
            }

            double drain = Drain.Out[site] + Drain.Back[site], unsupplied = Eased(_vehicle.Consumption * RoundTrip(site)) - supply;
            if (Tolerance.Exceeds(Math.Max(Eased(drain), unsupplied), battery))
            {
                (drain >= unsupplied ? outOfRange : beyondSupply).Add((site, Math.Max(drain, unsupplied)));
            }
        }

        AddWorstFirst(instance, outOfRange, Rule.VehicleBattery, (site, need) => Needs(site, need, Remedy(site, battery)), reasons);
        AddWorstFirst(
            instance, beyondSupply, Rule.ChargersAvailable, (site, need) => Needs(site, need, "more or larger chargers"), reasons);
    }

    private double RoundTrip(int site) => trips.Distances.Out[site] + trips.Distances.Back[site];

    /// <summary>
    /// What a leg takes from the battery at best. <paramref name="approach"/> is a charger's way to the leg, and home from it.
    /// </summary>
    private double NetUse(int from, int to, double approach)
    {
        double distance = instance.Distance(from, to), use = Eased(_vehicle.Consumption * distance);
        if (double.IsInfinity(distance) || charger is null)
        {
            return double.IsInfinity(distance) ? distance : use;
        }

        // A charger may make its approach as an escort on other legs, which can be cheaper than driving alone.
        double escorting = charger.EscortConsumption + (instance.Travel.Durations is null ? charger.ChargeRate / instance.Travel.Speed : 0);
        double gain = charger.ChargeRate * instance.Duration(from, to);
        double spent = gain + (charger.EscortConsumption * distance) + (Math.Min(charger.Consumption, escorting) * approach);
        return Tolerance.Exceeds(Eased(spent), charger.Battery) ? use : double.IsFinite(gain) ? use - gain : -1;
    }

    private FormattableString Needs(int site, double need, string remedy) =>
        $"{instance.Label(site)} needs a battery of at least {Needed(need)} (it is {_vehicle.Battery}), or {remedy}.";

    private string Remedy(int site, double battery)
    {
        if (charger is null)
        {
            return "a charger";
        }

        if (instance.Travel.Durations is not null)
        {
            return charger.Battery is null ? "a higher charge rate" : "chargers with a higher charge rate or a larger battery";
        }

        double rate = (_vehicle.Consumption - (battery / RoundTrip(site))) * instance.Travel.Speed;
        return rate > charger.ChargeRate
            ? FormattableString.Invariant($"a charge rate of at least {Needed(rate)} (it is {charger.ChargeRate})")
            : FormattableString.Invariant($"chargers with a larger battery (it is {charger.Battery})");
    }
}
