namespace WmcEvrp.Compact;

/// <summary>An unchanging copy of a search's routes and tours, which may break rules. No route or tour is empty.</summary>
internal sealed record Solution(int[][] Routes, Escort[][] Tours)
{
    /// <summary>The true cost, where it keeps every rule.</summary>
    public double Cost { get; init; }

    public static Solution From(Plan plan) =>
        new([.. plan.Routes.Select(route => route.Stops.ToArray())], [.. plan.Chargers.Select(tour => tour.Escorts.ToArray())]);

    /// <summary>Closes the gaps that empty slots leave in the numbering.</summary>
    public static Solution FromSlots(int[][] routes, IEnumerable<Escort[]> tours)
    {
        int[] numbers = new int[routes.Length];
        int next = 0;
        for (int slot = 0; slot < routes.Length; slot++)
        {
            numbers[slot] = routes[slot].Length > 0 ? next++ : -1;
        }

        return new Solution(
            Array.FindAll(routes, stops => stops.Length > 0),
            [.. tours.Where(tour => tour.Length > 0).Select(tour =>
                Array.ConvertAll(tour, escort => escort with { Route = numbers[escort.Route] }))]);
    }

    public Plan ToPlan() => new()
    {
        Routes = Array.ConvertAll(Routes, stops => new VehicleRoute { Stops = stops }),
        Chargers = Array.ConvertAll(Tours, escorts => new ChargerTour { Escorts = escorts }),
    };
}
