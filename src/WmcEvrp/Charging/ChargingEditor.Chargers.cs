using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

// What a planner can learn of the chargers, and what an escort would cost them.
public sealed partial class ChargingEditor
{
    // Tours that stay empty, to ask whether a new charger could do a job.
    private Tour[]? _unused;
    private bool? _spareEscortsCanHelp;

    /// <summary>The number of charger slots.</summary>
    public int ChargerCount => Tours.Count;

    /// <summary>The number of chargers that have work.</summary>
    public int ChargersUsed => Tours.Used;

    /// <summary>How many chargers the search now pays for, whether or not they have work. Using that many adds no fixed cost.</summary>
    public int PrepaidChargers => Tours.Prepaid;

    /// <summary>The chargers whose tours this move has changed, the earliest first. They may have time to spare.</summary>
    public ReadOnlySpan<int> ChangedChargers => Tours.Touched.Members;

    /// <summary>What the tours and the chosen departures cost, beyond the cheapest type's fixed cost for each charger.</summary>
    public double TourCost => Tours.Cost;

    /// <summary>The most energy that any escort hands over in a unit of time.</summary>
    public double HighestChargeRate => _problem.HighestChargeRate;

    /// <summary>
    /// Whether it can pay a charger to escort a leg that needs no charge. The ride may be a short cut, use less energy than driving alone,
    /// or spare it the margin before its next escort.
    /// </summary>
    public bool SpareEscortsCanHelp => _spareEscortsCanHelp ??= HasReasonToRideAlong() && !_problem.MinimalMasksSuffice;

    /// <summary>A charger with no work yet, or -1 where no more may be used. Its type is drawn for each call of a planner.</summary>
    public int IdleCharger
    {
        get
        {
            Charger[] types = _problem.Chargers;
            int idle = -1;
            for (int step = 0; step < types.Length && idle < 0; step++)
            {
                idle = Tours.IdleCharger(types[(OfferedType + step) % types.Length]);
            }

            return idle;
        }
    }

    /// <summary>A charger of the given type with no work yet, or -1 where no more may be used.</summary>
    public int IdleChargerOfType(int type) => Tours.IdleCharger(ChargerType(type));

    /// <summary>A charger's type, as an index into <see cref="Instance.Chargers"/>.</summary>
    public int TypeOfCharger(int charger) => Tours[charger].Type.Index;

    /// <summary>The number of a charger's escorts.</summary>
    public int EscortCount(int charger) => Tours[charger].Count;

    /// <summary>One of a charger's escorts, in order of time.</summary>
    public Escort EscortAt(int charger, int index) =>
        (uint)index < (uint)EscortCount(charger) ? Tours[charger][index + 1].Escort : throw new ArgumentOutOfRangeException(nameof(index));

    /// <summary>The energy that a charger spends in its day.</summary>
    public double EnergySpent(int charger) => Tours[charger].Energy;

    /// <summary>What an escort would add to a charger's spending; infinity where the leg has one, or time or energy forbids it.</summary>
    public double AddedEnergy(int charger, int route, int leg)
    {
        Job job = JobOf(route, leg);
        double detour = Detour(Tours[charger], job, out _);
        return double.IsFinite(detour) ? Tours[charger].EnergyOf(job, detour) : detour;
    }

    /// <summary>
    /// The least distance that an escort would add to what one of the given chargers, or an idle one, drives alone. It is infinite where
    /// none can fit the escort in. An idle charger is tried if it is prepaid or no other fits, and its fixed cost counts as distance.
    /// </summary>
    /// <param name="route">The route.</param>
    /// <param name="leg">The leg to escort.</param>
    /// <param name="chargers">The chargers to try. Those with no work are passed over.</param>
    /// <param name="idleType">The type of idle charger to try, or -1 for every type.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LeastDetour(int route, int leg, ReadOnlySpan<int> chargers, int idleType)
    {
        BestCharger(JobOf(route, leg), chargers, idleType, out double detour);
        return detour;
    }

    /// <summary>Whether a charger of some type could escort a leg, if it had no other work.</summary>
    public bool CanBeEscorted(int route, int leg)
    {
        Job job = JobOf(route, leg);
        bool fits = false;
        foreach (Tour tour in _unused ??= Array.ConvertAll(_problem.Chargers, type => new Tour(_problem, type)))
        {
            fits |= double.IsFinite(tour.Detour(job, 1));
        }

        return fits;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int BestCharger(in Job job, ReadOnlySpan<int> chargers, int idleType, out double detour)
    {
        if (Tours.IsEscorted(job))
        {
            detour = double.PositiveInfinity;
            return -1;
        }

        bool hasNoShortCuts = !_problem.Roads.HasMatrix;
        double least = double.PositiveInfinity;
        int best = -1;
        foreach (int charger in chargers)
        {
            Tour tour = Tours[charger];
            bool isRuledOut = tour.Count == 0 || (hasNoShortCuts && tour.IsTooLowFor(job));
            double own = isRuledOut ? double.PositiveInfinity : tour.Detour(job, tour.PlaceOf(job));
            if (own < least)
            {
                least = own;
                best = charger;
            }
        }

        detour = least;
        return (best < 0 || Tours.Used < Tours.Prepaid) && Tours.Used < Tours.Limit ? OrIdle(best, job, idleType, ref detour) : best;
    }

    private int OrIdle(int best, in Job job, int idleType, ref double least)
    {
        double sharedCost = Tours.Used >= Tours.Prepaid ? _problem.Costs.Charger : 0;
        foreach (Charger type in idleType < 0 ? _problem.Chargers : _problem.Chargers.AsSpan(idleType, 1))
        {
            int idle = Tours.IdleCharger(type);
            double opening = (type.Surcharge + sharedCost) / _problem.Costs.TypicalWeight;
            double detour = idle < 0 ? double.PositiveInfinity : Tours[idle].Detour(job, 1) + opening;
            if (detour < least)
            {
                least = detour;
                best = idle;
            }
        }

        return best;
    }

    // Rounded straight lines break the triangle inequality too, but by too little to be worth a ride.
    private bool HasReasonToRideAlong() =>
        _problem.Roads.HasMatrix || _problem.EscortsSaveEnergy || Array.Exists(_problem.Chargers, type => type.Margin > 0);

    private Charger ChargerType(int type) =>
        (uint)type < (uint)_problem.Chargers.Length ? _problem.Chargers[type] : throw new ArgumentOutOfRangeException(nameof(type));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Detour(Tour tour, in Job job, out int place)
    {
        place = tour.PlaceOf(job);
        return !Tours.IsEscorted(job) && Tours.MayWork(tour) ? tour.Detour(job, place) : double.PositiveInfinity;
    }
}
