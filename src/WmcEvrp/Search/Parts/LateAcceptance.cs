namespace WmcEvrp.Search;

/// <summary>
/// Accepts a move that costs no more than the current state, or than the state some iterations ago (Burke and Bykov 2017).
/// </summary>
public sealed class LateAcceptance : IAcceptance
{
    private readonly double[] _history;
    private int _round = -1;
    private int _oldest;

    /// <summary>Looks back 1000 iterations.</summary>
    public LateAcceptance()
        : this(AcceptanceParameters.LateAcceptanceLength)
    {
    }

    /// <summary>Looks back the given number of iterations.</summary>
    public LateAcceptance(int length)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(length);
        _history = new double[length];
    }

    /// <inheritdoc/>
    public double Threshold(in SearchStatus status, SearchRandom random)
    {
        if (status.Round != _round)
        {
            _round = status.Round;
            Array.Fill(_history, status.CurrentCost);
        }

        double earlier = _history[_oldest];
        _history[_oldest] = status.CurrentCost;
        _oldest = (_oldest + 1) % _history.Length;
        return Math.Max(earlier, status.CurrentCost);
    }
}
