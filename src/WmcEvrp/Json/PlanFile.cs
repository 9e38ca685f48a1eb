using System.Diagnostics.CodeAnalysis;

namespace WmcEvrp.Json;

/// <summary>Reads and writes plan files, in the format <c>wmc-evrp/plan/1</c>.</summary>
/// <remarks>
/// Reading ignores unknown keys and the schedule, and does not judge the plan: <see cref="PlanChecker"/> does that, and works the
/// schedule out again.
/// </remarks>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ before their optional token.")]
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

    /// <inheritdoc cref="Read(string)"/>
    public static Task<Plan> ReadAsync(string path, CancellationToken cancellationToken = default) =>
        JsonText.LoadAsync(path, Parse, cancellationToken);

    /// <inheritdoc cref="Read(Stream)"/>
    public static Task<Plan> ReadAsync(Stream stream, CancellationToken cancellationToken = default) =>
        ReadAsync(stream, "plan", cancellationToken);

    /// <inheritdoc cref="Read(Stream, string)"/>
    public static Task<Plan> ReadAsync(Stream stream, string name, CancellationToken cancellationToken = default) =>
        JsonText.LoadAsync(stream, name, Parse, cancellationToken);

    /// <summary>Writes a plan to a file, whole or not at all. The instance gives the sites' names.</summary>
    public static void Write(string path, Plan plan, Instance instance) => WholeFile.Write(path, stream => Write(stream, plan, instance));

    /// <summary>Writes a plan, and its schedule if it has one, as UTF-8 to a stream, which is left open.</summary>
    /// <remarks>A plan whose routes were changed after its verdict gets a new one, or no status if it breaks a rule.</remarks>
    public static void Write(Stream stream, Plan plan, Instance instance) => Write(stream, plan, instance, CancellationToken.None);

    /// <inheritdoc cref="Write(string, Plan, Instance)"/>
    public static Task WriteAsync(string path, Plan plan, Instance instance, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(instance);

        // Flushing to the disk and renaming have no asynchronous form.
        return Task.Run(() => WholeFile.Write(path, stream => Write(stream, plan, instance, cancellationToken)), cancellationToken);
    }

    /// <inheritdoc cref="Write(Stream, Plan, Instance)"/>
    public static Task WriteAsync(Stream stream, Plan plan, Instance instance, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(instance);
        return Run();

        async Task Run()
        {
            using LayoutStream layout = LayoutOn(stream, cancellationToken);
            await layout.SerializeAsync(Written(plan, instance), FileContext.Files.WrittenPlan, cancellationToken).ConfigureAwait(false);
        }
    }

    /// <summary>The file has a refill only as a key of the escort that follows it.</summary>
    internal static void RequireWritable(Plan plan)
    {
        plan.RequireParts();
        foreach (ChargerTour tour in plan.Chargers.Where(tour => tour.Refills.Count > 0))
        {
            IEnumerable<int> escorts = tour.Refills.Select(refill => refill.Before).Intersect(Enumerable.Range(0, tour.Escorts.Count));
            if (escorts.Count() < tour.Refills.Count)
            {
                throw new InputException("plan", "each refill must come before an escort of its own");
            }
        }
    }

    /// <summary>Refuses a file too large to read back. Even with the most sites, only long names can make one.</summary>
    private static void RequireReadable(long bytes)
    {
        if (bytes > JsonText.MaxBytes)
        {
            throw new InputException("plan", $"its file would pass the limit of {JsonText.MaxBytes >> 20} MiB; shorten the sites' names");
        }
    }

    internal static Plan Parse(JsonText text) => FileFormat.Plan.Read(text, FileContext.Files.PlanJson, json => json.ToPlan());

    private static void Write(Stream stream, Plan plan, Instance instance, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(instance);
        using LayoutStream layout = LayoutOn(stream, cancellation);
        layout.Serialize(Written(plan, instance), FileContext.Files.WrittenPlan);
    }

    private static LayoutStream LayoutOn(Stream stream, CancellationToken cancellation) => new(stream)
    {
        CheckSize = (bytes, _) =>
        {
            cancellation.ThrowIfCancellationRequested();
            RequireReadable(bytes);
        },
    };

    private static WrittenPlan Written(Plan plan, Instance instance)
    {
        RequireWritable(plan);
        try
        {
            bool wantsVerdict = plan.IsUnjudged && plan.Reasons.Count == 0;
            return WrittenPlan.From(wantsVerdict ? PlanChecker.Complete(instance, plan) : plan, instance);
        }
        catch (InputException)
        {
            return WrittenPlan.From(plan, instance);
        }
    }
}
