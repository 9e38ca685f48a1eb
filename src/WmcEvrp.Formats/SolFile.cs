using System.Text;
using WmcEvrp.Formats.Text;
using WmcEvrp.Json;
using static System.FormattableString;

namespace WmcEvrp.Formats;

/// <summary>
/// CVRPLIB's solution file: a line <c>Route #1: 5 3 7</c> for each route, and a line <c>Cost 784</c>. The depot is site 0.
/// </summary>
public static class SolFile
{
    /// <summary>Reads the routes, and the cost that the file states, if any. Empty routes are left out.</summary>
    /// <exception cref="InputException">The file cannot be read, or is not a solution file.</exception>
    public static Plan Read(string path) => Read(Source.Open(path));

    /// <summary>Reads from a stream, which is left open. <paramref name="name"/> is what messages call it.</summary>
    /// <inheritdoc cref="Read(string)"/>
    public static Plan Read(Stream stream, string name) => Read(Source.Read(stream, name));

    /// <summary>Writes the plan's routes and cost to a file, whole or not at all.</summary>
    /// <inheritdoc cref="Write(Stream, Plan)"/>
    public static void Write(string path, Plan plan) => WholeFile.Write(path, stream => Write(stream, plan));

    /// <summary>Writes the plan's routes and cost as UTF-8. The stream is left open.</summary>
    /// <exception cref="InputException">There is no plan, or it uses chargers, which the format cannot hold.</exception>
    public static void Write(Stream stream, Plan plan)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(plan);
        if (!plan.IsFeasible || plan.Chargers.Count > 0)
        {
            throw new InputException("plan", plan.IsFeasible
                ? "a .sol file cannot hold chargers; write the plan as JSON"
                : "it has no routes");
        }

        using var writer = new StreamWriter(stream, leaveOpen: true);
        for (int route = 0; route < plan.Routes.Count; route++)
        {
            writer.Write($"Route #{route + 1}: {string.Join(' ', plan.Routes[route].Stops)}\n");
        }

        writer.Write(plan.Cost is { } cost ? Invariant($"Cost {cost}\n") : "");
    }

    internal static Plan Read(Source source)
    {
        var lines = new LineScanner(source);
        var routes = new List<VehicleRoute>();
        double? cost = null;
        int stopCount = 0;
        while (lines.NextLine())
        {
            if (StartsWith(lines, "Route"u8) && lines.Rest is not [_, _, _, _, _, (byte)'s' or (byte)'S', ..])
            {
                lines.Skip(lines.Rest.IndexOf((byte)':') is > 0 and int colon ? colon + 1 : throw lines.Fault("the route has no colon"));
                if (ReadStops(lines, ref stopCount) is { Count: > 0 } stops)
                {
                    routes.Add(new VehicleRoute { Stops = stops });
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

        return routes.Count > 0 || cost == 0
            ? new Plan { Routes = routes, Cost = cost }
            : throw source.Fault("it is not a plan: it is not JSON, and has no line such as \"Route #1: 5 3 7\"");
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
}
