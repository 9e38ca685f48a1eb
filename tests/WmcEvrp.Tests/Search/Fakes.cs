using WmcEvrp.Charging;
using WmcEvrp.Search;

namespace WmcEvrp.Tests.Search;

internal sealed class FakeOperator(string name, OperatorKind kind, Action<RouteEditor> apply) : IRouteOperator
{
    public string Name => name;

    public OperatorKind Kind => kind;

    public static void RemoveOne(RouteEditor editor) => editor.Remove(editor.Sites[editor.Random.Next(editor.Sites.Length)]);

    public static void InsertAll(RouteEditor editor)
    {
        foreach (int site in editor.Removed.ToArray())
        {
            Insertion place = editor.BestInsertion(site);
            editor.Insert(site, place.Route, place.Position);
        }
    }

    /// <summary>A builder with none of the default preset's operators.</summary>
    public static LnsSolverBuilder EmptyBuilder() =>
        LnsSolver.Default.OperatorNames.Aggregate(new LnsSolverBuilder(), (builder, known) => builder.RemoveOperator(known));

    public void Apply(RouteEditor editor) => apply(editor);
}

internal sealed class FakePlanner(Action<ChargingEditor> plan) : IChargingPlanner
{
    public void Plan(ChargingEditor editor) => plan(editor);
}

internal sealed class FakeCondition(Func<SearchStatus, bool> shouldStop) : IStopCondition
{
    public bool ShouldStop(in SearchStatus status) => shouldStop(status);

    /// <summary>A solver that calls back before each iteration.</summary>
    public static LnsSolverBuilder Watching(Action<SearchStatus> watch, Preset preset = Preset.Default) =>
        new LnsSolverBuilder(preset).AddStopCondition(() => new FakeCondition(status =>
        {
            watch(status);
            return false;
        }));
}

internal sealed class FakeAcceptance(Func<SearchStatus, double> threshold) : IAcceptance
{
    public double Threshold(in SearchStatus status, SearchRandom random) => threshold(status);
}

internal sealed class FakeSelector(Func<double[], int> choose, Action<int, Outcome>? learn = null) : IOperatorSelector
{
    public int Choose(ReadOnlySpan<double> weights, SearchRandom random) => choose(weights.ToArray());

    public void Learn(int choice, Outcome outcome) => learn?.Invoke(choice, outcome);
}

/// <summary>Unlike <see cref="Progress{T}"/>, it calls back at once and on the caller's thread.</summary>
internal sealed class FakeProgress(Action<SolveProgress> report) : IProgress<SolveProgress>
{
    public void Report(SolveProgress value) => report(value);
}
