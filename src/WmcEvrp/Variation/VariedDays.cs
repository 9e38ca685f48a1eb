namespace WmcEvrp;

/// <summary>Plays a plan on days that vary. It validates nothing, and allocates nothing once it is built.</summary>
internal sealed class VariedDays
{
    private readonly RandomFactors _factors;

    /// <summary>The plan must have passed the checker, and have its <see cref="Plan.Schedule"/>.</summary>
    public VariedDays(Instance instance, Plan plan, double spread, int seed)
    {
        _factors = new RandomFactors(spread, seed);
        IReadOnlyList<VehicleType> vehicles = instance.Vehicles;
        Routes = new VariedRoute[plan.Routes.Count];
        for (int route = 0; route < Routes.Length; route++)
        {
            Routes[route] = new VariedRoute(instance, vehicles[plan.Routes[route].Type], plan.Schedule!.Routes[route]);
        }

        Tours = new VariedTour[plan.Chargers.Count];
        for (int tour = 0; tour < Tours.Length; tour++)
        {
            Tours[tour] = new VariedTour(instance, plan.Chargers[tour], Routes);
        }
    }

    /// <summary>Each route with its counts, in the plan's order.</summary>
    public VariedRoute[] Routes { get; }

    /// <summary>Each tour with its counts, in the plan's order.</summary>
    public VariedTour[] Tours { get; }

    /// <summary>The days played so far.</summary>
    public int Days { get; private set; }

    public int StrandedDays { get; private set; }

    /// <summary>
    /// Plays until there have been that many days in all, or more than <paramref name="mostStranded"/> have stranded. A later call goes on
    /// with new days.
    /// </summary>
    public VariedDays Play(int days, int mostStranded = int.MaxValue, CancellationToken cancellationToken = default)
    {
        while (Days < days && StrandedDays <= mostStranded)
        {
            cancellationToken.ThrowIfCancellationRequested();
            StrandedDays += Strands() ? 1 : 0;
            Days++;
        }

        return this;
    }

    private bool Strands()
    {
        foreach (VariedRoute route in Routes)
        {
            route.Drive(_factors);
        }

        foreach (VariedTour tour in Tours)
        {
            tour.Escort(_factors);
        }

        bool strands = false;
        foreach (VariedRoute route in Routes)
        {
            strands |= route.Strands(_factors);
        }

        return strands;
    }
}
