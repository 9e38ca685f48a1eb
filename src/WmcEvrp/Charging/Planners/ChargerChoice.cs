using WmcEvrp.Compact;
using static WmcEvrp.Charging.PlannerParameters;

namespace WmcEvrp.Charging;

/// <summary>Finds the charger that fits a job in with the least detour, among a bounded set of candidates.</summary>
internal sealed class ChargerChoice(TourSet tours, SearchRandom random)
{
    private readonly Problem _problem = tours.Routes.Problem;
    private readonly IndexSet _candidates = new(tours.Routes.Problem.MaxChargers + 1);

    public ReadOnlySpan<int> Candidates => _candidates.Members;

    /// <summary>Picks the chargers to ask about a route.</summary>
    public void SelectCandidates(int route)
    {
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
    public double Price(in Job job, out int best)
    {
        double least = double.PositiveInfinity;
        best = -1;
        foreach (int charger in _candidates.Members)
        {
            Tour tour = tours[charger];
            double detour = tour.Count > 0 ? tour.Detour(job, tour.PlaceOf(job)) : double.PositiveInfinity;
            if (detour < least)
            {
                least = detour;
                best = charger;
            }
        }

        bool isPaid = tours.Used >= tours.Prepaid;
        int idle = best < 0 || !isPaid ? tours.IdleCharger : -1;
        if (idle >= 0)
        {
            double detour = tours[idle].Detour(job, 1) + (isPaid ? _problem.Charger.FixedCost / _problem.DistanceWeight : 0);
            if (detour < least)
            {
                least = detour;
                best = idle;
            }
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

    private void ConsiderNearby(int route)
    {
        Consider(random.Next(tours.Count));
        ReadOnlySpan<int> freed = tours.Touched.Members;
        foreach (int charger in freed[Math.Max(0, freed.Length - MaxRecentCandidates)..])
        {
            Consider(charger);
        }

        ReadOnlySpan<int> stops = tours.Routes[route].Stops;
        int[] neighbours = _problem.Neighbours.Of(stops[random.Next(stops.Length)]);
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
