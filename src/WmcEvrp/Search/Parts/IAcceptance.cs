namespace WmcEvrp.Search;

/// <summary>
/// Decides which moves are kept. It answers before the move, so that a hopeless one is dropped early. Each thread has its own.
/// </summary>
public interface IAcceptance
{
    /// <summary>The highest cost at which the next move is accepted. It is called once an iteration.</summary>
    double Threshold(in SearchStatus status, SearchRandom random);
}
