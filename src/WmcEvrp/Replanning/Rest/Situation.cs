namespace WmcEvrp.Replanning;

/// <summary>A day at one moment: where everyone is, what is served, and the changes, which it has checked.</summary>
internal sealed class Situation
{
    /// <summary>The plan must have passed the checker, and have its schedule.</summary>
    /// <exception cref="InputException">A change is not valid.</exception>
    public Situation(Instance instance, Plan plan, double now, DayChanges changes)
    {
        ChangeValidator.RequireParts(changes);
        Day = ExtendedInstance.Of(instance, changes);
        OldSites = instance.Sites.Count;
        Now = now;
        IsInterchangeable = changes.Interchangeable;
        double?[] batteries = [.. plan.Routes.Select(route => instance.Vehicles[route.Type].Battery)];
        Vehicles = Array.ConvertAll(
            ChangeValidator.ByDriver("vehicles", "route", changes.Vehicles, batteries),
            change => new VehicleProgress(instance, plan, change, now));
        ChangeValidator.RequireNotEnded(changes, Vehicles);
        batteries = [.. plan.Chargers.Select(tour => instance.Chargers[tour.Type].Battery)];
        Chargers = Array.ConvertAll(
            ChangeValidator.ByDriver("chargers", "charger", changes.Chargers, batteries),
            change => new ChargerProgress(instance, plan, change, Vehicles, now));

        IsServed = new bool[Day.Sites.Count];
        DriverOf = new VehicleProgress?[Day.Sites.Count];
        foreach (VehicleProgress vehicle in Vehicles)
        {
            for (int leg = 0; leg < vehicle.Day.Visits.Count; leg++)
            {
                int site = vehicle.Day.Visits[leg].Site;
                IsServed[site] = Day.IsStop(site) && leg < vehicle.LegsDone;
                DriverOf[site] = Day.IsStop(site) ? vehicle : null;
            }
        }

        IsCancelled = ChangeValidator.Cancelled(Day, OldSites, changes.Cancelled, IsServed);
    }

    /// <summary>The whole day's instance, with the new stops and shipments behind its own.</summary>
    public Instance Day { get; }

    /// <summary>The number of sites before the new stops.</summary>
    public int OldSites { get; }

    public double Now { get; }

    public bool IsInterchangeable { get; }

    public VehicleProgress[] Vehicles { get; }

    public ChargerProgress[] Chargers { get; }

    public bool[] IsServed { get; }

    public bool[] IsCancelled { get; }

    /// <summary>The vehicle that the old plan gives each stop, if any.</summary>
    public VehicleProgress?[] DriverOf { get; }

    /// <summary>Whether a site is a stop that is still to be served, or left out.</summary>
    public bool IsOpen(int site) => Day.IsStop(site) && !IsServed[site] && !IsCancelled[site];
}
