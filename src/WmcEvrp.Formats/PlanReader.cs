using WmcEvrp.Formats.Text;
using WmcEvrp.Json;

namespace WmcEvrp.Formats;

/// <summary>Reads a plan from a plan file or a .sol file. The content decides which.</summary>
public static class PlanReader
{
    /// <summary>Reads a plan, with the cost that the file states. <see cref="PlanChecker"/> judges it.</summary>
    /// <exception cref="InputException">The file cannot be read, or does not hold a plan.</exception>
    public static Plan Read(string path) => Read(Source.Open(path), null);

    /// <summary>Reads a plan for an instance, from which a .sol file's routes take their types and departures.</summary>
    /// <inheritdoc cref="Read(string)"/>
    public static Plan Read(string path, Instance instance)
    {
        ArgumentNullException.ThrowIfNull(instance);
        return Read(Source.Open(path), instance);
    }

    private static Plan Read(Source source, Instance? instance) =>
        source.IsJson ? PlanFile.Read(source.OpenText(), source.Name) : SolFile.Read(source, instance);
}
