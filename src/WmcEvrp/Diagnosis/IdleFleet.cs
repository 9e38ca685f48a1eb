namespace WmcEvrp.Diagnosis;

/// <summary>Takes the empty routes and the chargers with no escort out of a plan.</summary>
internal static class IdleFleet
{
    public static Plan WithoutIdle(this Plan plan)
    {
        int used = 0;
        int[] renumbered = [.. plan.Routes.Select(route => route.Stops.Count > 0 ? used++ : -1)];
        return new Plan
        {
            Routes = [.. plan.Routes.Where(route => route.Stops.Count > 0)],
            Chargers = [.. plan.Chargers.Where(tour => tour.Escorts.Count > 0).Select(Renumber)],
        };

        ChargerTour Renumber(ChargerTour tour) =>
            new() { Escorts = [.. tour.Escorts.Select(escort => escort with { Route = renumbered.ElementAtOrDefault(escort.Route) })] };
    }
}
