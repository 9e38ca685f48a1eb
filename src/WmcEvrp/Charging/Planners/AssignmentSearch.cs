using WmcEvrp.Compact;
using static WmcEvrp.Charging.PlannerParameters;

namespace WmcEvrp.Charging;

/// <summary>Goes through all legs in order of time, and gives each to no charger, to one in use, or to the next new one.</summary>
internal sealed class AssignmentSearch(ChargingEditor editor, MaskLister? lister)
{
    private readonly Problem _problem = editor.Tours.Routes.Problem;
    private readonly List<RouteEnergyBounds> _bounds = [];
    private Step[] _steps = new Step[32];
    private Position[] _chargers = [];
    private int _count;
    private int _limit;
    private long _work;
    private double _bestCost;
    private bool _stopsAtFirst;

    public ChargingEditor Editor => editor;

    /// <summary>The tours that the last <see cref="Improve"/> found, if any.</summary>
    public Escort[][]? Best { get; private set; }

    /// <summary>
    /// Looks for tours that cover every route and are cheaper than the editor's. It says whether the search was complete.
    /// </summary>
    public bool Improve(long workLimit)
    {
        double costToBeat = editor.Tours.Shortfall > 0 ? double.PositiveInfinity : Cost(editor.Tours.Used, editor.Tours.Distance);
        return Search(workLimit, costToBeat, stopsAtFirst: false) && (_problem.MinimalMasksSuffice || !HasInstantLegsAtOnce());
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
                _bounds.Add(new RouteEnergyBounds(_problem));
            }

            if (routes[route].Count > 0 && (!_problem.MinimalMasksSuffice || _problem.Deficit(routes[route].Distance) > 0))
            {
                if (_count + routes[route].Count >= MaxExactLegs)
                {
                    return false;
                }

                AddSteps(routes, route);
                _bounds[route].Load(routes[route], lister);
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
        for (int leg = 0; leg <= routes[route].Count; leg++)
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

    private double Cost(int chargers, double distance) =>
        (_problem.Charger.FixedCost * Math.Max(chargers, editor.Tours.Prepaid)) + (_problem.Charger.DistanceCost * distance);

    private void Visit(int index, int used, double distance, double energy, double deficit)
    {
        // The chargers' batteries must hold what they have spent and all that the routes still lack.
        int byEnergy =
            deficit > Tolerance.Share ? Math.Max(1, (int)Math.Ceiling(((energy + deficit) / _problem.ChargerBattery) - 1e-9)) : 0;
        int needed = Math.Max(used, byEnergy);
        if (needed > _limit || Cost(needed, distance) >= _bestCost * (1 - 1e-12) || IsOutOfWork())
        {
            return;
        }

        if (index == _count)
        {
            Finish(used, distance);
            return;
        }

        ref Job job = ref _steps[index].Job;
        RouteEnergyBounds bounds = _bounds[job.Route];
        RouteProgress before = bounds.Progress;
        deficit -= bounds.Deficit(job.Leg, before);
        if (bounds.TryDrive(job.Leg, escorted: false, before, out RouteProgress after))
        {
            bounds.Progress = after;
            _steps[index].Charger = -1;
            Visit(index + 1, used, distance, energy, deficit + bounds.Deficit(job.Leg + 1, after));
        }

        bool mayEscort = bounds.TryDrive(job.Leg, escorted: true, before, out after);
        for (int charger = 0; mayEscort && charger <= used && charger < _limit && !IsOutOfWork(); charger++)
        {
            Position from = charger < used ? _chargers[charger] : default;
            if (Drive(from, job.From, job.Due, out double alone) is not { } there)
            {
                continue;
            }

            var end = new Position(job.To, job.End, there.Energy + job.Energy);
            if (CanGoOn(end))
            {
                bounds.Progress = after;
                _steps[index].Charger = charger;
                _chargers[charger] = end;
                double rest = deficit + bounds.Deficit(job.Leg + 1, after);
                Visit(index + 1, Math.Max(used, charger + 1), distance + alone + job.Distance, energy + end.Energy - from.Energy, rest);
                _chargers[charger] = from;
            }
        }

        bounds.Progress = before;
    }

    private bool IsOutOfWork()
    {
        _work = (_work & (StepsPerStopCheck - 1)) == 0 && editor.IsStopping ? -1 : _work - 1;
        return _work < 0;
    }

    private bool CanGoOn(Position position) =>
        _problem.MinimalMasksSuffice
            ? Drive(position, 0, _problem.Latest[0], out _) is not null
            : position.Energy <= _problem.ChargerBattery;

    private Position? Drive(Position from, int to, double due, out double distance)
    {
        distance = _problem.Roads.Distance(from.Site, to);
        double arrival = from.Time + _problem.Roads.Duration(from.Site, to, distance);
        double energy = from.Energy + (_problem.Charger.Consumption * distance);
        return arrival <= due && energy <= _problem.ChargerBattery && distance < _problem.Roads.Far
            ? new Position(to, arrival, energy)
            : null;
    }

    private void Finish(int used, double distance)
    {
        foreach (Position position in _chargers.AsSpan(0, used))
        {
            distance += Drive(position, 0, _problem.Latest[0], out double home) is null ? double.NaN : home;
        }

        if (Cost(used, distance) < _bestCost)
        {
            _bestCost = Cost(used, distance);
            _work = _stopsAtFirst ? -1 : _work;
            Best = _stopsAtFirst ? null : Tours(used);
        }
    }

    private Escort[][] Tours(int used) => [.. Enumerable.Range(0, used).Select(
        charger => _steps.Take(_count).Where(step => step.Charger == charger).Select(step => step.Job.Escort).ToArray())];

    /// <summary>A leg in its turn, and the charger that the search now gives it; -1 for none.</summary>
    private struct Step
    {
        public Job Job;
        public double Start;
        public double End;
        public int Charger;

        public readonly bool IsAfter(double start, double end) => Start > start || (Start == start && End > end);
    }

    /// <summary>Where a charger is free, from when, and what it has spent.</summary>
    private readonly record struct Position(int Site, double Time, double Energy);
}
