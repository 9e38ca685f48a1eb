using System.Text.Json;
using System.Text.Json.Serialization;

namespace WmcEvrp.Benchmarks.Rig.Contenders;

/// <summary>
/// An instance in PyVRP's terms and whole numbers. What counts against a limit is rounded up and the limit down, so a plan that is feasible
/// for PyVRP passes the checker.
/// </summary>
internal sealed class PyVrpModel
{
    /// <summary>Each profile takes two full matrices, of 800 MB each at this size.</summary>
    private const int MostSites = 10_001;

    /// <summary>The scale for figures that are not whole even in tenths. PyVRP's own results on such sets use it too.</summary>
    private const int FinestScale = 1000;

    private const long NoRoad = -1;

    private static readonly JsonSerializerOptions _json = new() { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };

    private readonly Instance _instance;
    private readonly int[] _sites;
    private readonly int[] _stops;
    private readonly int[] _depots;
    private readonly string[] _loads;

    public PyVrpModel(Instance instance)
    {
        _instance = instance;
        _sites = [.. Enumerable.Range(0, instance.Sites.Count)];
        _stops = [.. _sites.Where(instance.IsStop)];
        _depots = [.. _sites.Except(_stops)];
        _loads = [.. _stops.SelectMany(stop => instance.Sites[stop].Demands.Keys).Distinct()];
        Scale = AreWholeAt(1) ? 1 : AreWholeAt(10) ? 10 : FinestScale;
    }

    /// <summary>What every distance, time, load and cost is multiplied by.</summary>
    public int Scale { get; }

    /// <summary>Whether the model has each of the instance's rules. PyVRP's unit costs are whole numbers.</summary>
    public static bool CanHold(Instance instance) =>
        instance.Sites.Count <= MostSites
        && instance.Sites.All(site => site is { Windows: [], Pickup: 0, Pickups.Count: 0, MaxRide: null })
        && instance.Shipments.Count == 0
        && instance.Vehicles.All(type => type is { Battery: null, Returns: true, Underway: false })
        && instance.Vehicles.All(type => double.IsInteger(type.DistanceCost) && double.IsInteger(type.TimeCost));

    /// <summary>Writes model.json, whose keys are those of PyVRP's constructors, and the two matrices as 64-bit numbers.</summary>
    public void Write(string folder)
    {
        int[] types = [.. Enumerable.Range(0, _instance.Vehicles.Count).Where(type => _instance.Vehicles[type].Available != 0)];
        List<int[]> profiles = [.. types.Select(Barred).DistinctBy(barred => string.Join(',', barred))];
        var model = new
        {
            locations = _instance.Sites.Select(site => new { x = site.X ?? site.Longitude ?? 0, y = site.Y ?? site.Latitude ?? 0 }),
            depots = _depots,
            clients = _stops.Select(Client),
            vehicles = types.Select(type => Vehicle(type, profiles.FindIndex(Barred(type).SequenceEqual))),
            profiles,
        };
        File.WriteAllText(Path.Combine(folder, "model.json"), JsonSerializer.Serialize(model, _json));

        // A distance that is only a cost is best rounded to the nearest.
        bool limitsDistance = _instance.Vehicles.Any(type => type.MaxDistance is not null);
        WriteMatrix(Path.Combine(folder, "distances"), _instance.Distance, limitsDistance ? Up : Nearest);
        WriteMatrix(Path.Combine(folder, "durations"), _instance.Duration, Up);
    }

    /// <summary>PyVRP's plan with its departures in the instance's units.</summary>
    public Plan Unscaled(Plan plan)
    {
        return new Plan { Routes = [.. plan.Routes.Select(route => route with { Departure = DepartureOf(route) })] };

        double? DepartureOf(VehicleRoute route) =>
            route.Departure > Up(Opening(_instance.Vehicles[route.Type])) ? route.Departure / Scale : null;
    }

    private static bool IsWhole(double value) => Math.Abs(value - Math.Round(value)) <= Statistics.RoundOff(value);

    private bool AreWholeAt(int scale)
    {
        IEnumerable<double?> ofSites = _instance.Sites.SelectMany(site =>
            (double?[])[site.Demand, site.Service, site.Earliest, site.Latest, site.SkipCost, .. site.Demands.Values]);
        IEnumerable<double?> ofTypes = _instance.Vehicles.SelectMany(type =>
            (double?[])[type.FixedCost, type.Earliest, type.Latest, type.LatestDeparture, type.MaxDuration]);
        IEnumerable<double> ofRoads = _sites.SelectMany(from =>
            _sites.Select(to => _instance.Distance(from, to)).Concat(_sites.Select(to => _instance.Duration(from, to))));
        return ofSites.Concat(ofTypes).OfType<double>().Concat(ofRoads).All(value => double.IsInfinity(value) || IsWhole(scale * value));
    }

    private object Client(int stop)
    {
        Site site = _instance.Sites[stop];
        return new
        {
            location = stop,
            delivery = _loads.Select(load => site.Demands.GetValueOrDefault(load)).Prepend(site.Demand).Select(Up),
            service_duration = Up(site.Service),
            tw_early = Up(site.Earliest),
            tw_late = Closing(site.Latest, site.Earliest),
            prize = Nearest(site.SkipCost ?? 0),
            required = site.SkipCost is null,
        };
    }

    private object Vehicle(int index, int profile)
    {
        VehicleType type = _instance.Vehicles[index];
        int end = type.End ?? type.Start;
        double opening = Opening(type);
        double? closing = new[] { type.Latest, _instance.Sites[end].Latest }.Min();
        long capacity = Down(type.Capacity) ?? _stops.Sum(stop => Up(_instance.Sites[stop].Demand));
        return new
        {
            name = $"{index}",
            num_available = Math.Max(1, Math.Min(type.Available ?? int.MaxValue, _stops.Length)),
            capacity = _loads.Select(load => Down(type.Capacities.GetValueOrDefault(load))).Prepend(capacity),
            start_depot = Array.IndexOf(_depots, type.Start),
            end_depot = Array.IndexOf(_depots, end),
            fixed_cost = Nearest(type.FixedCost),
            unit_distance_cost = (long)type.DistanceCost,
            unit_duration_cost = (long)type.TimeCost,
            tw_early = Up(opening),
            tw_late = Closing(closing, opening),
            start_late = Closing(new[] { type.LatestDeparture ?? opening, closing }.Min(), opening),
            shift_duration = Down(type.MaxDuration),
            max_distance = Down(type.MaxDistance),
            profile,
        };
    }

    /// <summary>The stops that need a skill which the type lacks.</summary>
    private int[] Barred(int type) => [.. _stops.Where(stop => _instance.Sites[stop].Skills.Except(_instance.Vehicles[type].Skills).Any())];

    private double Opening(VehicleType type) => Math.Max(type.Earliest, _instance.Sites[type.Start].Earliest);

    /// <summary>PyVRP refuses a span that closes before it opens.</summary>
    private long? Closing(double? closes, double opens) => Down(closes) is { } whole ? Math.Max(whole, Up(opens)) : null;

    private long Nearest(double value) => (long)Math.Round(Scale * value);

    private long Up(double value) => IsWhole(Scale * value) ? Nearest(value) : (long)Math.Ceiling(Scale * value);

    private long? Down(double? limit) => limit is not { } value ? null : IsWhole(Scale * value) ? Nearest(value) : (long)(Scale * value);

    private void WriteMatrix(string path, Func<int, int, double> figure, Func<double, long> round)
    {
        using var file = new BinaryWriter(File.Create(path));
        foreach (int from in _sites)
        {
            foreach (int to in _sites)
            {
                double value = figure(from, to);
                file.Write(double.IsFinite(value) ? round(value) : NoRoad);
            }
        }
    }
}
