using BenchmarkDotNet.Attributes;
using WmcEvrp.Charging;
using WmcEvrp.Search;

namespace WmcEvrp.Benchmarks.Search;

/// <summary>
/// One call of each operator, and its undoing. An insertion's time includes removing ten near sites. An improvement makes a whole pass
/// and keeps its changes, so it is measured at its own local optimum.
/// </summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class OperatorBenchmarks
{
    private const int SitesToInsert = 10;

    private Workload _workload = null!;
    private IRouteOperator _operator = null!;

    public static IEnumerable<string> Operators => LnsSolverBuilder.BuiltInOperators;

    [ParamsSource(nameof(Operators))]
    public string Operator { get; set; } = "";

    [Params(100, 1000, 10_000)]
    public int Sites { get; set; }

    [GlobalSetup]
    public void Load() => (_workload, _operator) = (new Workload(Sites, new IncrementalChargingPlanner()), Workload.Operator(Operator));

    [Benchmark]
    public void Apply()
    {
        RouteEditor editor = _workload.Editor;
        if (_operator.Kind == OperatorKind.Insertion)
        {
            foreach (int site in editor.Neighbours(editor.Sites[editor.Random.Next(Sites)])[..SitesToInsert])
            {
                editor.Remove(site);
            }
        }

        _operator.Apply(editor);
        _workload.Undo();
    }
}
