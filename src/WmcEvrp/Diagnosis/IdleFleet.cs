namespace WmcEvrp.Diagnosis;

/// <summary>Takes the empty routes, except those under way, and the chargers with no escort out of a plan.</summary>
internal static class IdleFleet
{
    public static Plan WithoutIdle(this Plan plan, Instance instance)
    {
        int used = 0;
        int[] renumbered = [.. plan.Routes.Select(route => IsUsed(route) ? used++ : -1)];
        return new Plan
        {
            Routes = [.. plan.Routes.Where(IsUsed)],
            Chargers = [.. plan.Chargers.Where(tour => tour.Escorts.Count > 0).Select(Renumber)],
        };

        bool IsUsed(VehicleRoute route) => route.Stops.Count > 0 || instance.Vehicles[route.Type].Underway;

        ChargerTour Renumber(ChargerTour tour) =>
            tour with { Escorts = [.. tour.Escorts.Select(escort => escort with { Route = renumbered.ElementAtOrDefault(escort.Route) })] };
    }
}
