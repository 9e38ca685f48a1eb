using System.Runtime.CompilerServices;

namespace WmcEvrp;

/// <summary>One charger's tour, driven on day after day beside routes that are already timed. It counts its failures.</summary>
internal sealed class VariedTour
{
    private readonly ChargerType _charger;
    private readonly Job[] _jobs;
    private readonly Approach _home;
    private readonly double _origin;
    private readonly double _opens;
    private readonly double _lastEnd;
    private readonly double _mostSpent;

    public VariedTour(Instance instance, ChargerTour tour, VariedRoute[] routes)
    {
        _charger = instance.Chargers[tour.Type];
        var day = WorkingDay.Of(instance, _charger);
        _origin = instance.Sites[0].Earliest;
        _opens = day.Opens;
        _lastEnd = Tolerated.Time(instance, day.Closes);
        _mostSpent = Tolerated.Amount(_charger.Battery);
        _jobs = new Job[tour.Escorts.Count];
        MissedDays = new int[_jobs.Length];
        (int Met, int Missed) place = (day.Start, day.Start);
        var refills = new Refill?[_jobs.Length];
        foreach (Refill refill in tour.Refills)
        {
            refills[refill.Before] = refill;
        }

        for (int index = 0; index < _jobs.Length; index++)
        {
            Escort escort = tour.Escorts[index];
            VariedLeg[] legs = routes[escort.Route].Legs;
            int meeting = legs[escort.Leg].From;
            _jobs[index] = refills[index] is { } refill
                ? new Job(legs, escort.Leg, To(refill.Site), new(instance, refill.Site, refill.Amount), Between(refill.Site, meeting))
                : new Job(legs, escort.Leg, To(meeting), default, default);
            place = (legs[escort.Leg].To, meeting);
        }

        _home = To(day.End!.Value);

        Approach To(int site) => new(Between(place.Met, site), Between(place.Missed, site));

        Drive Between(int from, int to) => new(instance.Duration(from, to), _charger.Consumption * instance.Distance(from, to));
    }

    /// <summary>The days on which each escort was missed.</summary>
    public int[] MissedDays { get; }

    public int LateEnds { get; private set; }

    public int OverdrawnDays { get; private set; }

    /// <summary>Draws the day's drives, and gives each leg that it meets its gain. Its own battery does not hold it back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Escort(RandomFactors factors)
    {
        double clock = _opens;
        double spent = 0;
        bool hasMet = true;
        bool isOverdrawn = false;
        for (int index = 0; index < _jobs.Length; index++)
        {
            ref readonly Job job = ref _jobs[index];
            (hasMet ? job.Approach.AfterEscort : job.Approach.AfterMiss).Make(factors, ref clock, ref spent);
            if (job.Refill.IsAtStation)
            {
                isOverdrawn |= spent > _mostSpent;
                if (job.Refill.IsInTime(clock, out double start))
                {
                    clock = start + job.Refill.Stay;
                    spent = Math.Max(0, spent - job.Refill.Charge);
                }

                job.FromStation.Make(factors, ref clock, ref spent);
            }

            ref VariedLeg leg = ref job.Legs[job.Leg];
            hasMet = clock <= leg.Departure + Tolerance.Of(leg.Departure - _origin);
            if (hasMet)
            {
                leg.Gain = _charger.ChargeRate * leg.Duration;
                clock = leg.Departure + leg.Duration;
                spent += leg.Gain + (_charger.EscortConsumption * leg.Distance);
            }
            else
            {
                MissedDays[index]++;
            }
        }

        (hasMet ? _home.AfterEscort : _home.AfterMiss).Make(factors, ref clock, ref spent);
        LateEnds += clock > _lastEnd ? 1 : 0;
        OverdrawnDays += isOverdrawn || spent > _mostSpent ? 1 : 0;
    }

    /// <summary>A drive alone. With no road it takes for ever, and the charger misses the rest of its day.</summary>
    private readonly record struct Drive(double Duration, double Energy)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Make(RandomFactors factors, ref double clock, ref double spent)
        {
            clock += Duration > 0 ? Duration * factors.Next() : 0;
            spent += Energy;
        }
    }

    /// <summary>The drive from the end of the leg before, or from its start where the charger missed it.</summary>
    private readonly record struct Approach(Drive AfterEscort, Drive AfterMiss);

    /// <summary>An escort and the way to it. With a refill, the approach ends at the station.</summary>
    private readonly struct Job(VariedLeg[] legs, int leg, Approach approach, PlannedCall refill, Drive fromStation)
    {
        public readonly VariedLeg[] Legs = legs;
        public readonly int Leg = leg;
        public readonly Approach Approach = approach;
        public readonly PlannedCall Refill = refill;
        public readonly Drive FromStation = fromStation;
    }
}
