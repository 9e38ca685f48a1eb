namespace WmcEvrp.Search;

/// <summary>One step of the large neighbourhood search: choose operators, apply them, and keep or undo the move.</summary>
internal sealed class Iteration
{
    private readonly SearchState _state;
    private readonly IAcceptance _acceptance;
    private readonly Choice _openers;
    private readonly Choice _insertions;
    private readonly OperatorSlot[] _improvements;
    private readonly DriverMoves[] _driverMoves;
    private readonly SpareRoomBias? _bias;
    private OperatorSlot? _opener;
    private OperatorSlot? _insertion;

    public Iteration(SearchState state, SearchParts parts, bool isBiased = false)
    {
        _state = state;
        _acceptance = parts.Acceptance;
        _bias = parts.Acceptance is Annealing && isBiased ? SpareRoomBias.For(state) : null;
        Editor = new RouteEditor(state);
        _driverMoves = DriverMoves.For(state, Editor);
        OperatorSlot[] slots = parts.Operators;
        _openers = new Choice(parts.OpenerSelector, Array.FindAll(slots, slot => slot.Kind is OperatorKind.Removal or OperatorKind.Move));
        _insertions = new Choice(
            parts.InsertionSelector,
            Array.FindAll(slots, slot => slot.Kind == OperatorKind.Insertion && !Array.Exists(slots, other => other.Partner == slot)));
        _improvements = Array.FindAll(slots, slot => slot.Kind == OperatorKind.Improvement);
    }

    public RouteEditor Editor { get; }

    /// <summary>The operator or other plugged-in part that is running, to blame for an exception.</summary>
    public object? ActivePart { get; set; }

    private bool MayImprove => !Editor.Sites.IsEmpty && !Editor.IsStopping;

    /// <inheritdoc cref="RouteEditor.Begin"/>
    public void Begin(double threshold, bool guesses)
    {
        Editor.Begin(threshold, guesses);
        foreach (DriverMoves moves in _driverMoves)
        {
            moves.BeginMove(guesses);
        }
    }

    public Outcome Step(in SearchStatus status)
    {
        ActivePart = _acceptance;
        double threshold = _acceptance.Threshold(status, _state.Random);
        if (double.IsNaN(threshold))
        {
            RefuseThreshold(status);
        }

        Begin(_bias is null ? threshold : threshold + SpareRoomBias.Leeway(status), guesses: true);
        _opener = null;
        _insertion = null;
        if (!TryDriverMove())
        {
            ActivePart = _openers.Selector;
            _opener = _openers.Next(_state.Random);
            Apply(_opener);
        }

        if (_opener is null ? !Editor.Removed.IsEmpty : _opener.Kind == OperatorKind.Removal)
        {
            Insert();
        }

        if (Editor.Removed.IsEmpty && !Editor.Loan.IsOverdrawn)
        {
            foreach (DriverMoves moves in _driverMoves)
            {
                moves.AfterInsertion();
            }

            return _state.Judge(threshold - (_bias?.CostOfMove(status) ?? 0));
        }

        if (!Editor.Removed.IsEmpty && (_insertion is null || !(Editor.IsRejected || Editor.IsStopping)))
        {
            throw LostSite();
        }

        _state.Undo();
        return Outcome.Rejected;
    }

    /// <summary>Credits the last step's operators.</summary>
    public void Learn(Outcome outcome)
    {
        ActivePart = _openers.Selector;
        if (_opener is not null)
        {
            _openers.Learn(outcome);
        }

        if (_insertion is not null && _opener?.Partner is null)
        {
            _insertions.Learn(outcome);
        }

        if (outcome == Outcome.NewBest)
        {
            _opener?.NewBests += 1;
            _insertion?.NewBests += 1;
        }
    }

    /// <summary>Applies the improvement operators until none helps.</summary>
    /// <param name="saveIfBest">Records the state, and says whether it is a new best plan.</param>
    public void Improve(Func<bool> saveIfBest)
    {
        int idle = 0;
        for (int index = 0; idle < _improvements.Length && MayImprove; index = (index + 1) % _improvements.Length)
        {
            double before = _state.Cost;
            Begin(double.PositiveInfinity, guesses: true);
            Editor.IsImproving = true;
            Apply(_improvements[index]);
            if (!Editor.Removed.IsEmpty)
            {
                throw LostSite();
            }

            Editor.KeepIfCheaper();
            Editor.IsImproving = false;
            _improvements[index].NewBests += saveIfBest() ? 1 : 0;
            idle = _state.Cost < before ? 0 : idle + 1;
        }
    }

    /// <summary>No cost is above NaN, so every move would be kept. An acceptance is not to blame for figures that were no use.</summary>
    private static void RefuseThreshold(in SearchStatus status)
    {
        if (double.IsFinite(status.CurrentCost + status.CostScale + status.Progress))
        {
            throw new InvalidOperationException("Its threshold is NaN. To accept every move, return positive infinity.");
        }
    }

    private bool TryDriverMove()
    {
        ActivePart = null;
        foreach (DriverMoves moves in _driverMoves)
        {
            if (moves.TryOpen())
            {
                return true;
            }
        }

        // With no stop to move, only the chargers can be planned again.
        return Editor.Sites.IsEmpty;
    }

    private void Insert()
    {
        foreach (DriverMoves moves in _driverMoves)
        {
            moves.AfterRemoval();
        }

        if (_opener?.Partner is null && _insertions.IsEmpty)
        {
            Reinsertion.AtCheapestPlaces(Editor);
            return;
        }

        ActivePart = _insertions.Selector;
        _insertion = _opener?.Partner ?? _insertions.Next(_state.Random);
        Apply(_insertion);
    }

    private void Apply(OperatorSlot slot)
    {
        ActivePart = slot;
        Editor.KeepsPartners = slot.Kind == OperatorKind.Removal;
        Editor.Loan.IsOffered = true;
        slot.Apply(Editor);
        Editor.Loan.IsOffered = false;
        Editor.KeepsPartners = false;
    }

    private InvalidOperationException LostSite() => new($"Site {Editor.Removed[0]} was removed and not put back.");

    private sealed class Choice(IOperatorSelector selector, OperatorSlot[] slots)
    {
        private readonly double[] _weights = Array.ConvertAll(slots, slot => slot.Weight);
        private int _chosen;

        public IOperatorSelector Selector { get; } = selector;

        public bool IsEmpty => slots.Length == 0;

        public OperatorSlot Next(SearchRandom random)
        {
            _chosen = slots.Length == 1 ? 0 : Selector.Choose(_weights, random);
            return slots[_chosen];
        }

        public void Learn(Outcome outcome)
        {
            if (slots.Length > 1)
            {
                Selector.Learn(_chosen, outcome);
            }
        }
    }
}
