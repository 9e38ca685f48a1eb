using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Fleets;

/// <summary>
/// A mixed fleet's instance as tables over places: first the stops, so that a set of them is a bit mask, and then the depots in use.
/// Times are the instance's own, and infinity stands for no road.
/// </summary>
internal sealed class FleetNetwork
{
    private readonly double _opening;

    public FleetNetwork(Instance instance)
    {
        Instance = instance;
        _opening = instance.Sites[0].Earliest;
        int[] stops = [.. StopsOf(instance)];
        IEnumerable<int> depots = instance.Vehicles.SelectMany(type => (int[])[type.Start, type.End ?? type.Start])
            .Concat(instance.Chargers.SelectMany(type => (int[])[type.Start, type.End ?? type.Start]));
        Stops = stops.Length;
        SiteOf = [.. stops, .. depots.Distinct()];
        Distance = OnRoads(instance.Distance);
        Duration = OnRoads(instance.Duration);
        Chargers =
        [
            .. instance.Chargers
                .Select((type, index) => new ChargerKind(index, type, Shift(type.Start, type.End, type.Earliest, type.Latest)))
                .Where(charger => charger.Type is { Available: not 0, ChargeRate: > 0 }),
        ];
        LeastChargerCost = Chargers.Select(charger => charger.Type.FixedCost).DefaultIfEmpty(double.PositiveInfinity).Min();
        MostGain = Table((from, to) => Chargers.Select(charger => Gain(charger.Type, from, to)).DefaultIfEmpty(0).Max());
    }

    public Instance Instance { get; }

    /// <summary>How many stops there are.</summary>
    public int Stops { get; }

    /// <summary>Each place's index among the instance's sites.</summary>
    public int[] SiteOf { get; }

    public double[][] Distance { get; }

    public double[][] Duration { get; }

    /// <summary>The types of charger that can be of use.</summary>
    public ChargerKind[] Chargers { get; }

    /// <summary>What a plan that needs any charger pays at least: infinity where there is none.</summary>
    public double LeastChargerCost { get; }

    /// <summary>The most that an escort could hand over on each leg.</summary>
    public double[][] MostGain { get; }

    public static IEnumerable<int> StopsOf(Instance instance) =>
        Enumerable.Range(1, instance.Sites.Count - 1).Where(site => instance.Sites[site].Kind == SiteKind.Stop);

    public Site SiteAt(int place) => Instance.Sites[SiteOf[place]];

    /// <summary>Whether a time passes a limit, by the checker's tolerance.</summary>
    public bool IsLate(double time, double? limit) => !Network.Fits(time - _opening, Network.WithTolerance(limit - _opening));

    /// <summary>How late the checker lets anyone be for a time.</summary>
    public double Grace(double time) => Network.Tolerance * Math.Max(1, Math.Abs(time - _opening));

    public Shift Shift(int start, int? end, double earliest, double? latest, bool returns = true)
    {
        double? depotCloses = returns ? Instance.Sites[end ?? start].Latest : null;
        return new Shift(
            Array.IndexOf(SiteOf, start),
            Array.IndexOf(SiteOf, end ?? start),
            Math.Max(earliest, Instance.Sites[start].Earliest),
            latest is null || depotCloses < latest ? depotCloses : latest);
    }

    private double Gain(ChargerType charger, int from, int to)
    {
        double gain = charger.ChargeRate * Duration[from][to];
        return Network.Fits(gain + (charger.EscortConsumption * Distance[from][to]), Network.WithTolerance(charger.Battery)) ? gain : 0;
    }

    private double[][] Table(Func<int, int, double> cell) =>
        [.. SiteOf.Select((_, from) => SiteOf.Select((_, to) => cell(from, to)).ToArray())];

    private double[][] OnRoads(Func<int, int, double> cell) => Table((from, to) =>
        Math.Max(Instance.Distance(SiteOf[from], SiteOf[to]), Instance.Duration(SiteOf[from], SiteOf[to])) <= Network.LongestDrive
            ? cell(SiteOf[from], SiteOf[to])
            : double.PositiveInfinity);
}

/// <summary>The places where a type starts and ends, when it leaves, and when it must have ended.</summary>
internal sealed record Shift(int Start, int End, double Opens, double? Closes);

/// <summary>A type of charger, with its index in the instance.</summary>
internal sealed record ChargerKind(int Index, ChargerType Type, Shift Shift);
