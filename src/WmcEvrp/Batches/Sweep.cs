using System.Diagnostics.CodeAnalysis;

namespace WmcEvrp.Batches;

/// <summary>A "what if" study: every instance is solved at every combination of the axes' values, with every seed.</summary>
public sealed record Sweep
{
    private const int MostJobs = 1_000_000;

    /// <summary>The instances. Their names label the results.</summary>
    public required IReadOnlyList<Instance> Instances { get; init; }

    /// <summary>The figures to vary. With none, each instance is solved as it is.</summary>
    public IReadOnlyList<SweepAxis> Axes { get; init; } = [];

    /// <summary>How many seeds each combination gets, counting up from the one in <see cref="Options"/>. The default is 1.</summary>
    public int Seeds { get; init; } = 1;

    /// <summary>The limits of each solve, and the first seed. There can be no starting plan.</summary>
    public SolveOptions Options { get; init; } = new();

    /// <inheritdoc cref="BatchJob.SolverName"/>
    public string? SolverName { get; init; }

    /// <summary>Where the jobs run. The default is all of this machine's cores.</summary>
    public IBatchRunner? Runner { get; init; }

    /// <summary>Where each plan is saved as it is found, and looked for first. With none, nothing is saved.</summary>
    public string? Folder { get; init; }

    /// <summary>Told once the saved results are read, and then after each job, one call at a time.</summary>
    public IProgress<SweepProgress>? Progress { get; init; }

    /// <summary>Runs the jobs that have no saved result yet.</summary>
    /// <exception cref="InputException">The sweep is not valid, or the folder is in use or holds something else.</exception>
    /// <exception cref="OperationCanceledException">The sweep was cancelled. What is saved stays.</exception>
    public async Task<SweepResult> RunAsync(CancellationToken cancellationToken = default)
    {
        Validate();
        (Instance Instance, SweepRow Row)[] points = [.. Instances.SelectMany(Points)];
        BatchJob[] jobs = [.. points.SelectMany(point => Enumerable.Range(Options.Seed, Seeds).Select(seed =>
            new BatchJob { Instance = point.Instance, Options = OptionsOf(point.Row, seed), SolverName = SolverName }))];
        using SweepFolder? saved = Folder is null ? null : new SweepFolder(Folder, this);
        var runs = new SweepRun?[jobs.Length];
        for (int index = 0; index < jobs.Length; index++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            runs[index] = saved?.Read(index / Seeds, jobs[index]) is { } found ? SweepRun.Of(jobs[index], found) : null;
        }

        int[] open = [.. Enumerable.Range(0, jobs.Length).Where(index => runs[index] is null)];
        var status = new SweepProgress { Finished = jobs.Length - open.Length, Total = jobs.Length };
        Progress?.Report(status);
        IBatchRunner runner = Runner ?? new LocalBatchRunner();
        BatchJob[] batch = [.. open.Select(index => jobs[index])];
        await foreach (BatchResult result in runner.RunAsync(batch, cancellationToken).ConfigureAwait(false))
        {
            int index = open[result.Index];
            if (result.Result is { } solved)
            {
                saved?.Write(index / Seeds, jobs[index], solved);
            }

            runs[index] = SweepRun.Of(jobs[index], result.Result) with { Error = result.Error };
            status = status with { Finished = status.Finished + 1, Row = index / Seeds, Run = runs[index], Worker = result.Worker };
            Progress?.Report(status);
        }

        return new SweepResult([.. Axes], [.. points.Zip(runs.Chunk(Seeds), (point, seeds) => point.Row with { Runs = [.. seeds!] })]);
    }

    private SolveOptions OptionsOf(SweepRow row, int seed) => Options with
    {
        Seed = seed,
        Reliability = IndexOf(Figure.Reliability) is >= 0 and var axis ? row.Values[axis] : Options.Reliability,
    };

    private int IndexOf(Figure figure) => Axes.ToList().FindIndex(axis => axis.Figure == figure);

    /// <summary>An instance at each combination of values. The last axis changes fastest.</summary>
    private IEnumerable<(Instance, SweepRow)> Points(Instance instance, int index)
    {
        string name = instance.Name is { Length: > 0 } ? instance.Name : $"instance {index}";
        IEnumerable<(Instance Instance, SweepRow Row)> points = [(instance, new SweepRow { InstanceName = name })];
        points = Axes.Aggregate(points, (before, axis) => before.SelectMany(point => axis.Values.Select(value => (
            axis.Figure == Figure.Charging ? point.Instance : axis.Apply(point.Instance, value),
            point.Row with { Values = [.. point.Row.Values, value] }))));

        // The means of charging are applied last, since they take away what other axes set.
        int charging = IndexOf(Figure.Charging);
        return charging < 0
            ? points
            : points.Select(point => (Axes[charging].Apply(point.Instance, point.Row.Values[charging]), point.Row));
    }

    private void Validate()
    {
        BatchJob.Validate(Options);
        Require(Options.Start is null, "option Start", "a sweep takes no starting plan");
        Require(Instances is { Count: > 0 }, "sweep", "it has no instance");
        Require(!Instances.Contains(null) && Axes?.Contains(null) is false, "sweep", "an instance or an axis is missing");
        Require(Seeds >= 1 && Options.Seed + (Seeds - 1L) <= int.MaxValue, "seeds", "there must be 1 or more, all below 2^31");
        Require(Options.Reliability is null || IndexOf(Figure.Reliability) < 0, "reliability", "it is both set and varied");
        double jobs = Axes.Aggregate((double)Instances.Count * Seeds, (product, axis) => product * axis.Values.Count);
        Require(jobs <= MostJobs, "sweep", $"it has {jobs:0} jobs, and the limit is {MostJobs}");
        foreach (Instance instance in Instances)
        {
            instance.Validate();
            foreach (SweepAxis axis in Axes)
            {
                Require(Axes.Count(other => axis.Overlaps(other, instance)) == 1, axis.Name, "it is varied twice");
                string? idle = WhyIdle(axis, instance);
                Require(idle is null, axis.Name, $"it changes nothing in {instance.Name ?? "the instance"}, {idle}");
            }

            foreach (Instance corner in Corners(instance))
            {
                corner.Validate();
            }
        }

        static void Require([DoesNotReturnIf(false)] bool holds, string place, string cause) =>
            _ = holds ? 0 : throw new InputException(place, cause);
    }

    /// <summary>
    /// An instance at each combination of the axes' extremes. Figures at odds, such as a reserve above the battery, show there.
    /// </summary>
    private IEnumerable<Instance> Corners(Instance instance)
    {
        IEnumerable<Instance> corners = [instance];
        return Axes.Where(axis => axis.Figure != Figure.Charging)
            .Aggregate(corners, (before, axis) => before.SelectMany(_ => Extremes(axis), axis.Apply));

        static IEnumerable<double> Extremes(SweepAxis axis)
        {
            double least = axis.Values.Min();
            return new[] { least, axis.Values.Where(double.IsFinite).DefaultIfEmpty(least).Max(), axis.Values.Max() }.Distinct();
        }
    }

    private string? WhyIdle(SweepAxis axis, Instance instance) => axis switch
    {
        { Group: "charger" or "charging" } when instance.Charger is null && !Axes.Any(other => other.Figure == Figure.ChargeRate) =>
            "which has no chargers; give them a charge rate",
        { Group: "station" or "charging" } when !instance.Sites.Skip(1).Any(site => site.Kind == SiteKind.Station) =>
            "which has no stations",
        { Figure: Figure.Reliability } when instance.Vehicles.All(type => type.Battery is null) && IndexOf(Figure.Battery) < 0 =>
            "whose vehicles have no battery",
        { Figure: Figure.Speed } when instance.Travel.Durations is not null => "where a matrix gives the durations",
        { Figure: Figure.Detour } when instance.Travel.Distances is not null => "where a matrix gives the distances",
        _ => null,
    };
}
