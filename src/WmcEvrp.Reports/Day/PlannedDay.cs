using WmcEvrp.Json;

namespace WmcEvrp.Reports.Day;

/// <summary>A checked plan, with vehicles and chargers in the one shape that every output shows.</summary>
internal sealed class PlannedDay
{
    public PlannedDay(Instance instance, Plan plan)
    {
        ArgumentNullException.ThrowIfNull(instance);
        ArgumentNullException.ThrowIfNull(plan);
        if (!plan.IsFeasible && plan.Routes.Count == 0)
        {
            throw new InputException("plan", $"there are no routes to show; the status is {Words.Of(plan.Status)}");
        }

        (Instance, Plan) = (instance, PlanChecker.Complete(instance, plan));
        Drivers = [.. Schedule.Routes.Select(Vehicle), .. Schedule.Chargers.Select(Charger)];
    }

    public Instance Instance { get; }

    public Plan Plan { get; }

    public Schedule Schedule => Plan.Schedule!;

    /// <summary>The vehicles, and then the chargers.</summary>
    public IReadOnlyList<Driver> Drivers { get; }

    public string Title => Shown(Instance.Name, "Plan");

    public string Description => Shown(Instance.Description, "");

    public double Starts => Instance.Sites[0].Earliest;

    /// <summary>When the last driver is home.</summary>
    public double Ends => Drivers.Select(driver => driver.Drives[^1].Arrives).Append(Starts).Max();

    /// <summary>The site's name on one line, or its number where it has none.</summary>
    public string NameOf(int site) => Shown(Instance.Sites[site].Name, site == 0 ? "Depot" : $"Site {site}");

    private static string Shown(string? text, string fallback)
    {
        string line = PlainText.Line(text ?? "");
        return string.IsNullOrWhiteSpace(line) ? fallback : line;
    }

    /// <summary>The checker's tolerance lets a battery end a hair below 0, which shows as 0.</summary>
    private static double? Level(double? energy) => energy < 0 ? 0 : energy;

    private Driver Vehicle(RouteSchedule route, int number)
    {
        var drives = new Drive[route.Visits.Count];
        for (int leg = 0; leg < drives.Length; leg++)
        {
            Visit visit = route.Visits[leg];
            (int from, double leaves) = leg == 0 ? (0, Starts) : (route.Visits[leg - 1].Site, route.Visits[leg - 1].Departure);
            double gain = visit.Charger is null ? 0 : Instance.Charger!.ChargeRate * Instance.Duration(from, visit.Site);
            drives[leg] = new Drive(from, visit.Site, leaves, visit.Arrival, visit.Distance)
            {
                Leg = leg,
                Partner = Schedule.Routes.Count + visit.Charger,
                Battery = Level(visit.Battery),
                Change = gain - (Instance.Vehicle.Consumption * visit.Distance),
                Delivery = visit.Site == 0 ? null : new Delivery(visit.Start, visit.Departure, Instance.Sites[visit.Site].Demand),
            };
        }

        return new Driver(IsCharger: false, number, Instance.Vehicle.Battery, drives);
    }

    private Driver Charger(ChargerSchedule tour, int number)
    {
        var drives = new List<Drive>();
        double? left = Instance.Charger!.Battery;
        foreach (ChargerDrive drive in tour.Drives)
        {
            left -= drive.Energy;
            drives.Add(new Drive(drive.From, drive.To, drive.Departure, drive.Arrival, drive.Distance)
            {
                Leg = drive.Escort?.Leg,
                Partner = drive.Escort?.Route,
                Battery = Level(left),
                Change = -drive.Energy,
            });
        }

        return new Driver(IsCharger: true, number, Instance.Charger.Battery, drives);
    }
}
