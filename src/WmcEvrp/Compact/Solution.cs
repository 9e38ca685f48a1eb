namespace WmcEvrp.Compact;

/// <summary>An unchanging copy of a search's routes and tours, which may break rules. It holds only those in use.</summary>
internal sealed record Solution(SavedRoute[] Routes, SavedTour[] Tours)
{
    public static Solution Empty { get; } = new([], []);

    /// <summary>The true cost, where it keeps every rule.</summary>
    public double Cost { get; init; }

    /// <summary>A plan's routes and tours. Where no battery can run out, its chargers are dropped.</summary>
    public static Solution From(Plan plan, Problem problem) => new(
        [.. plan.Routes.Select(route => SavedRoute.From(route, problem))],
        problem.HasBattery ? [.. plan.Chargers.Select(SavedTour.From)] : []);

    /// <summary>Routes of the first type, with no chargers.</summary>
    public static Solution Of(IEnumerable<int[]> routes) => new([.. routes.Select(stops => new SavedRoute(stops, 0))], []);

    /// <summary>Closes the gaps that empty slots leave in the numbering.</summary>
    public static Solution FromSlots(SavedRoute?[] routes, IEnumerable<SavedTour> tours)
    {
        int[] numbers = new int[routes.Length];
        int next = 0;
        for (int slot = 0; slot < routes.Length; slot++)
        {
            numbers[slot] = routes[slot] is null ? -1 : next++;
        }

        return new Solution([.. routes.OfType<SavedRoute>()], [.. tours.Where(tour => tour.Escorts.Length > 0).Select(Renumbered)]);

        SavedTour Renumbered(SavedTour tour) =>
            tour with { Escorts = Array.ConvertAll(tour.Escorts, escort => escort with { Route = numbers[escort.Route] }) };
    }

    public Plan ToPlan(Problem problem) => new()
    {
        Routes = Array.ConvertAll(Routes, route => route.ToRoute(problem)),
        Chargers = Array.ConvertAll(Tours, tour => new ChargerTour { Escorts = tour.Escorts, Type = tour.Type, Refills = tour.Refills }),
    };
}

/// <summary>One tour of a <see cref="Solution"/>, with an index into <see cref="Problem.Chargers"/>.</summary>
internal sealed record SavedTour(Escort[] Escorts, int Type)
{
    /// <summary>Its calls at stations. A search that takes the tour up finds them afresh.</summary>
    public Refill[] Refills { get; init; } = [];

    public static SavedTour From(ChargerTour tour) => new([.. tour.Escorts], tour.Type) { Refills = [.. tour.Refills] };
}
