using WmcEvrp.Json;

namespace WmcEvrp.Reports.Day;

/// <summary>A checked plan, with vehicles and chargers in the one shape that every output shows.</summary>
internal sealed class PlannedDay
{
    public PlannedDay(Instance instance, Plan plan)
    {
        ArgumentNullException.ThrowIfNull(instance);
        ArgumentNullException.ThrowIfNull(plan);
        if (!plan.IsFeasible && plan.Status != PlanStatus.Partial && plan.Routes.Count == 0)
        {
            throw new InputException("plan", $"there are no routes to show; the status is {Keywords.Of(plan.Status)}");
        }

        Instance = instance;
        Plan = PlanChecker.Complete(instance, plan);
        HasFleetRules = instance.HasFleetRules();
        Goods = new Goods(instance);
        LeftOut = FleetFacts.LeftOutOf(Plan, Goods);
        Drivers = [.. Schedule.Routes.Select(Vehicle), .. Schedule.Chargers.Select(Charger)];
    }

    public Instance Instance { get; }

    public Plan Plan { get; }

    public Goods Goods { get; }

    public Schedule Schedule => Plan.Schedule!;

    /// <summary>The vehicles, and then the chargers.</summary>
    public IReadOnlyList<Driver> Drivers { get; }

    /// <inheritdoc cref="FleetFacts.LeftOutOf"/>
    public IReadOnlyList<SkippedStop> LeftOut { get; }

    /// <inheritdoc cref="FleetFacts.HasFleetRules"/>
    public bool HasFleetRules { get; }

    public IEnumerable<int> Depots => Enumerable.Range(0, Instance.Sites.Count).Where(Instance.IsDepot);

    public IEnumerable<int> Stations => Enumerable.Range(0, Instance.Sites.Count).Where(Instance.HasStationAt);

    /// <summary>Each drive that ends in a stop to charge, driver by driver.</summary>
    public IEnumerable<(Driver Driver, Drive Drive)> Charges =>
        Drivers.SelectMany(driver => driver.Drives.Where(drive => drive.Charging is not null), (driver, drive) => (driver, drive));

    public string Title => Shown(Instance.Name, "Plan");

    public string Description => Shown(Instance.Description, "");

    /// <summary>When the first driver leaves.</summary>
    public double Starts => Drivers.Min(driver => (double?)driver.Starts) ?? Instance.Sites[0].Earliest;

    /// <summary>When the last driver is done.</summary>
    public double Ends => Drivers.Select(driver => driver.Ends).Append(Starts).Max();

    /// <summary>The site's name on one line, or its number where it has none.</summary>
    public string NameOf(int site) => Shown(Instance.Sites[site].Name, Instance.Sites[site].Kind switch
    {
        _ when site == 0 => "Depot",
        SiteKind.Depot => $"Depot {site}",
        SiteKind.Station => $"Station {site}",
        _ => $"Site {site}",
    });

    /// <summary>A stop's windows, skills and part in a shipment. It may be empty.</summary>
    public string NeedsOf(int stop, Func<double, string> time) => string.Join(
        "; ", new[] { FleetFacts.NeedsOf(Instance.Sites[stop], time), Goods.ShipmentText(stop, NameOf) }.Where(part => part.Length > 0));

    private static string Shown(string? text, string fallback)
    {
        string line = PlainText.Line(text ?? "");
        return string.IsNullOrWhiteSpace(line) ? fallback : line;
    }

    /// <summary>The checker's tolerance lets a battery end a hair below 0, which shows as 0.</summary>
    private static double? Level(double? energy) => energy < 0 ? 0 : energy;

    private Driver Vehicle(RouteSchedule route, int number)
    {
        int index = Plan.Routes[number].Type;
        VehicleType type = Instance.Vehicles[index];
        var drives = new List<Drive>();
        ILookup<int, Ride> rides = RideFacts.ByStop(route.Rides);
        int from = type.Start;
        double leaves = route.Departure;
        foreach (Visit visit in route.Visits)
        {
            double rate = visit.Charger is { } tour ? Instance.Chargers[Plan.Chargers[tour].Type].ChargeRate : 0;
            drives.Add(new Drive(from, visit.Site, leaves, visit.Arrival, visit.Distance)
            {
                Leg = drives.Count,
                Partner = Schedule.Routes.Count + visit.Charger,
                Battery = Level(visit.Battery),
                Change = (rate * Instance.Duration(from, visit.Site)) - (type.Consumption * visit.Distance),
                Delivery = Instance.IsDepot(visit.Site) || visit.Charge is not null ? null : DeliveryAt(visit, rides),
                Charging = visit.Charge is { } amount ? ChargingAt(visit.Site, visit.Start, visit.Departure, amount) : null,
            });
            from = visit.Site;
            leaves = visit.Departure;
        }

        double? charge = type.InitialCharge ?? type.Battery;
        if (drives.Count == 0)
        {
            drives.Add(new Drive(from, from, leaves, leaves, 0) { Battery = charge });
        }

        return new Driver(IsCharger: false, number, type.Battery, drives)
        {
            Type = FleetFacts.TypeName(type.Name, index, Instance.Vehicles.Count),
            FirstBattery = charge,
            Reserve = type.Reserve,
            Returns = type.Returns,
            IsUnderway = type.Underway,
        };
    }

    private Delivery DeliveryAt(Visit visit, ILookup<int, Ride> rides)
    {
        Site site = Instance.Sites[visit.Site];
        var onBoard = new Freight(visit.Load, visit.Loads);
        return new Delivery(visit.Start, visit.Departure, Goods.DeliveredAt(visit.Site), Goods.CollectedAt(visit.Site), onBoard)
        {
            Rides = [.. rides[visit.Site]],
            Window = FleetFacts.WindowsOf(site).Cast<TimeWindow?>().LastOrDefault(window => window?.Opens <= visit.Start),
        };
    }

    private StationStay ChargingAt(int station, double starts, double ends, double amount) =>
        new(starts, ends, amount, Instance.Sites[station].EnergyCost);

    private Driver Charger(ChargerSchedule tour, int number)
    {
        var drives = new List<Drive>();
        int index = Plan.Chargers[number].Type;
        ChargerType type = Instance.Chargers[index];
        double? left = type.Battery;
        foreach (ChargerDrive drive in tour.Drives)
        {
            left -= drive.Energy;
            drives.Add(new Drive(drive.From, drive.To, drive.Departure, drive.Arrival, drive.Distance)
            {
                Leg = drive.Escort?.Leg,
                Partner = drive.Escort?.Route,
                Battery = Level(left),
                Change = -drive.Energy,
                Charging = drive.Refill is { } refill ? ChargingAt(drive.To, refill.Start, refill.End, refill.Amount) : null,
            });
            left += drive.Refill?.Amount ?? 0;
        }

        return new Driver(IsCharger: true, number, type.Battery, drives)
        {
            Type = FleetFacts.TypeName(type.Name, index, Instance.Chargers.Count),
        };
    }
}
