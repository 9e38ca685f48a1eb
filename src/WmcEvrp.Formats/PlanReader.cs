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

    /// <summary>Reads a plan for the instance of a file, whichever version made the plan.</summary>
    /// <param name="path">The plan's file.</param>
    /// <param name="read">What was read from the instance's file.</param>
    /// <param name="instance">
    /// The instance that the plan is for: <see cref="ReadResult.Instance"/>, with one exception. Version 1.0 read an .evrp file without
    /// its stations and with rounded distances. A plan that is valid only so, at the cost that it states, gets that instance.
    /// </param>
    /// <inheritdoc cref="Read(string)"/>
    public static Plan Read(string path, ReadResult read, out Instance instance)
    {
        ArgumentNullException.ThrowIfNull(read);
        var source = Source.Open(path);
        Plan plan = Read(source, read.Instance);
        instance = read.Instance;
        if (read.AsVersionOne is null || plan.Cost is null || PlanChecker.Check(instance, plan).IsValid)
        {
            return plan;
        }

        try
        {
            Instance earlier = read.AsVersionOne();
            Plan earlierPlan = Read(source, earlier);
            if (PlanChecker.Check(earlier, earlierPlan).IsValid)
            {
                instance = earlier;
                return earlierPlan;
            }
        }
        catch (InputException)
        {
            // The options do not fit the file without its stations, so version 1.0 made no plan with them.
        }

        return plan;
    }

    private static Plan Read(Source source, Instance? instance) =>
        source.IsJson ? PlanFile.Read(source.OpenText(), source.Name) : SolFile.Read(source, instance);
}
