namespace WmcEvrp.Search;

/// <summary>Chooses among operators. Each thread has one for those that start an iteration, and one for the insertions.</summary>
public interface IOperatorSelector
{
    /// <summary>The index of the operator to use, given the weights that they were added with. The weights never change.</summary>
    int Choose(ReadOnlySpan<double> weights, SearchRandom random);

    /// <summary>Told what became of the move that a chosen operator had a part in.</summary>
    void Learn(int choice, Outcome outcome);
}
