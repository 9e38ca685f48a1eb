namespace WmcEvrp.Charging;

/// <summary>
/// Finds the cheapest chargers for all routes together, at their departures: the BDP kernel's masks, then depth-first search with bounds.
/// Where minimal masks may not suffice it tries every mask. At its work limit it keeps the best tours found, and
/// <see cref="ChargingResult.IsProved"/> is false.
/// </summary>
public sealed class ExactChargingPlanner : IChargingPlanner
{
    private readonly IncrementalChargingPlanner _heuristic = new();
    private readonly MaskLister _lister = new(PlannerParameters.MaxExactOpenLegs, PlannerParameters.MaxExactMasks);
    private AssignmentSearch? _search;

    /// <summary>The most steps of the depth-first search in one call. The default is ten million.</summary>
    public long WorkLimit
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfNegative(value);
            field = value;
        }
    } = PlannerParameters.DefaultWorkLimit;

    /// <inheritdoc/>
    public void Plan(ChargingEditor editor)
    {
        ArgumentNullException.ThrowIfNull(editor);
        _heuristic.Plan(editor);
        _search = _search?.Editor == editor ? _search : new AssignmentSearch(editor, _lister);
        editor.IsProved = _search.Improve(WorkLimit);
        if (_search.Best is { } tours)
        {
            int mark = editor.Mark;
            editor.Clear();
            if (!Array.TrueForAll(tours, tour => editor.TryAppend(editor.IdleChargerOfType(tour.Type), tour.Escorts))
                || (editor.TotalShortfall > 0 && editor.Instance.Sites.Any(site => site.Kind == SiteKind.Station)))
            {
                // With no stations, only a sum that lies within rounding of a limit can be judged differently here.
                editor.Undo(mark);
                editor.IsProved = false;
            }
        }
    }
}
