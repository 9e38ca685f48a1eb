using WmcEvrp.Compact;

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
        
        // The search knows no refills, and no amount at a station that an escort would leave no room for.
        editor.IsProved = _search.Improve(WorkLimit) && editor.Tours.Routes.Problem.Stations is null;
        if (_search.Best is { } tours)
        {
            int mark = editor.Tours.Mark;
            editor.Clear();
            Charger[] types = editor.Tours.Routes.Problem.Chargers;
            if (!Array.TrueForAll(tours, tour => editor.TryAppend(editor.Tours.IdleCharger(types[tour.Type]), tour.Escorts))
                || (editor.Tours.Shortfall > 0 && editor.Tours.Routes.Problem.Stations is not null))
            {
                // With no stations, only a sum that lies within rounding of a limit can be judged differently here.
                editor.Tours.Undo(mark);
                editor.IsProved = false;
            }
        }
    }
}
