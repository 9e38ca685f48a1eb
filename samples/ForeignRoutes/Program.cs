using WmcEvrp;
using WmcEvrp.Charging;
using WmcEvrp.Generation;

Instance instance = new UniformFamily { Sites = 8 }.Generate(seed: 1);

// These stand for the routes of another system, which knows nothing of batteries.
VehicleRoute[] routes = [new() { Stops = [1, 2, 3, 4] }, new() { Stops = [5, 6, 7, 8] }];

ChargingResult result = new ExactChargingPlanner().PlanChargers(instance, routes);
if (!result.Plan.IsFeasible)
{
    Console.Error.WriteLine($"The routes still lack {result.Shortfall:F1} units of energy.");
    return 1;
}

Console.WriteLine($"Cost {result.Plan.Cost}, {(result.IsProved ? "proved" : "not proved")} cheapest for these routes");
foreach (ChargerTour tour in result.Plan.Chargers)
{
    Console.WriteLine("A charger escorts " + string.Join(", ", tour.Escorts.Select(escort => $"route {escort.Route} leg {escort.Leg}")));
}

return 0;
