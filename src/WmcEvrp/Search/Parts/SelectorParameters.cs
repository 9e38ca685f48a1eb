namespace WmcEvrp.Search;

/// <summary>The tuned numbers of <see cref="AdaptiveSelector"/>.</summary>
internal static class SelectorParameters
{
    /// <summary>The default share of the latest outcome in an operator's moving average.</summary>
    public const double Reaction = 0.01;

    /// <summary>The average with which every operator starts.</summary>
    public const double InitialScore = 1;

    /// <summary>The score of a move that gave a new best plan.</summary>
    public const double NewBestScore = 25;

    /// <summary>The score of a move that lowered the current cost.</summary>
    public const double ImprovedScore = 5;

    /// <summary>The score of a move that was kept though it is no cheaper.</summary>
    public const double AcceptedScore = 1;

    /// <summary>The score of a rejected move. It is above 0, so that every operator keeps a chance.</summary>
    public const double RejectedScore = 0.1;
}
