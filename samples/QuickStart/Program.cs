using WmcEvrp;

var instance = new Instance
{
    Sites =
    [
        new() { Name = "Depot", X = 0, Y = 0 },
        new() { Name = "North", X = 0, Y = 30, Demand = 2 },
        new() { Name = "East", X = 40, Y = 0, Demand = 1 },
    ],
    Vehicle = new() { Capacity = 20, Battery = 70, FixedCost = 100 },
    Charger = new() { Battery = 300, ChargeRate = 2, FixedCost = 50 },
};

Plan plan = LnsSolver.Default.Solve(instance, new() { TimeLimit = TimeSpan.FromSeconds(1) }).Plan;
if (!plan.IsFeasible)
{
    Console.Error.WriteLine(string.Join('\n', plan.Reasons));
    return 1;
}

Console.WriteLine($"Cost {plan.Cost}; vehicles: {plan.Routes.Count}, chargers: {plan.Chargers.Count}");
foreach (Visit visit in plan.Schedule!.Routes.SelectMany(route => route.Visits))
{
    string escort = visit.Charger is { } charger ? $", escorted by charger {charger}" : "";
    Console.WriteLine($"{instance.Sites[visit.Site].Name} at {visit.Arrival} with {visit.Battery} in the battery{escort}");
}

return 0;
