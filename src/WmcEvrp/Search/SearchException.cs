namespace WmcEvrp;

/// <summary>
/// An operator or another plugged-in part threw, or left the routes broken. The best plan so far is in <see cref="Result"/>.
/// </summary>
public sealed class SearchException : Exception
{
    internal SearchException(string part, SolveResult result, Exception innerException)
        : base($"'{part}' failed: {innerException.Message}", innerException) => (Part, Result) = (part, result);

    /// <summary>The name of an operator or a rule, or the type name of another part.</summary>
    public string Part { get; }

    /// <summary>What the solve had found by then.</summary>
    public SolveResult Result { get; }

    /// <summary>What a solve throws for a part's error. A rule's fault is the rule's, whichever part was asking it.</summary>
    internal static Exception Of(string part, SolveResult result, Exception error)
    {
        var fault = error as RuleFault;
        return (Exception?)fault?.Refusal
            ?? new SearchException(fault?.Name ?? part, result with { StopReason = StopReason.Failed }, fault?.InnerException ?? error);
    }
}
