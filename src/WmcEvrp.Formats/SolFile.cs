using System.Globalization;
using System.Text;
using WmcEvrp.Formats.Routing;
using WmcEvrp.Formats.Text;
using WmcEvrp.Json;
using static System.FormattableString;

namespace WmcEvrp.Formats;

/// <summary>
/// CVRPLIB's solution file: a line <c>Route #1: 5 3 7</c> for each route, and a line <c>Cost 784</c>. The depot is site 0.
/// </summary>
/// <remarks>
/// Where an instance has several vehicle types, a route's number names its vehicle, so use the methods that take the instance. Vehicles
/// count as their VRPLIB file lists them, or else type by type. Those methods also fill the battery at each station that a route names. A
/// plan that calls at a station is not written, since the file cannot hold the amounts.
/// </remarks>
public static class SolFile
{
    /// <summary>Reads the routes, and the cost that the file states, if any. Empty routes are left out.</summary>
    /// <exception cref="InputException">The file cannot be read, or is not a solution file.</exception>
    public static Plan Read(string path) => Read(Source.Open(path));

    /// <summary>Reads from a stream, which is left open. <paramref name="name"/> is what messages call it.</summary>
    /// <inheritdoc cref="Read(string)"/>
    public static Plan Read(Stream stream, string name) => Read(Source.Read(stream, name));

    /// <summary>Reads a plan for an instance. Each route gets its vehicle's type, and the departure that makes it shortest.</summary>
    /// <inheritdoc cref="Read(string)"/>
    public static Plan Read(string path, Instance instance)
    {
        ArgumentNullException.ThrowIfNull(instance);
        return Read(Source.Open(path), instance);
    }

    /// <summary>Reads a plan for an instance from a stream, which is left open. <paramref name="name"/> is what messages call it.</summary>
    /// <inheritdoc cref="Read(string)"/>
    public static Plan Read(Stream stream, string name, Instance instance)
    {
        ArgumentNullException.ThrowIfNull(instance);
        return Read(Source.Read(stream, name), instance);
    }

    /// <summary>Writes the plan's routes and cost to a file, whole or not at all.</summary>
    /// <inheritdoc cref="Write(Stream, Plan)"/>
    public static void Write(string path, Plan plan) => WholeFile.Write(path, stream => Write(stream, plan));

    /// <summary>Writes the plan's routes and cost as UTF-8. The stream is left open.</summary>
    /// <exception cref="InputException">There is no plan, or it uses chargers or several types, which this form cannot hold.</exception>
    public static void Write(Stream stream, Plan plan)
    {
        ArgumentNullException.ThrowIfNull(stream);
        RequireWritable(plan);
        Write(stream, CostOf(plan), plan.Routes.All(route => route.Type == 0)
            ? plan.Routes
            : throw new InputException(
                "plan", "it uses several vehicle types; give the instance too, so that its vehicles can be numbered"));
    }

    /// <summary>Writes a plan to a file, whole or not at all, with each route under the number of a vehicle of its type.</summary>
    /// <inheritdoc cref="Write(Stream, Plan, Instance)"/>
    public static void Write(string path, Plan plan, Instance instance) => WholeFile.Write(path, stream => Write(stream, plan, instance));

    /// <summary>Writes a plan as UTF-8, with each route under the number of a vehicle of its type. The stream is left open.</summary>
    /// <exception cref="InputException">There is no plan, or it uses chargers, or vehicles that the instance does not have.</exception>
    public static void Write(Stream stream, Plan plan, Instance instance)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(instance);
        RequireWritable(plan);
        Write(stream, CostOf(plan), instance.Vehicles.Count > 1 ? ByVehicle(plan, instance) : [.. plan.Routes]);
    }

    internal static Plan Read(Source source, Instance? instance = null)
    {
        instance?.Validate();
        IReadOnlyList<int>? types = instance?.Vehicles.Count > 1 ? TypesOfVehicles(instance, source.Name) : null;
        var lines = new LineScanner(source);
        var routes = new List<VehicleRoute>();
        double? cost = null;
        int stopCount = 0;
        while (lines.NextLine())
        {
            if (StartsWith(lines, "Route"u8) && lines.Rest is not [_, _, _, _, _, (byte)'s' or (byte)'S', ..])
            {
                int colon = lines.Rest.IndexOf((byte)':') is > 0 and int at ? at : throw lines.Fault("the route has no colon");
                int type = types is null ? 0 : TypeOf(lines, colon, types);
                lines.Skip(colon + 1);
                var route = new VehicleRoute { Stops = ReadStops(lines, ref stopCount), Type = type };
                if (route.Stops.Count > 0 || instance?.Vehicles[type].Underway is true)
                {
                    route = instance is null ? route : route with { Charges = FullCharges.Of(instance, route) };
                    routes.Add(route with { Departure = instance is null ? null : BestDeparture.Of(instance, route) });
                }
            }
            else if (StartsWith(lines, "Cost"u8))
            {
                lines.Skip(4);
                lines.Skip(lines.Rest is [(byte)':' or (byte)'=', ..] ? 1 : 0);
                cost = lines.NonNegative("the cost");
            }
            else if (lines.AtNumber && routes.Count > 0)
            {
                // Other lines, such as a solver's running time, are harmless; these might be the rest of a route.
                throw lines.Fault("a line of numbers must start with \"Route #1:\"");
            }
        }

        bool maySkip = instance is not null
            && (instance.Sites.Any(site => site.SkipCost is not null) || instance.Shipments.Any(shipment => shipment.SkipCost is not null));
        return routes.Count > 0 || cost == 0 || (cost is not null && maySkip)
            ? new Plan { Routes = routes, Cost = cost }
            : throw source.Fault("it is not a plan: it is not JSON, and has no line such as \"Route #1: 5 3 7\"");
    }

    private static void RequireWritable(Plan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        string? cause = plan switch
        {
            { Status: PlanStatus.Partial } => "a .sol file cannot say that required stops are left out; write the plan as JSON",
            { IsFeasible: false, Routes.Count: 0 } or { Status: PlanStatus.Infeasible } => "it has no routes",
            { Chargers.Count: > 0 } => "a .sol file cannot hold chargers; write the plan as JSON",
            _ when plan.Routes.Any(route => route.Charges.Count > 0) =>
                "a .sol file cannot say how much is charged at stations; write the plan as JSON",
            _ => null,
        };
        if (cause is not null)
        {
            throw new InputException("plan", cause);
        }
    }

    private static void Write(Stream stream, double? cost, IReadOnlyList<VehicleRoute?> routes)
    {
        using var writer = new StreamWriter(stream, leaveOpen: true);
        for (int route = 0; route < routes.Count; route++)
        {
            writer.Write($"Route #{route + 1}: {string.Join(' ', routes[route]?.Stops ?? [])}\n");
        }

        writer.Write(cost is null ? "" : Invariant($"Cost {cost}\n"));
    }

    /// <summary>Each vehicle's route, up to the last that is used. Other readers count the lines, so an idle vehicle has one.</summary>
    private static VehicleRoute?[] ByVehicle(Plan plan, Instance instance)
    {
        IReadOnlyList<int> types = TypesOfVehicles(instance, "plan");
        var waiting = plan.Routes.GroupBy(route => route.Type).ToDictionary(group => group.Key, group => new Queue<VehicleRoute>(group));
        var routes = new List<VehicleRoute?>();
        for (int left = plan.Routes.Count; left > 0; left -= routes[^1] is null ? 0 : 1)
        {
            int type = routes.Count < types.Count
                ? types[routes.Count]
                : throw new InputException("plan", "it has more routes of a type than the instance has vehicles");
            routes.Add(waiting.GetValueOrDefault(type) is { Count: > 0 } queue ? queue.Dequeue() : null);
        }

        return [.. routes];
    }

    private static IReadOnlyList<int> TypesOfVehicles(Instance instance, string place) => VehicleNumbers.TypesOf(instance)
        ?? throw new InputException(place, $"a .sol file numbers the vehicles, and there are over {Instance.MaxSites}; use a JSON plan");

    private static int TypeOf(LineScanner lines, int colon, IReadOnlyList<int> types)
    {
        ReadOnlySpan<byte> number = lines.Rest["Route".Length..colon].Trim(" \t#"u8);
        return int.TryParse(number, CultureInfo.InvariantCulture, out int vehicle) && vehicle >= 1 && vehicle <= types.Count
            ? types[vehicle - 1]
            : throw lines.Fault($"the route's number names its vehicle, and must be from 1 to {types.Count}");
    }

    private static List<int> ReadStops(LineScanner lines, ref int stopCount)
    {
        var stops = new List<int>();
        for (bool isFirst = true; lines.HasWord; isFirst = false)
        {
            // Some solvers write the depot at both ends.
            if (lines.Count("a stop") is var stop && (stop > 0 || (!isFirst && lines.HasWord)))
            {
                stops.Add(++stopCount <= Instance.MaxSites ? stop : throw lines.Fault($"there are more than {Instance.MaxSites} stops"));
            }
        }

        return stops;
    }

    private static bool StartsWith(LineScanner lines, ReadOnlySpan<byte> word) =>
        lines.Rest.Length >= word.Length && Ascii.EqualsIgnoreCase(lines.Rest[..word.Length], word);

    /// <summary>The file has no place for a solver's own costs, so they are left out of the cost that it states.</summary>
    private static double? CostOf(Plan plan) => plan.Cost - plan.RuleCosts.Values.Sum();
}
