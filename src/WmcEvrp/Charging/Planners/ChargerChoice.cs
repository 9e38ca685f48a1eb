using System.Runtime.CompilerServices;
using WmcEvrp.Compact;
using static WmcEvrp.Charging.PlannerParameters;

namespace WmcEvrp.Charging;

/// <summary>Finds the charger that fits a job in with the least detour, among a bounded set of candidates.</summary>
internal sealed class ChargerChoice(TourSet tours, SearchRandom random)
{
    private readonly Problem _problem = tours.Routes.Problem;
    private readonly IndexSet _candidates = new(tours.Routes.Problem.ChargerSlots);
    private readonly bool _hasNoShortCuts = !tours.Routes.Problem.Roads.HasMatrix;

    // The types of which a new charger may be brought in.
    private ArraySegment<Charger> _newTypes = tours.Routes.Problem.Chargers;

    public ReadOnlySpan<int> Candidates => _candidates.Members;

    /// <summary>Picks the chargers to ask about a route.</summary>
    public void SelectCandidates(int route)
    {
        // The type that is cheapest for one job may be too small or too slow for the next.
        int types = _problem.Chargers.Length;
        bool hasOneType = types > 1 && random.Next(2) == 0;
        _newTypes = hasOneType ? new ArraySegment<Charger>(_problem.Chargers, random.Next(types), 1) : _problem.Chargers;
        _candidates.Clear();
        if (tours.Count <= MaxCandidates)
        {
            for (int charger = 0; charger < tours.Count; charger++)
            {
                Consider(charger);
            }
        }
        else
        {
            ConsiderNearby(route);
        }
    }

    /// <summary>Drops the candidates with the least energy left, so that they do not pile up along a long route.</summary>
    public void TrimCandidates()
    {
        while (_candidates.Count > MaxCandidates)
        {
            int emptiest = Candidates[0];
            foreach (int charger in Candidates)
            {
                emptiest = tours[charger].Energy > tours[emptiest].Energy ? charger : emptiest;
            }

            _candidates.Remove(emptiest);
        }
    }

    /// <summary>The price of the job for the best charger, in distance and above 0; infinity where none fits it in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Price(in Job job, out int best)
    {
        double least = double.PositiveInfinity;
        best = -1;
        foreach (int charger in _candidates.Members)
        {
            Tour tour = tours[charger];
            bool isRuledOut = tour.Count == 0 || (_hasNoShortCuts && tour.IsTooLowFor(job));
            double detour = isRuledOut ? double.PositiveInfinity : tour.Detour(job, tour.PlaceOf(job));
            if (detour < least)
            {
                least = detour;
                best = charger;
            }
        }

        bool isPaid = tours.Used >= tours.Prepaid;
        if ((best < 0 || !isPaid) && tours.Used < tours.Limit)
        {
            TryNewChargers(job, isPaid, ref least, ref best);
        }

        return (EscortWeight * job.Distance) + Problem.Above(least) + (MinPrice * _problem.Roads.TypicalDistance);
    }

    /// <summary>Gives a leg to the best charger, if one fits it in. <see cref="TourSet.Refresh"/> must follow.</summary>
    public bool TryEscort(int route, int leg)
    {
        Job job = Job.Of(tours.Routes, route, leg);
        Price(job, out int charger);
        if (charger >= 0)
        {
            tours.Add(charger, tours[charger].PlaceOf(job), job);
            _candidates.Add(charger);
        }

        return charger >= 0;
    }

    private void TryNewChargers(in Job job, bool isPaid, ref double least, ref int best)
    {
        foreach (Charger type in _newTypes)
        {
            int idle = tours.IdleCharger(type);
            double fixedCost = type.Surcharge + (isPaid ? _problem.Costs.Charger : 0);
            double detour = idle < 0 ? double.PositiveInfinity : tours[idle].Detour(job, 1) + (fixedCost / _problem.Costs.TypicalWeight);
            if (detour < least)
            {
                least = detour;
                best = idle;
            }
        }
    }

    private void ConsiderNearby(int route)
    {
        Consider(random.Next(tours.Count));
        ReadOnlySpan<int> freed = tours.Touched.Members;
        foreach (int charger in freed[Math.Max(0, freed.Length - MaxRecentCandidates)..])
        {
            Consider(charger);
        }

        RouteState state = tours.Routes[route];
        int[] neighbours = _problem.Neighbours.Of(state.Count > 0 ? state.Stops[random.Next(state.Count)] : state.Vehicle.Start);
        for (int index = 0; index < neighbours.Length && _candidates.Count < MaxCandidates; index += NeighbourStride)
        {
            int near = tours.Routes.RouteOf[neighbours[index]];

            // Few of a long route's chargers come near this one, and there can be thousands.
            if (near < 0 || tours.IsLong(near))
            {
                continue;
            }

            foreach (int escort in tours.EscortsOf(near).AsSpan(0, tours.Routes[near].Count + 1))
            {
                if (escort > 0)
                {
                    Consider(escort - 1);
                }
            }
        }
    }

    private void Consider(int charger)
    {
        if (tours[charger].Count > 0)
        {
            _candidates.Add(charger);
        }
    }
}
