using BenchmarkDotNet.Attributes;
using WmcEvrp.Charging;
using WmcEvrp.Search;

namespace WmcEvrp.Benchmarks.Search;

/// <summary>Each planner inside the search, and on its own. The exact one has the work limit that the article preset gives it.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class PlannerBenchmarks
{
    private Workload _workload = null!;
    private IChargingPlanner _alone = null!;

    [Params("incremental", "exact")]
    public string Planner { get; set; } = "";

    [Params(100, 1000, 10_000)]
    public int Sites { get; set; }

    [GlobalSetup]
    public void Load() => (_workload, _alone) = (new Workload(Sites, Create()), Create());

    /// <summary>Turns a random route round, which drops its escorts and costs no distance, so that the planner has the last word.</summary>
    [Benchmark]
    public bool OneChangedRoute()
    {
        RouteEditor editor = _workload.Editor;
        int route = editor.RouteOf(editor.Sites[editor.Random.Next(Sites)]);
        editor.Reverse(new Segment(route, 0, editor.Stops(route).Length));
        return editor.KeepIfCheaper();
    }

    /// <summary>Plans every route from nothing, set-up and the plan's check included.</summary>
    [Benchmark]
    public ChargingResult AllRoutes() => _alone.PlanChargers(_workload.Instance, _workload.Plan.Routes);

    private IChargingPlanner Create() =>
        Planner == "exact" ? new ExactChargingPlanner { WorkLimit = 2000 } : new IncrementalChargingPlanner();
}
