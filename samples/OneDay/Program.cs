using WmcEvrp;
using WmcEvrp.Generation;

// Kilometres, minutes since midnight and kWh: 40 stops, served from two depots by three types of van.
Instance day = new FleetFamily { Sites = 40 }.Generate(seed: 3);
var limits = new SolveOptions { Iterations = 20_000 };

// In the morning: plan the day.
Plan plan = LnsSolver.Default.Solve(day, limits).Plan;
Console.WriteLine($"Planned: cost {plan.Cost:F2}, vehicles: {plan.Routes.Count}, chargers: {plan.Chargers.Count}");

// Before anyone leaves: see how the plan stands up to drives that vary by 10%.
StressResult stress = StressTest.Run(day, plan);
Console.WriteLine($"Strands on {stress.StrandedShare:P1} of days, with {stress.LateStopsPerDay:F2} late stops a day");
foreach (WeakPoint point in stress.WeakPoints.OrderByDescending(point => point.Share).Take(3))
{
    Console.WriteLine($"  {point.Share:P1}: {point.Message}");
}

// At noon: a clinic calls, and needs a sample collected by two o'clock.
var call = new Site { Name = "Urgent call", X = 22, Y = 18, Pickup = 1, Service = 5, Latest = 14 * 60 };
var rest = RestOfDay.At(day, plan, now: 12 * 60, new DayChanges { NewStops = [new() { Site = call }] });
ReplanResult replanned = rest.Solve(limits);
if (!replanned.Plan.IsFeasible)
{
    Console.Error.WriteLine(string.Join('\n', replanned.Plan.Reasons));
    return 1;
}

int underway = rest.Instance.Vehicles.Count(type => type.Underway);
Console.WriteLine($"Replanned at noon: the rest costs {replanned.Plan.Cost:F2}, vehicles already out: {underway}");
foreach (PlanDifference difference in replanned.Differences)
{
    Console.WriteLine($"  {difference.Message}");
}

return 0;
