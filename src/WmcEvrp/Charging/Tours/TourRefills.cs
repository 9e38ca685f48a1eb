using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>
/// Finds where a charger refills on a tour that its battery does not last. The jobs' times are fixed, so each gap allows a known amount
/// at each station. Labels that take all they can choose the stations, and the amounts are then cut to what is needed.
/// </summary>
internal sealed class TourRefills(Problem problem, Charger type)
{
    private readonly Roads _roads = problem.Roads;
    private readonly Stations _stations = problem.Stations!;
    private readonly List<Call> _calls = [];
    private readonly List<Call> _way = [];
    private readonly List<double> _amounts = [];
    private readonly List<(int Before, int Site, double Amount)> _best = [];
    private List<Label> _labels = [];
    private List<Label> _next = [];

    /// <summary>The refills that the last <see cref="Plan"/> kept.</summary>
    public List<(int Before, int Site, double Amount)> Kept => _best;

    /// <summary>What the cheapest refills cost, in detours and energy; infinity where none are enough.</summary>
    /// <param name="jobs">The tour, with the two entries for its depots.</param>
    /// <param name="keeps">Whether the refills become <see cref="Kept"/>.</param>
    public double Plan(ReadOnlySpan<Job> jobs, bool keeps)
    {
        _calls.Clear();
        _labels.Clear();
        _labels.Add(new Label(0, 0, 0, -1));
        for (int place = 1; place < jobs.Length && _labels.Count > 0; place++)
        {
            Cross(jobs[place - 1], jobs[place], place);
        }

        double least = double.PositiveInfinity;
        foreach (Label label in _labels)
        {
            double cost = Settle(label);
            if (cost < least && keeps)
            {
                KeepWay();
            }

            least = Math.Min(least, cost);
        }

        return least;
    }

    private void Cross(in Job before, in Job job, int place)
    {
        double straight = _roads.Distance(before.To, job.From);
        double escorting = type.EscortEnergy(job.Distance, job.Duration);
        _next.Clear();
        foreach (Label label in _labels)
        {
            double energy = (type.Consumption * straight) + escorting;
            Offer(label with { Spent = label.Spent + energy, Energy = label.Energy + energy });
        }

        foreach (int station in job.Route == Job.NoRoute ? [] : _stations.Sites)
        {
            double most = MostAt(station, before, job);
            double there = _roads.Distance(before.To, station);
            double onward = _roads.Distance(station, job.From);
            for (int index = 0; most > 0 && index < _labels.Count; index++)
            {
                Label label = _labels[index];
                double spent = label.Spent + (type.Consumption * there);
                double amount = Math.Min(most, spent);
                double detourCost = type.Type.DistanceCost * (there + onward - straight);
                double rest = (type.Consumption * onward) + escorting;
                double reached = label.Energy + (type.Consumption * there);
                double cost = label.Cost + detourCost + (_stations.Prices[station] * amount) + TieBreak(there + onward);
                if (spent <= type.Battery && Offer(new Label(cost, spent - amount + rest, reached + rest, _calls.Count)))
                {
                    _calls.Add(new Call(place - 1, station, most, reached, detourCost, label.Call));
                }
            }
        }

        (_labels, _next) = (_next, _labels);
    }

    /// <summary>Where refills are free, fewer and nearer ones are still better.</summary>
    private double TieBreak(double distance) => Tolerance.Share * problem.Costs.TypicalWeight * (problem.Roads.TypicalDistance + distance);

    /// <summary>The most that a station can give between two jobs; not above 0 where there is no time or no road.</summary>
    private double MostAt(int station, in Job before, in Job job)
    {
        double arrival = before.End + _roads.Duration(before.To, station);
        double start = Math.Max(arrival, problem.Windows.At(station, arrival).Opens);
        double onward = _roads.Duration(station, job.From);
        double slack = problem.RiskPolicy?.Slack * Math.Sqrt(Tour.SquaresBetween(before, job, arrival - before.End + onward)) ?? 0;
        double spare = job.Due - Math.Max(type.Margin, slack) - onward - start - problem.Service[station];
        bool hasRoads = _roads.Distance(before.To, station) < _roads.Far && _roads.Distance(station, job.From) < _roads.Far;
        return hasRoads && arrival <= problem.Windows.Deadlines[station] ? spare * _stations.Rates[station] : 0;
    }

    /// <summary>Adds a label unless another is as cheap and as full. Of too many, the second fullest goes.</summary>
    private bool Offer(in Label label)
    {
        bool isBeaten = label.Spent > type.Battery;
        for (int index = _next.Count - 1; index >= 0 && !isBeaten; index--)
        {
            isBeaten = _next[index].Cost <= label.Cost && _next[index].Spent <= label.Spent;
            if (!isBeaten && label.Cost <= _next[index].Cost && label.Spent <= _next[index].Spent)
            {
                _next.RemoveAt(index);
            }
        }

        if (isBeaten)
        {
            return false;
        }

        int place = 0;
        while (place < _next.Count && _next[place].Cost < label.Cost)
        {
            place++;
        }

        _next.Insert(place, label);
        if (_next.Count > StationParameters.MostRefillLabels)
        {
            _next.RemoveAt(_next.Count - 2);
        }

        return true;
    }

    /// <summary>Works out a finished label's amounts and cost. What it lacks at each call comes from the cheapest one before.</summary>
    private double Settle(in Label label)
    {
        _way.Clear();
        _amounts.Clear();
        double cost = 0;
        for (int call = label.Call; call >= 0; call = _calls[call].Previous)
        {
            _way.Insert(0, _calls[call]);
            _amounts.Add(0);
            cost += _calls[call].DetourCost;
        }

        double taken = 0;
        for (int next = 1; next <= _way.Count; next++)
        {
            double needed = (next < _way.Count ? _way[next].Energy : label.Energy) - type.Type.Battery!.Value;
            for (int tries = 0; tries < next && taken < needed && Cheapest(next, taken, out double room) is >= 0 and int call; tries++)
            {
                double amount = Math.Min(room, needed - taken);
                _amounts[call] += amount;
                taken += amount;
                cost += amount * _stations.Prices[_way[call].Site];
            }
        }

        return cost;
    }

    /// <summary>The cheapest of the first calls that can give more, and how much its time and the battery allow.</summary>
    private int Cheapest(int count, double taken, out double room)
    {
        int cheapest = -1;
        double fits = double.PositiveInfinity;
        room = 0;
        for (int call = count - 1; call >= 0; call--)
        {
            fits = Math.Min(fits, _way[call].Energy - taken);
            taken -= _amounts[call];
            double more = Math.Min(fits, _way[call].Most - _amounts[call]);
            if (more > 1e-12 * type.Battery && (cheapest < 0 || _stations.Prices[_way[call].Site] < _stations.Prices[_way[cheapest].Site]))
            {
                cheapest = call;
                room = more;
            }
        }

        return cheapest;
    }

    private void KeepWay()
    {
        _best.Clear();
        for (int call = 0; call < _way.Count; call++)
        {
            _best.Add((_way[call].Before, _way[call].Site, _amounts[call]));
        }
    }

    /// <summary>A way so far: its cost, how far below full it is at best, all the energy that it has used, and its last call.</summary>
    private readonly record struct Label(double Cost, double Spent, double Energy, int Call);

    /// <summary>A call before an escort: the most that there is time for, and the energy used in all on arrival.</summary>
    private readonly record struct Call(int Before, int Site, double Most, double Energy, double DetourCost, int Previous);
}
