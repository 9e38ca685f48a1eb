namespace WmcEvrp.Operators;

/// <summary>The sizes of the granular neighbourhoods of the random moves.</summary>
internal static class MoveParameters
{
    /// <summary><see cref="RandomSwap"/> draws its second site from this many nearest neighbours.</summary>
    public const int RandomSwapNeighbours = 12;

    /// <summary><see cref="TailSwap"/> draws its second site from this many nearest neighbours.</summary>
    public const int TailSwapNeighbours = 10;
}
