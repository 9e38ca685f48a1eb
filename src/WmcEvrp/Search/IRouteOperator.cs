namespace WmcEvrp.Search;

/// <summary>One way of changing routes. Each search thread has its own operators, so they may keep buffers without locks.</summary>
public interface IRouteOperator
{
    /// <summary>The name in results, errors and the builder. No two operators of a solver share one.</summary>
    string Name { get; }

    /// <summary>When the search calls it, and what it may do.</summary>
    OperatorKind Kind { get; }

    /// <summary>Makes one change. The search plans the chargers afterwards, and undoes the change if it is rejected.</summary>
    void Apply(RouteEditor editor);
}

/// <summary>An operator's part in an iteration.</summary>
public enum OperatorKind
{
    /// <summary>Starts an iteration by removing sites. An insertion follows.</summary>
    Removal,

    /// <summary>Puts back every removed site, unless <see cref="RouteEditor.IsRejected"/> lets it stop early.</summary>
    Insertion,

    /// <summary>Is a whole iteration: it leaves every site on a route.</summary>
    Move,

    /// <summary>Local search on each new best plan. It calls <see cref="RouteEditor.KeepIfCheaper"/> after each change.</summary>
    Improvement,
}
