namespace WmcEvrp.Charging;

/// <summary>Makes room for a route that no charger has time for, by taking escorts from other routes and covering those again.</summary>
internal sealed class Ejection(TourSet tours, RouteCover cover, SearchRandom random)
{
    private const int MostEjected = 3;

    private readonly List<int> _robbed = [];

    /// <summary>Tries one ejection, and keeps it unless it raises the shortfall.</summary>
    public void Try(int route)
    {
        (int mark, double before) = (tours.Mark, tours.Shortfall);
        cover.Choice.Focus(route);
        ReadOnlySpan<int> chargers = cover.Choice.Candidates;
        if (chargers.IsEmpty || PickLeg(route) is not (>= 0 and int leg))
        {
            return;
        }

        _robbed.Clear();
        if (!Force(chargers[random.Next(chargers.Length)], Job.Of(tours.Routes, route, leg)))
        {
            tours.Undo(mark);
            return;
        }

        tours.Refresh(route);
        foreach (int robbed in _robbed)
        {
            tours.Refresh(robbed);
        }

        cover.Cover(route, isBare: false);
        foreach (int robbed in _robbed)
        {
            cover.Cover(robbed, isBare: false);
        }

        if (tours.Shortfall > before)
        {
            tours.Undo(mark);
        }
    }

    private int PickLeg(int route)
    {
        ReadOnlySpan<double> worth = cover.Appraise(route);
        (int best, double most) = (-1, 0);
        for (int leg = 0; leg < worth.Length; leg++)
        {
            double draw = worth[leg] * random.NextDouble();
            (best, most) = draw > most ? (leg, draw) : (best, most);
        }

        return best;
    }

    private bool Force(int charger, in Job job)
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
            int victim = !tour.Connects(job, tour[place], out _) ? place
                : !tour.Connects(tour[place - 1], job, out _) ? place - 1
                : 1 + random.Next(tour.Count);
            if (ejected == MostEjected || victim < 1 || victim > tour.Count)
            {
                return false;
            }

            if (!_robbed.Contains(tour[victim].Route))
            {
                _robbed.Add(tour[victim].Route);
            }

            tours.RemoveAt(charger, victim);
        }
    }
}
