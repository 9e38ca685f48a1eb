namespace WmcEvrp.Search;

/// <summary>Accepts a move that costs no more than the current state.</summary>
public sealed class ImprovingOnly : IAcceptance
{
    /// <inheritdoc/>
    public double Threshold(in SearchStatus status, SearchRandom random) => status.CurrentCost;
}
