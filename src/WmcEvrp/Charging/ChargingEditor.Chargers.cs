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

    /// <summary>How many chargers this round pays for, whether or not they have work.</summary>
    public int PrepaidChargers => Tours.Prepaid;

    /// <summary>The chargers whose tours this move has changed, the earliest first. They may have time to spare.</summary>
    public ReadOnlySpan<int> ChangedChargers => Tours.Touched.Members;

    /// <summary>What the tours and the chosen departures cost, beyond the cheapest type's fixed cost for each charger.</summary>
    public double Cost => Tours.Cost;

    /// <summary>The most energy that any escort hands over in a unit of time.</summary>
    public double HighestChargeRate => _problem.HighestChargeRate;

    /// <summary>Whether a charger can well gain by escorting a leg that needs none: as a short cut, or to waive a margin.</summary>
    public bool SpareEscortsCanHelp => _spareEscortsCanHelp ??=

        // Rounded straight lines break the triangle inequality too, but by too little to be worth a ride.
        (_problem.Roads.HasMatrix || _problem.EscortsSaveEnergy || Array.Exists(_problem.Chargers, type => type.Margin > 0))
            && !_problem.MinimalMasksSuffice;

    /// <summary>A charger with no work yet, or -1 where no more may be used. Of several types, each call of a planner gets one.</summary>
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

    /// <summary>A charger of one type with no work yet, or -1 where no more may be used.</summary>
    public int IdleChargerOf(int type) => Tours.IdleCharger(ChargerType(type));

    /// <summary>A charger's type, as an index into <see cref="Instance.Chargers"/>.</summary>
    public int TypeOfCharger(int charger) => Tours[charger].Type.Index;

    /// <summary>The number of a charger's escorts.</summary>
    public int EscortCount(int charger) => Tours[charger].Count;

    /// <summary>One of a charger's escorts, in order of time.</summary>
    public Escort EscortOf(int charger, int index) =>
        (uint)index < (uint)EscortCount(charger) ? Tours[charger][index + 1].Escort : throw new ArgumentOutOfRangeException(nameof(index));

    /// <summary>The energy that a charger spends in its day.</summary>
    public double EnergySpent(int charger) => Tours[charger].Energy;

    /// <summary>What an escort would add to a charger's spending; infinity where the leg has one, or time or energy forbids it.</summary>
    public double AddedEnergy(int charger, int route, int leg) =>
        Detour(charger, route, leg) is var detour && double.IsFinite(detour) ? Tours[charger].EnergyOf(JobOf(route, leg), detour) : detour;

    /// <summary>How much further a charger would drive alone for an escort; infinity where <see cref="TryAdd"/> would refuse it.</summary>
    public double Detour(int charger, int route, int leg) => Detour(Tours[charger], JobOf(route, leg), out _);

    /// <summary>The charger with the least <see cref="Detour(int, int, int)"/> for an escort, or -1 where none fits it in.</summary>
    /// <param name="route">The route.</param>
    /// <param name="leg">The leg.</param>
    /// <param name="chargers">The chargers with work to try.</param>
    /// <param name="newType">The type of idle charger to try, or -1 for all. One is tried if it is prepaid, or no other fits.</param>
    /// <param name="detour">The detour. What an idle charger adds to the fixed costs counts as a distance too.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int BestCharger(int route, int leg, ReadOnlySpan<int> chargers, int newType, out double detour) =>
        BestCharger(JobOf(route, leg), chargers, newType, out detour);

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
    private int BestCharger(in Job job, ReadOnlySpan<int> chargers, int newType, out double detour)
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
        return (best < 0 || Tours.Used < Tours.Prepaid) && Tours.Used < Tours.Limit ? OrIdle(best, job, newType, ref detour) : best;
    }

    private int OrIdle(int best, in Job job, int newType, ref double least)
    {
        double sharedCost = Tours.Used >= Tours.Prepaid ? _problem.Costs.Charger : 0;
        foreach (Charger type in newType < 0 ? _problem.Chargers : _problem.Chargers.AsSpan(newType, 1))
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

    private Charger ChargerType(int type) =>
        (uint)type < (uint)_problem.Chargers.Length ? _problem.Chargers[type] : throw new ArgumentOutOfRangeException(nameof(type));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Detour(Tour tour, in Job job, out int place)
    {
        place = tour.PlaceOf(job);
        return !Tours.IsEscorted(job) && Tours.MayWork(tour) ? tour.Detour(job, place) : double.PositiveInfinity;
    }
}
