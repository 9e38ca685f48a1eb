namespace WmcEvrp;

/// <summary>
/// An operator or another plugged-in part threw, or left the routes broken. The best plan so far is in <see cref="Result"/>.
/// </summary>
public sealed class SearchException : Exception
{
    internal SearchException(string part, SolveResult result, Exception innerException)
        : base($"'{part}' failed: {innerException.Message}", innerException) => (Part, Result) = (part, result);

    /// <summary>The operator's name, or the type name of another part.</summary>
    public string Part { get; }

    /// <summary>What the solve had found by then.</summary>
    public SolveResult Result { get; }
}
