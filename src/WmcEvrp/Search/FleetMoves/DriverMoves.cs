namespace WmcEvrp.Search;

/// <summary>
/// Changes that operators do not make, since they see only the stops that are served. The driver adds them to its iterations, on the
/// instances that have such choices.
/// </summary>
internal abstract class DriverMoves
{
    public static DriverMoves[] For(SearchState state, RouteEditor editor)
    {
        DriverMoves?[] moves =
        [
            state.Shipments is { } shipments ? new ShipmentMoves(shipments, editor) : null,
            state.Vehicles is { } vehicles ? new TypeMoves(state, vehicles, editor) : null,
            state.Optional is { AreAbsences: false } optional ? new OptionalStopMoves(state, optional, editor) : null,
            state.Optional is { AreAbsences: true } absences ? new AbsenceMoves(absences, editor) : null,
        ];
        return [.. moves.OfType<DriverMoves>()];
    }

    /// <summary>Sets how insertions choose in the coming move. With no guesses, they choose the cheapest.</summary>
    public virtual void BeginMove(bool guesses)
    {
    }

    /// <summary>Now and then makes a move in place of an operator's, and says so. An insertion follows if it removed any site.</summary>
    public virtual bool TryOpen() => false;

    /// <summary>Called between a removal and its insertion.</summary>
    public abstract void AfterRemoval();

    /// <summary>Called once no site is removed, before the move is judged.</summary>
    public virtual void AfterInsertion()
    {
    }
}
