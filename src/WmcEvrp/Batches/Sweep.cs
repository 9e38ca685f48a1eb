namespace WmcEvrp.Batches;

/// <summary>A "what if" study: every instance is solved at every combination of the axes' values, with every seed.</summary>
public sealed record Sweep
{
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
        new SweepValidator(this).Validate();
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

    /// <summary>The index of the axis that varies a figure, or -1.</summary>
    internal int IndexOf(Figure figure) => Axes.ToList().FindIndex(axis => axis.Figure == figure);

    private SolveOptions OptionsOf(SweepRow row, int seed) => Options with
    {
        Seed = seed,
        Reliability = IndexOf(Figure.Reliability) is >= 0 and var axis ? row.Values[axis] : Options.Reliability,
    };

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
}
