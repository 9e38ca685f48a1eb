namespace WmcEvrp.Charging;

/// <summary>Makes room for a route that no charger has time for, by taking escorts from other routes and covering those again.</summary>
internal sealed class Ejection(TourSet tours, ChargerChoice choice, RouteCover cover, SearchRandom random)
{
    private readonly List<int> _ejectedRoutes = [];

    /// <summary>Tries one ejection, and keeps it unless it raises the shortfall.</summary>
    public void Try(int route)
    {
        int mark = tours.Mark;
        double before = tours.Shortfall;
        choice.SelectCandidates(route);
        ReadOnlySpan<int> chargers = choice.Candidates;
        int leg = chargers.IsEmpty ? -1 : cover.DrawUsefulLeg(route);
        if (leg < 0)
        {
            return;
        }

        _ejectedRoutes.Clear();
        if (!InsertByEjecting(chargers[random.Next(chargers.Length)], Job.Of(tours.Routes, route, leg)))
        {
            tours.Undo(mark);
            return;
        }

        tours.Refresh(route);
        foreach (int ejectedRoute in _ejectedRoutes)
        {
            tours.Refresh(ejectedRoute);
        }

        cover.Cover(route, hasNoEscorts: false);
        foreach (int ejectedRoute in _ejectedRoutes)
        {
            cover.Cover(ejectedRoute, hasNoEscorts: false);
        }

        if (tours.Shortfall > before)
        {
            tours.Undo(mark);
        }
    }

    private bool InsertByEjecting(int charger, in Job job)
    {
        Tour tour = tours[charger];
        for (int ejected = 0; ; ejected++)
        {
            int place = tour.PlaceOf(job);
            if (double.IsFinite(tour.Detour(job, place)))
            {
                tours.Add(charger, place, job);
                return tour.FindFault() == 0;
            }

            // A job that stands in the way, or, where only energy is lacking, any job.
            int blocking = !tour.Connects(job, tour[place], out _) ? place
                : !tour.Connects(tour[place - 1], job, out _) ? place - 1
                : 1 + random.Next(tour.Count);
            if (ejected == PlannerParameters.MaxEjected || blocking < 1 || blocking > tour.Count)
            {
                return false;
            }

            if (!_ejectedRoutes.Contains(tour[blocking].Route))
            {
                _ejectedRoutes.Add(tour[blocking].Route);
            }

            tours.RemoveAt(charger, blocking);
        }
    }
}
