using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>One charger's jobs in order of time, between two entries that stand for its depots. Real jobs are numbered from 1.</summary>
internal sealed class Tour
{
    private readonly Roads _roads;
    private readonly TourRefills? _refills;
    private readonly double _slack;
    private readonly bool _comesEarly;
    private Job[] _jobs = new Job[16];

    // What its refills cost; infinity where none make its battery last.
    private double _refillCost;

    public Tour(Problem problem, Charger type)
    {
        _roads = problem.Roads;
        Type = type;
        _slack = problem.RiskPolicy?.Slack ?? 0;
        _comesEarly = type.Margin > 0 || _slack > 0;
        _refills = problem.Stations is not null && double.IsFinite(type.Battery) ? new TourRefills(problem, type) : null;
        _jobs[0] = new Job { Route = Job.NoRoute, To = type.Start, End = type.Opens };
        _jobs[1] = new Job { Route = Job.NoRoute, From = type.End, Due = type.Closes, End = double.PositiveInfinity };
    }

    public Charger Type { get; }

    public int Count { get; private set; }

    public double Energy { get; set; }

    public double Distance { get; set; }

    /// <summary>What it costs beyond <see cref="Costs.Charger"/>.</summary>
    public double Cost => Count == 0 ? 0 : Type.Surcharge + (Type.Type.DistanceCost * Distance) + (IsRefilled ? _refillCost : 0);

    public ReadOnlySpan<Job> Jobs => _jobs.AsSpan(1, Count);

    /// <summary>Its calls at stations, each with the index of the escort that follows.</summary>
    public ReadOnlySpan<(int Before, int Site, double Amount)> Refills => IsRefilled ? CollectionsMarshal.AsSpan(_refills!.Kept) : [];

    private bool IsRefilled => _refills is not null && Energy > Type.Battery && double.IsFinite(_refillCost);

    public ref readonly Job this[int index] => ref _jobs[index];

    public static Refill[] Save(ReadOnlySpan<(int Before, int Site, double Amount)> refills) =>
        Array.ConvertAll(refills.ToArray(), call => new Refill { Before = call.Before, Site = call.Site, Amount = call.Amount });

    public SavedTour Save() => new(Array.ConvertAll(_jobs[1..(Count + 1)], job => job.Escort), Type.Index) { Refills = Save(Refills) };

    /// <summary>Follows a change of its jobs and totals.</summary>
    public void PlanRefills() =>
        _refillCost = _refills is null || Energy <= Type.Battery ? 0 : _refills.Plan(_jobs.AsSpan(0, Count + 2), keeps: true);

    /// <summary>Where a job belongs by its time: after all that end by then.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PlaceOf(in Job job)
    {
        Job[] jobs = _jobs;
        int place = Count > TourParameters.LongTourJobs ? Bisect(job.Due) : 1;
        while (jobs[place].End <= job.Due)
        {
            place++;
        }

        return place;
    }

    /// <summary>The place of the job for a leg that the tour is known to escort.</summary>
    public int IndexOf(int route, int leg)
    {
        int place = 1;
        while (_jobs[place].Route != route || _jobs[place].Leg != leg)
        {
            place++;
        }

        return place;
    }

    /// <summary>How much further the charger drives alone with the job at that place; infinity where time or energy forbids it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Detour(in Job job, int place)
    {
        ref Job before = ref _jobs[place - 1];
        ref Job after = ref _jobs[place];
        if (job.End > after.Due || !Connects(before, job, out double there) || !Connects(job, after, out double onward))
        {
            return double.PositiveInfinity;
        }

        double detour = there + onward - (Count == 0 ? 0 : _roads.Distance(before.To, after.From));
        bool lasts = Energy + EnergyOf(job, detour) <= Type.Battery || (_refills is not null && CanRefillFor(job, place));
        return lasts ? detour : double.PositiveInfinity;
    }

    /// <summary>Whether its battery is too low for an escort, even if that saved all the driving alone that it replaces.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsTooLowFor(in Job job) => Energy + EnergyOf(job, -job.Distance) > Type.Battery && _refills is null;

    /// <summary>The energy of an escort, and of driving so much further alone.</summary>
    public double EnergyOf(in Job job, double detour) => Type.EscortEnergy(job.Distance, job.Duration) + (Type.Consumption * detour);

    /// <summary>Whether a charger that ends one job is in time for another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Connects(in Job first, in Job second, out double distance)
    {
        Roads roads = _roads;
        distance = roads.Distance(first.To, second.From);
        double arrival = first.End + roads.Duration(first.To, second.From, distance);
        return arrival <= second.Due && distance < roads.Far && (!_comesEarly || IsEarlyEnough(first, second, arrival));
    }

    /// <summary>The sum of the squares of the drives that decide whether a charger is in time for the second job.</summary>
    public static double SquaresBetween(in Job first, in Job second, double drive)
    {
        double beforeFirst = first.Squares + (first.Duration * first.Duration);
        double others = first.Route != second.Route ? beforeFirst + second.Squares
            : first.Leg + 1 == second.Leg ? 0
            : Math.Abs(second.Squares - beforeFirst);
        return others + (drive * drive);
    }

    /// <summary>Whether a charger must be early for the second job: it is neither on its way home nor already with the vehicle.</summary>
    public static bool NeedsMargin(in Job first, in Job second) =>
        second.Route != Job.NoRoute
            && (first.Route == Job.NoRoute ? first.To != second.From : first.Route != second.Route || first.Leg + 1 != second.Leg);

    /// <summary>A job to give up because the tour breaks a rule, or 0 where it keeps them all.</summary>
    /// <param name="firstPlace">The charger is known to be in time for every job before this one.</param>
    public int FindFault(int firstPlace = 1)
    {
        for (int place = firstPlace; place <= Count + 1; place++)
        {
            if (!Connects(_jobs[place - 1], _jobs[place], out _))
            {
                return Math.Min(place, Count);
            }
        }

        return Energy > Type.Battery && !IsRefilled ? Count : 0;
    }

    /// <summary>Adds a job to the list, and leaves the totals alone.</summary>
    public void Insert(int place, in Job job)
    {
        if (Count + 3 > _jobs.Length)
        {
            Array.Resize(ref _jobs, 2 * _jobs.Length);
        }

        Count++;
        if (Count > TourParameters.LongTourJobs)
        {
            Array.Copy(_jobs, place, _jobs, place + 1, Count + 1 - place);
        }
        else
        {
            for (int index = Count + 1; index > place; index--)
            {
                _jobs[index] = _jobs[index - 1];
            }
        }

        _jobs[place] = job;
    }

    /// <summary>Takes a job off the list, and leaves the totals alone.</summary>
    public void RemoveAt(int place)
    {
        if (Count > TourParameters.LongTourJobs)
        {
            Array.Copy(_jobs, place + 1, _jobs, place, Count + 1 - place);
        }
        else
        {
            for (int index = place; index <= Count; index++)
            {
                _jobs[index] = _jobs[index + 1];
            }
        }

        Count--;
    }

    /// <summary>Adds to the totals what the job at that place accounts for, or with a sign of -1 takes it away.</summary>
    public void Account(int place, int sign)
    {
        Roads roads = _roads;
        ref Job job = ref _jobs[place];
        int before = _jobs[place - 1].To;
        int after = _jobs[place + 1].From;
        double direct = Count == 1 ? 0 : roads.Distance(before, after);
        double detour = roads.Distance(before, job.From) + roads.Distance(job.To, after) - direct;
        bool emptied = sign < 0 && Count == 1;
        Energy = emptied ? 0 : Energy + (sign * EnergyOf(job, detour));
        Distance = emptied ? 0 : Distance + (sign * (job.Distance + detour));
    }

    private bool IsEarlyEnough(in Job first, in Job second, double arrival)
    {
        double spare = second.Due - arrival;
        double squares = _slack == 0 || second.Route == Job.NoRoute ? 0 : SquaresBetween(first, second, arrival - first.End);
        return (spare >= Type.Margin || !NeedsMargin(first, second)) && spare * spare >= _slack * _slack * squares;
    }

    private bool CanRefillFor(in Job job, int place)
    {
        Insert(place, job);
        double cost = _refills!.Plan(_jobs.AsSpan(0, Count + 2), keeps: false);
        RemoveAt(place);
        return double.IsFinite(cost);
    }

    /// <summary>The first place whose job ends after the given time.</summary>
    private int Bisect(double time)
    {
        int low = 1;
        int high = Count + 1;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (_jobs[middle].End <= time)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
