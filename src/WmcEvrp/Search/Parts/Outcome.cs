namespace WmcEvrp.Search;

/// <summary>What became of a move.</summary>
public enum Outcome
{
    /// <summary>It was undone, or changed nothing.</summary>
    Rejected,

    /// <summary>It was kept, though it is no cheaper.</summary>
    Accepted,

    /// <summary>It is cheaper than the state before it.</summary>
    Improved,

    /// <summary>It gave a new best plan.</summary>
    NewBest,
}
