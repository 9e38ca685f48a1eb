using WmcEvrp;
using WmcEvrp.Search;

namespace CustomOperator;

/// <summary>Keeps a move that adds up to one typical leg at a round's start, and nothing at its end.</summary>
internal sealed class ThresholdAcceptance : IAcceptance
{
    public double Threshold(in SearchStatus status, SearchRandom random) =>
        status.CurrentCost + (status.CostScale * (1 - status.Progress));
}
