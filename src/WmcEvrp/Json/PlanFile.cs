namespace WmcEvrp.Json;

/// <summary>Reads and writes plan files, in the format <c>wmc-evrp/plan/1</c>.</summary>
/// <remarks>
/// Reading ignores unknown keys and the schedule, and does not judge the plan: <see cref="PlanChecker"/> does that, and works the
/// schedule out again.
/// </remarks>
public static class PlanFile
{
    /// <summary>Reads the plan in a file.</summary>
    /// <exception cref="InputException">The file cannot be opened, or does not hold a plan.</exception>
    public static Plan Read(string path) => Parse(JsonText.Load(path));

    /// <summary>Reads the plan in a stream, which is left open.</summary>
    /// <exception cref="InputException">The stream does not hold a plan.</exception>
    public static Plan Read(Stream stream) => Read(stream, "plan");

    /// <summary>Reads from a stream, which is left open. <paramref name="name"/> is what messages call it.</summary>
    /// <inheritdoc cref="Read(Stream)"/>
    public static Plan Read(Stream stream, string name) => Parse(JsonText.Load(stream, name));

    /// <summary>Writes a plan to a file, whole or not at all. The instance gives the sites' names.</summary>
    public static void Write(string path, Plan plan, Instance instance) => WholeFile.Write(path, stream => Write(stream, plan, instance));

    /// <summary>Writes a plan, and its schedule if it has one, as UTF-8 to a stream, which is left open.</summary>
    public static void Write(Stream stream, Plan plan, Instance instance)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(instance);
        plan.RequireParts();
        RequireWritable(plan);
        using var layout = new LayoutStream(stream) { CheckSize = (bytes, _) => RequireReadable(bytes) };
        layout.Serialize(WrittenPlan.From(plan, instance), FileContext.Files.WrittenPlan);
    }

    /// <summary>The file has a refill only as a key of the escort that follows it.</summary>
    private static void RequireWritable(Plan plan)
    {
        foreach (ChargerTour tour in plan.Chargers.Where(tour => tour.Refills.Count > 0))
        {
            IEnumerable<int> escorts = tour.Refills.Select(refill => refill.Before).Intersect(Enumerable.Range(0, tour.Escorts.Count));
            if (escorts.Count() < tour.Refills.Count)
            {
                throw new InputException("plan", "each refill must come before an escort of its own");
            }
        }
    }

    /// <summary>The most sites make a plan far below the limit, so only their names can take it there.</summary>
    private static void RequireReadable(long bytes)
    {
        if (bytes > JsonText.MaxBytes)
        {
            throw new InputException("plan", $"its file would pass the limit of {JsonText.MaxBytes >> 20} MiB; shorten the sites' names");
        }
    }

    private static Plan Parse(JsonText text)
    {
        PlanJson json = FileFormat.Plan.Read(text, FileContext.Files.PlanJson);
        try
        {
            return json.ToPlan();
        }
        catch (InputException fault)
        {
            throw text.Locate(fault);
        }
    }
}
