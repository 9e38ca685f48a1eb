using WmcEvrp.Benchmarks.Rig.Contenders;

namespace WmcEvrp.Benchmarks.Soak;

/// <summary>One solve of the soak. Its seed fixes everything but the moments at which the clock strikes.</summary>
internal sealed record SoakCase
{
    public required Instance Instance { get; init; }

    /// <summary>A plan that is known to exist, whether or not the solver is given it.</summary>
    public Plan? Known { get; init; }

    public required NamedSolver Preset { get; init; }

    public required SolveOptions Options { get; init; }

    /// <summary>When the token is cancelled; zero is before the call.</summary>
    public TimeSpan? CancelAfter { get; init; }

    /// <summary>The new best plan, counted from 1, at whose news the token is cancelled.</summary>
    public int? CancelAtBest { get; init; }

    public bool IsAsync { get; init; }

    public Sequel Sequel { get; init; }

    public static SoakCase Draw(int seed)
    {
        var random = new Random(seed);
        (Instance instance, Plan? planted) = random.OneIn(3) ? PlantedInstance.Draw(random) : PlantedFleet.Draw(random);
        NamedSolver preset = NamedSolver.Named(random.OneIn(4) ? "article" : "default");

        // One of the article's iterations holds a whole local search.
        int mostIterations = preset.Solver == LnsSolver.Article ? 40 : random.Pick(30, 500, 5000);
        var open = new SoakCase
        {
            Instance = instance with { Name = $"soak-{seed}" },
            Known = planted,
            Preset = preset,
            Options = new()
            {
                Seed = random.Next(int.MinValue, int.MaxValue),
                Threads = random.Pick(1, 1, 1, 2, 2, 3, 4),
                Start = random.OneIn(4) ? planted : null,
                ServeMost = random.OneIn(4),
            },
            IsAsync = random.OneIn(2),
            Sequel = random.OneIn(6) ? Sequel.Resume : Sequel.None,
        };
        SoakCase counted = open with { Options = open.Options with { Iterations = random.Next(mostIterations + 1) } };
        TimeSpan moment = TimeSpan.FromMilliseconds(random.Next(25));
        return random.Next(10) switch
        {
            0 => open with { CancelAfter = moment },
            1 => open with { CancelAfter = moment, Options = open.Options with { TimeLimit = TimeSpan.FromHours(1) } },
            2 => counted with { CancelAtBest = random.Next(1, 4) },
            3 => open with { Options = open.Options with { TimeLimit = moment } },
            4 => open with { Options = open.Options with { StallIterations = 1 + random.Next(mostIterations / 4) } },
            5 => counted with { Options = counted.Options with { TargetCost = planted?.Cost * random.Between(0.5, 1.1) } },
            6 => counted with { Sequel = Sequel.Repeat },
            _ => counted,
        };
    }

    public override string ToString() =>
        $"{Preset.Name} preset, {Options with { Start = null }}, start {Options.Start?.Cost}, "
        + $"cancelled after {CancelAfter} or at best {CancelAtBest}, sequel {Sequel}";
}

/// <summary>A second solve that follows the first.</summary>
internal enum Sequel
{
    None,

    /// <summary>The same again, which must give the same plan.</summary>
    Repeat,

    /// <summary>From the first one's plan.</summary>
    Resume,
}
