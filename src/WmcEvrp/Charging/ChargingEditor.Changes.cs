namespace WmcEvrp.Charging;

// The changes that a planner can make, each of which leaves the tours within every rule.
public sealed partial class ChargingEditor
{
    // What the search did before it called the planner is not the planner's to undo.
    private int _firstMark;

    /// <summary>A point for <see cref="Undo"/> to return to. It is good until the planner returns, or undoes to an earlier one.</summary>
    public int Mark => Settled.Mark;

    /// <summary>Takes back every change since a <see cref="Mark"/>, in time that follows their number.</summary>
    public void Undo(int mark) =>
        Settled.Undo(mark >= _firstMark && mark <= Tours.Mark ? mark : throw new ArgumentOutOfRangeException(nameof(mark)));

    /// <summary>Adds an escort at its place in the charger's day, if it fits.</summary>
    public bool TryAdd(int charger, int route, int leg)
    {
        Job job = JobOf(route, leg);
        if (double.IsInfinity(Detour(Tours[charger], job, out int place)))
        {
            return false;
        }

        Add(charger, place, job);
        return true;
    }

    /// <summary>Gives an escort to the charger that has the <see cref="LeastDetour"/> for it.</summary>
    /// <returns>That charger, or -1 where none can fit the escort in.</returns>
    public int AddWithLeastDetour(int route, int leg, ReadOnlySpan<int> chargers, int idleType)
    {
        Job job = JobOf(route, leg);
        int charger = BestCharger(job, chargers, idleType, out _);
        if (charger >= 0)
        {
            Add(charger, Tours[charger].PlaceOf(job), job);
        }

        return charger;
    }

    /// <summary>Adds several escorts to the end of a charger's day, all or none. Together they may fit where one alone does not.</summary>
    public bool TryAppend(int charger, ReadOnlySpan<Escort> escorts)
    {
        int mark = Mark;
        Tour tour = Tours[charger];
        bool fits = Tours.MayWork(tour);
        foreach (Escort escort in escorts)
        {
            Job job = JobOf(escort.Route, escort.Leg);
            fits &= Tours.EscortsOf(escort.Route)[escort.Leg] == 0;
            if (fits)
            {
                Tours.Add(charger, tour.Count + 1, job);
                Tours.RefreshOrDefer(escort.Route);
            }
        }

        Tours.RefreshDeferred();
        if (fits && tour.FindFault() == 0)
        {
            return true;
        }

        Tours.Undo(mark);
        return false;
    }

    /// <summary>
    /// Adds an escort by removing the charger's others that stand in its way, or random ones where only energy is lacking. It changes
    /// nothing if that would take more than <paramref name="ejected"/> holds.
    /// </summary>
    /// <returns>How many it removed and wrote to <paramref name="ejected"/>, or -1 where it failed.</returns>
    public int AddByEjecting(int charger, int route, int leg, Span<Escort> ejected)
    {
        int mark = Mark;
        Job job = JobOf(route, leg);
        int count = Tours.EscortsOf(route)[leg] == 0 && Tours.MayWork(Tours[charger]) ? Eject(charger, job, ejected) : -1;
        if (count < 0)
        {
            Tours.Undo(mark);
            return -1;
        }

        Tours.Refresh(route);
        foreach (Escort escort in ejected[..count])
        {
            Tours.Refresh(escort.Route);
        }

        return count;
    }

    /// <summary>Removes a leg's escort, if it has one, and any other that the charger could only do by way of it.</summary>
    public void Remove(int route, int leg) => Remove(route, leg, leg);

    /// <summary>Removes the escorts of a run of legs, and any others that their chargers could only do by way of them.</summary>
    public void Remove(int route, int firstLeg, int lastLeg) => Settled.Drop(route, Checked(route, firstLeg), Checked(route, lastLeg));

    /// <summary>Removes every escort of one route, and any others that their chargers could only do by way of them.</summary>
    public void ClearRoute(int route) => Settled.Drop(State(route).Slot);

    /// <summary>Removes every escort of one charger.</summary>
    public void ClearCharger(int charger)
    {
        Tour tour = Settled[charger];
        while (tour.Count > 0)
        {
            int route = tour[tour.Count].Route;
            Tours.RemoveAt(charger, tour.Count);
            Tours.RefreshOrDefer(route);
        }

        Tours.RefreshDeferred();
    }

    /// <summary>Removes every escort of every route.</summary>
    public void Clear()
    {
        for (int charger = 0; charger < Settled.Count; charger++)
        {
            while (Tours[charger].Count > 0)
            {
                Tours.RemoveAt(charger, Tours[charger].Count);
            }
        }

        for (int route = 0; route < RouteCount; route++)
        {
            Tours.Refresh(route);
        }
    }

    private void Add(int charger, int place, in Job job)
    {
        (job.Route == _unsettled ? Tours : Settled).Add(charger, place, job);
        _unsettled = job.Route;
        if (!_isPlanning)
        {
            Settle();
        }
    }

    private int Eject(int charger, in Job job, Span<Escort> ejected)
    {
        Tour tour = Tours[charger];
        for (int count = 0; ; count++)
        {
            int place = tour.PlaceOf(job);
            if (double.IsFinite(tour.Detour(job, place)))
            {
                Tours.Add(charger, place, job);
                return tour.FindFault() == 0 ? count : -1;
            }

            int blocking = !tour.Connects(job, tour[place], out _) ? place
                : !tour.Connects(tour[place - 1], job, out _) ? place - 1
                : 1 + Random.Next(tour.Count);
            if (count == ejected.Length || blocking < 1 || blocking > tour.Count)
            {
                return -1;
            }

            ejected[count] = tour[blocking].Escort;
            Tours.RemoveAt(charger, blocking);
        }
    }
}
