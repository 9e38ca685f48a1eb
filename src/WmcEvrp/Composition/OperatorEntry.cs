using WmcEvrp.Search;

namespace WmcEvrp;

/// <summary>An operator of a solver, and the name of the insertion that always follows it, if any.</summary>
internal sealed class OperatorEntry(IRouteOperator sample, Func<PartScope, IRouteOperator> create, double weight)
{
    public string Name { get; } = sample.Name;

    public OperatorKind Kind { get; } = sample.Kind;

    public string TypeName { get; } = sample.GetType().Name;

    public Func<PartScope, IRouteOperator> Create { get; } = create;

    public double Weight { get; } = weight;

    public string? Partner { get; set; }

    /// <summary>Whether it was found in the container, rather than given by the preset or the builder.</summary>
    public bool IsRegistered { get; set; }
}
