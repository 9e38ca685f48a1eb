using System.Globalization;
using WmcEvrp.Generation;
using WmcEvrp.Json;

namespace WmcEvrp.Tests.Search;

/// <summary>Short ways to write instances and plans.</summary>
internal static class Cases
{
    /// <summary>Thirty sites whose routes need chargers.</summary>
    public static Instance Thirty { get; } = new UniformFamily { Sites = 30 }.Generate(1);

    /// <summary>Enough sites and routes for threads to share them out, with no battery.</summary>
    public static Instance Shareable { get; } =
        new UniformFamily { Sites = 250, Vehicle = new() { Capacity = 20, FixedCost = 10 } }.Generate(1);

    /// <summary>Sites with a demand of 1 around a depot at the origin, and vehicles that cost 1000.</summary>
    public static Instance Plane(params (double X, double Y)[] places) => new()
    {
        Sites = [new() { X = 0, Y = 0 }, .. places.Select(place => new Site { X = place.X, Y = place.Y, Demand = 1 })],
        Vehicle = new() { FixedCost = 1000 },
    };

    /// <summary>The same with road distances.</summary>
    public static Instance Roads(int sites, Func<int, int, double> distance) =>
        Plane(new (double, double)[sites]) with { Travel = new() { Distances = new TravelMatrix(sites + 1, distance) } };

    public static Instance Limit(this Instance instance, double? capacity = null, double? battery = null) =>
        instance with { Vehicle = instance.Vehicle with { Capacity = capacity, Battery = battery } };

    public static Instance Demand(this Instance instance, double demand, params int[] sites) =>
        sites.Aggregate(instance, (changed, index) => changed.WithSite(index, site => site with { Demand = demand }));

    /// <summary>Reads routes written as "1 2|3".</summary>
    public static Plan Routes(string text) => Examples.PlanOf(
        [.. text.Split('|').Select(route => route.Split(' ').Select(stop => int.Parse(stop, CultureInfo.InvariantCulture)).ToArray())]);

    public static string RouteText(this Plan plan) => string.Join('|', plan.Routes.Select(route => string.Join(' ', route.Stops)));

    /// <summary>The routes and the chargers' tours.</summary>
    public static string Text(this Plan plan) =>
        string.Join('|', plan.Routes.Select(Text))
            + string.Concat(plan.Chargers.Select(tour => " / " + TypeText(tour.Type) + string.Join(' ', tour.Escorts.Select(Text))));

    public static LnsSolver Solver(Preset preset) => preset == Preset.Article ? LnsSolver.Article : LnsSolver.Default;

    public static (Instance Instance, Plan Optimum) Known(string set, string name)
    {
        string file = Path.Combine(Repository.Root, "tests", "instances", set, name + ".json");
        return (InstanceFile.Read(file), PlanFile.Read(Repository.PlanOf(file)));
    }

    public static void AssertValid(Instance instance, Plan plan)
    {
        Assert.That(plan.IsFeasible, string.Join(' ', plan.Reasons));
        Assert.That(PlanChecker.Check(instance, plan).Violations, Is.Empty);
        Assert.That(plan.Cost, Is.Not.Null.And.EqualTo(plan.Schedule?.Cost.Total));
    }

    private static string Text(VehicleRoute route) =>
        TypeText(route.Type) + string.Join(' ', route.Stops)
            + (route.Departure is { } time ? FormattableString.Invariant($" at {time}") : "");

    private static string TypeText(int type) => type > 0 ? $"type {type}: " : "";

    private static string Text(Escort escort) => $"{escort.Route}.{escort.Leg}";
}
