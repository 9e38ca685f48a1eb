using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>Goes through all legs in order of time, and gives each to no charger, to one in use, or to the next new one.</summary>
internal sealed class AssignmentSearch
{
    // Each leg is a level of recursion.
    private const int MostLegs = 1500;

    private readonly ChargingEditor _editor;
    private readonly Problem _problem;
    private readonly Job[] _jobs;
    private readonly RouteNeeds[] _needs;
    private readonly int[] _chargerOf;
    private readonly Position[] _chargers;
    private long _work;
    private double _bestCost;

    public AssignmentSearch(ChargingEditor editor, MaskLister lister, long workLimit)
    {
        (_editor, _problem, _work) = (editor, editor.Tours.Routes.Problem, workLimit);
        RouteSet routes = editor.Tours.Routes;
        int[] involved = [.. Enumerable.Range(0, routes.Count).Where(
            route => routes[route].Count > 0 && (!_problem.MinimalMasksSuffice || _problem.Deficit(routes[route].Distance) > 0))];

        // A late route's clock is put back, which must not disturb the order of its own legs.
        _jobs = [.. involved.SelectMany(route => InOrder(route).Select((time, leg) => (Time: time, Job: Job.Of(routes, route, leg))))
            .OrderBy(entry => entry.Time).Select(entry => entry.Job)];
        _needs = new RouteNeeds[routes.Count];
        foreach (int route in _jobs.Length <= MostLegs ? involved : [])
        {
            _needs[route] = new RouteNeeds(_problem, routes[route], lister);
        }

        _chargerOf = new int[_jobs.Length];
        _chargers = new Position[Math.Min(editor.Tours.Limit, _jobs.Length)];
        _bestCost = editor.Tours.Shortfall > 0 ? double.PositiveInfinity : Cost(editor.Tours.Used, editor.Tours.Distance);

        IEnumerable<(double Start, double End)> InOrder(int route)
        {
            (double Start, double End) time = default;
            foreach (NodeTimes leg in routes[route].Timetable.Nodes.Take(routes[route].Count + 1))
            {
                double start = Math.Max(time.End, leg.Departure);
                yield return time = (start, start + leg.Duration);
            }
        }
    }

    /// <summary>Tours that cover every route and are cheaper than the editor's, if any were found.</summary>
    public Escort[][]? Best { get; private set; }

    /// <summary>Searches, and says whether the search was complete.</summary>
    public bool Run()
    {
        if (_jobs.Length > MostLegs)
        {
            return false;
        }

        Visit(0, 0, 0, 0, _needs.Sum(needs => needs?.Lack(0, needs.Progress) ?? 0));
        return _work >= 0 && (_problem.MinimalMasksSuffice || !HasInstantLegsAtOnce());
    }

    // Legs of no duration at one moment could be done in several orders, of which only one is tried.
    private bool HasInstantLegsAtOnce() =>
        _jobs.Where(job => job.End <= job.Due).GroupBy(job => job.End).Any(moment => moment.DistinctBy(job => job.Route).Count() > 1);

    private double Cost(int chargers, double distance) =>
        (_problem.Charger.FixedCost * Math.Max(chargers, _editor.Tours.Prepaid)) + (_problem.Charger.DistanceCost * distance);

    private void Visit(int index, int used, double distance, double energy, double lack)
    {
        // The chargers' batteries must hold what they have spent and all that the routes still lack.
        int needed =
            Math.Max(used, lack > Tolerance.Share ? Math.Max(1, (int)Math.Ceiling(((energy + lack) / _problem.ChargerBattery) - 1e-9)) : 0);
        if (needed > _chargers.Length || Cost(needed, distance) >= _bestCost * (1 - 1e-12) || IsOutOfWork())
        {
            return;
        }

        if (index == _jobs.Length)
        {
            Finish(used, distance);
            return;
        }

        ref Job job = ref _jobs[index];
        RouteNeeds needs = _needs[job.Route];
        RouteProgress before = needs.Progress;
        lack -= needs.Lack(job.Leg, before);
        if (needs.TryDrive(job.Leg, escorted: false, before, out RouteProgress after))
        {
            (needs.Progress, _chargerOf[index]) = (after, -1);
            Visit(index + 1, used, distance, energy, lack + needs.Lack(job.Leg + 1, after));
        }

        bool mayEscort = needs.TryDrive(job.Leg, escorted: true, before, out after);
        for (int charger = 0; mayEscort && charger <= used && charger < _chargers.Length && !IsOutOfWork(); charger++)
        {
            Position from = charger < used ? _chargers[charger] : default;
            if (Drive(from, job.From, job.Due, out double alone) is { } there
                && new Position(job.To, job.End, there.Energy + job.Energy) is var end && CanGoOn(end))
            {
                (needs.Progress, _chargerOf[index], _chargers[charger]) = (after, charger, end);
                double rest = lack + needs.Lack(job.Leg + 1, after);
                Visit(index + 1, Math.Max(used, charger + 1), distance + alone + job.Distance, energy + end.Energy - from.Energy, rest);
                _chargers[charger] = from;
            }
        }

        needs.Progress = before;
    }

    private bool IsOutOfWork()
    {
        _work = (_work & 0xFFFF) == 0 && _editor.IsStopping ? -1 : _work - 1;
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
            Best = [.. Enumerable.Range(0, used).Select(charger =>
                _jobs.Where((_, index) => _chargerOf[index] == charger).Select(job => job.Escort).ToArray())];
        }
    }

    /// <summary>Where a charger is free, from when, and what it has spent.</summary>
    private readonly record struct Position(int Site, double Time, double Energy);
}
