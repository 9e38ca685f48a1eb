using WmcEvrp.Search;

namespace WmcEvrp;

/// <summary>An operator of a solver, and the name of the insertion that always follows it, if any.</summary>
internal sealed class OperatorEntry(string name, OperatorKind kind, Func<IRouteOperator> create, double weight)
{
    public string Name { get; } = name;

    public OperatorKind Kind { get; } = kind;

    public Func<IRouteOperator> Create { get; } = create;

    public double Weight { get; } = weight;

    public string? Partner { get; set; }
}
