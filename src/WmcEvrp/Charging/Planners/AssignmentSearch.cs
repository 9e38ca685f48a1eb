using WmcEvrp.Compact;
using static WmcEvrp.Charging.PlannerParameters;

namespace WmcEvrp.Charging;

/// <summary>Goes through all legs in order of time, and gives each to no charger, to one in use, or to a new one of any type.</summary>
/// <remarks>
/// It is the one part of a planner that uses the editor's internals. It tries millions of partial tours on a stack of its own, and such a
/// tour need not yet reach its depot, so the editor would refuse it. For a proof it must also judge them by the search's own clock,
/// tolerances and roads, which are not public.
/// </remarks>
internal sealed class AssignmentSearch(ChargingEditor editor, MaskLister? lister)
{
    /// <summary>A need for this much more than a whole number of chargers is only a rounding error.</summary>
    private const double ChargerRounding = 1e-9;

    /// <summary>Tours must be cheaper by this share to count as cheaper.</summary>
    private const double LeastSaving = 1e-12;

    private readonly Problem _problem = editor.Tours.Routes.Problem;
    private readonly List<RouteEnergyBounds> _bounds = [];
    private readonly int[] _usedOfType = new int[editor.Tours.Routes.Problem.Chargers.Length];
    private readonly double _largestBattery = editor.Tours.Routes.Problem.Chargers.Select(type => type.Battery).DefaultIfEmpty().Max();
    private Step[] _steps = new Step[32];
    private Position[] _chargers = [];
    private int _count;
    private int _limit;
    private long _work;
    private double _bestCost;
    private bool _stopsAtFirst;

    public ChargingEditor Editor => editor;

    /// <summary>The tours that the last <see cref="Improve"/> found, if any.</summary>
    public (Escort[] Escorts, int Type)[]? Best { get; private set; }

    /// <summary>Looks for tours that cover every route and are cheaper than the editor's. It says whether the result is proved.</summary>
    public bool Improve(long workLimit)
    {
        TourSet tours = editor.Tours;
        double variableCost = 0;
        for (int charger = 0; charger < tours.Count; charger++)
        {
            variableCost += tours[charger].Cost;
        }

        double costToBeat = editor.TotalShortfall > 0 ? double.PositiveInfinity : Cost(tours.Used, variableCost);

        // With stations there is no proof: the search tries no refills, and does not see that an escort can overfill a later charge.
        return Search(workLimit, costToBeat, stopsAtFirst: false) && _problem.Stations is null
            && (_problem.MinimalMasksSuffice || !HasInstantLegsAtOnce());
    }

    /// <summary>Whether the chargers allowed might cover every route for less: it is false only where a complete search fails.</summary>
    public bool MightCover(long workLimit, double costToBeat) => !Search(workLimit, costToBeat, stopsAtFirst: true);

    private bool Search(long workLimit, double costToBeat, bool stopsAtFirst)
    {
        _work = workLimit;
        _bestCost = costToBeat;
        _stopsAtFirst = stopsAtFirst;
        _count = 0;
        Best = null;
        RouteSet routes = editor.Tours.Routes;
        double deficit = 0;
        for (int route = 0; route < routes.Count; route++)
        {
            if (_bounds.Count == route)
            {
                _bounds.Add(new RouteEnergyBounds(editor, _problem.MinimalMasksSuffice));
            }

            if (routes[route].Legs > 0 && (!_problem.MinimalMasksSuffice || routes[route].Deficit > 0))
            {
                if (_count + routes[route].Count >= MaxExactLegs)
                {
                    return false;
                }

                AddSteps(routes, route);
                _bounds[route].Load(route, lister);
                deficit += _bounds[route].Deficit(0, _bounds[route].Progress);
            }
        }

        _limit = Math.Min(editor.Tours.Limit, _count);
        _chargers = _chargers.Length < _limit ? new Position[_steps.Length] : _chargers;
        Visit(0, 0, 0, 0, deficit);
        return _work >= 0;
    }

    // A late route's clock is put back, which must not disturb the order of its own legs.
    private void AddSteps(RouteSet routes, int route)
    {
        if (_steps.Length <= _count + routes[route].Count)
        {
            Array.Resize(ref _steps, 2 * (_count + routes[route].Count));
        }

        double end = 0;
        for (int leg = 0; leg < routes[route].Legs; leg++)
        {
            ref NodeTimes times = ref routes[route].Timetable.Nodes[leg];
            double start = Math.Max(end, times.Departure);
            end = start + times.Duration;
            int place = _count;
            _count++;
            while (place > 0 && _steps[place - 1].IsAfter(start, end))
            {
                _steps[place] = _steps[place - 1];
                place--;
            }

            _steps[place] = new Step { Job = Job.Of(routes, route, leg), Start = start, End = end };
        }
    }

    // Legs of no duration at one moment could be done in several orders, of which only one is tried.
    private bool HasInstantLegsAtOnce() => _steps.Take(_count).Select(step => step.Job).Where(job => job.End <= job.Due)
        .GroupBy(job => job.End).Any(moment => moment.DistinctBy(job => job.Route).Count() > 1);

    private double Cost(int chargers, double variableCost) =>
        (_problem.Costs.Charger * Math.Max(chargers, editor.Tours.Prepaid)) + variableCost;

    private void Visit(int index, int used, double cost, double energy, double deficit)
    {
        // The chargers' batteries must hold what they have spent and all that the routes still lack.
        int byEnergy = deficit > Tolerance.Share
            ? (int)Math.Clamp(Math.Ceiling(((energy + deficit) / _largestBattery) - ChargerRounding), 1, int.MaxValue)
            : 0;
        int needed = Math.Max(used, byEnergy);
        if (needed > _limit || Cost(needed, cost) >= _bestCost * (1 - LeastSaving) || IsOutOfWork())
        {
            return;
        }

        if (index == _count)
        {
            Finish(used, cost);
            return;
        }

        ref Job job = ref _steps[index].Job;
        RouteEnergyBounds bounds = _bounds[job.Route];
        RouteProgress before = bounds.Progress;
        deficit -= bounds.Deficit(job.Leg, before);
        if (bounds.TryDrive(job.Leg, chargeRate: null, before, out RouteProgress after))
        {
            bounds.Progress = after;
            _steps[index].Charger = -1;
            Visit(index + 1, used, cost, energy, deficit + bounds.Deficit(job.Leg + 1, after));
        }

        // The choices beyond the chargers in use are the types of a new one.
        bool mayEscort = bounds.TryDrive(job.Leg, _problem.HighestChargeRate, before, out _);
        int choices = used + (used < _limit ? _problem.Chargers.Length : 0);
        for (int choice = 0; mayEscort && choice < choices && !IsOutOfWork(); choice++)
        {
            int charger = Math.Min(choice, used);
            int added = choice < used ? 0 : 1;
            Position from = choice < used ? _chargers[charger] : Position.AtStart(_problem.Chargers[choice - used]);
            Charger type = from.Type;
            if (_usedOfType[type.Index] + added > type.Available || Escort(from, index, out double alone) is not { } end
                || !bounds.TryDrive(job.Leg, type.ChargeRate, before, out after))
            {
                continue;
            }

            bounds.Progress = after;
            _steps[index].Charger = charger;
            _chargers[charger] = end;
            _usedOfType[type.Index] += added;
            double addedCost = (added * type.Surcharge) + (type.Type.DistanceCost * (alone + job.Distance));
            double rest = deficit + bounds.Deficit(job.Leg + 1, after);
            Visit(index + 1, used + added, cost + addedCost, energy + end.Energy - from.Energy, rest);
            _usedOfType[type.Index] -= added;
            _chargers[charger] = from;
        }

        bounds.Progress = before;
    }

    /// <summary>Where a charger is after a step's escort, if it is in time for it and can go on.</summary>
    private Position? Escort(in Position from, int step, out double alone)
    {
        ref Job job = ref _steps[step].Job;
        Charger type = from.Type;
        bool needsMargin = type.Margin > 0
            && Tour.NeedsMargin(from.Step < 0 ? new Job { Route = Job.NoRoute, To = from.Site } : _steps[from.Step].Job, job);
        if (EnergyOnReaching(from, job.From, job.Due - (needsMargin ? type.Margin : 0), out alone) is not { } energy)
        {
            return null;
        }

        var end = new Position(type, step, job.To, job.End, energy + type.EscortEnergy(job.Distance, job.Duration));
        bool canGoOn = _problem.MinimalMasksSuffice
            ? EnergyOnReaching(end, type.End, type.Closes, out _) is not null
            : end.Energy <= type.Battery;
        return canGoOn ? end : null;
    }

    private bool IsOutOfWork()
    {
        _work = (_work & (StepsPerStopCheck - 1)) == 0 && editor.IsStopping ? -1 : _work - 1;
        return _work < 0;
    }

    private double? EnergyOnReaching(in Position from, int to, double due, out double distance)
    {
        distance = _problem.Roads.Distance(from.Site, to);
        double arrival = from.Time + _problem.Roads.Duration(from.Site, to, distance);
        double energy = from.Energy + (from.Type.Consumption * distance);
        return arrival <= due && energy <= from.Type.Battery && distance < _problem.Roads.Far ? energy : null;
    }

    private void Finish(int used, double cost)
    {
        foreach (Position position in _chargers.AsSpan(0, used))
        {
            Charger type = position.Type;
            cost += EnergyOnReaching(position, type.End, type.Closes, out double home) is null ? double.NaN : type.Type.DistanceCost * home;
        }

        if (Cost(used, cost) < _bestCost)
        {
            _bestCost = Cost(used, cost);
            _work = _stopsAtFirst ? -1 : _work;
            Best = _stopsAtFirst ? null : [.. Enumerable.Range(0, used).Select(TourOf)];
        }
    }

    private (Escort[], int) TourOf(int charger) =>
        ([.. _steps.Take(_count).Where(step => step.Charger == charger).Select(step => step.Job.Escort)], _chargers[charger].Type.Index);

    /// <summary>A leg in its turn, and the charger that the search now gives it; -1 for none.</summary>
    private struct Step
    {
        public Job Job;
        public double Start;
        public double End;
        public int Charger;

        public readonly bool IsAfter(double start, double end) => Start > start || (Start == start && End > end);
    }

    /// <summary>A charger's last step, or -1 for none; where it is free, from when, and what it has spent.</summary>
    private readonly record struct Position(Charger Type, int Step, int Site, double Time, double Energy)
    {
        public static Position AtStart(Charger type) => new(type, -1, type.Start, type.Opens, 0);
    }
}
