using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>One step of the large neighbourhood search: choose operators, apply them, and keep or undo the move.</summary>
internal sealed class Iteration
{
    private readonly SearchState _state;
    private readonly IAcceptance _acceptance;
    private readonly Choice _openers;
    private readonly Choice _insertions;
    private readonly OperatorSlot[] _improvements;
    private OperatorSlot? _opener;
    private OperatorSlot? _insertion;

    public Iteration(SearchState state, SearchParts parts)
    {
        (_state, _acceptance, Editor) = (state, parts.Acceptance, new RouteEditor(state));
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

    public Outcome Step(in SearchStatus status)
    {
        ActivePart = _acceptance;
        double threshold = _acceptance.Threshold(status, _state.Random);
        Editor.Begin(threshold, DeficitPrice());
        ActivePart = _openers.Selector;
        (_opener, _insertion) = (_openers.Next(_state.Random), null);
        Apply(_opener);
        if (_opener.Kind == OperatorKind.Removal)
        {
            ActivePart = _insertions.Selector;
            Apply(_insertion = _opener.Partner ?? _insertions.Next(_state.Random));
        }

        if (Editor.Removed.IsEmpty)
        {
            return _state.Judge(threshold);
        }

        if (_insertion is null || !(Editor.IsRejected || Editor.IsStopping))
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
        _openers.Learn(outcome);
        if (_insertion is not null && _opener!.Partner is null)
        {
            _insertions.Learn(outcome);
        }

        if (outcome == Outcome.NewBest)
        {
            _opener!.NewBests++;
            _insertion?.NewBests += 1;
        }
    }

    /// <summary>Applies the improvement operators until none helps.</summary>
    /// <param name="saveIfBest">Records the state, and says whether it is a new best plan.</param>
    public void Improve(Func<bool> saveIfBest)
    {
        for (int index = 0, idle = 0; idle < _improvements.Length && !Editor.IsStopping; index = (index + 1) % _improvements.Length)
        {
            double before = _state.Cost;
            Editor.Begin(double.PositiveInfinity, DeficitPrice());
            Editor.IsImproving = true;
            Apply(_improvements[index]);
            _ = Editor.Removed.IsEmpty ? Editor.KeepIfCheaper() : throw LostSite();
            Editor.IsImproving = false;
            _improvements[index].NewBests += saveIfBest() ? 1 : 0;
            idle = _state.Cost < before ? 0 : idle + 1;
        }
    }

    private void Apply(OperatorSlot slot)
    {
        ActivePart = slot;
        slot.Apply(Editor);
    }

    private InvalidOperationException LostSite() => new($"Site {Editor.Removed[0]} was removed and not put back.");

    // Whether a charger could cover a longer route is not known until later, so moves take turns at hoping and fearing.
    private double DeficitPrice()
    {
        Penalty shortfall = _state.Penalties.Shortfall;
        return !_state.Problem.HasBattery ? 0
            : _state.Tours.Limit == 0 ? shortfall.Price
            : Math.Min(shortfall.Price, 4 * shortfall.Unit) * Problem.Above((2 * _state.Random.NextDouble()) - 1);
    }

    private sealed class Choice(IOperatorSelector selector, OperatorSlot[] slots)
    {
        private readonly double[] _weights = Array.ConvertAll(slots, slot => slot.Weight);
        private int _chosen;

        public IOperatorSelector Selector { get; } = selector;

        public OperatorSlot Next(SearchRandom random) => slots[slots.Length == 1 ? 0 : _chosen = Selector.Choose(_weights, random)];

        public void Learn(Outcome outcome)
        {
            if (slots.Length > 1)
            {
                Selector.Learn(_chosen, outcome);
            }
        }
    }
}
