using WmcEvrp.Benchmarks.Rig.Contenders;

namespace WmcEvrp.Benchmarks.Soak;

/// <summary>One solve of the soak. Its seed fixes everything but the moments at which the clock strikes.</summary>
internal sealed record SoakCase
{
    public required Instance Instance { get; init; }

    /// <summary>A plan that is known to exist, whether or not the solver is given it.</summary>
    public Plan? Known { get; init; }

    public required NamedSolver Preset { get; init; }

    /// <summary>The user's rules that the preset's solver was given.</summary>
    public IReadOnlyList<PlantedRule> Rules { get; init; } = [];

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

        // One of the article's iterations holds a whole local search. Long solves are rare, since they take most of the time.
        int mostIterations = preset.Solver == LnsSolver.Article ? 20 : random.OneIn(25) ? 5000 : random.Pick(30, 200, 600);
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
        open = random.OneIn(5) ? open.WithRules(random) : open;
        open = random.OneIn(6) ? open.WithReliability(random) : open;
        SoakCase counted = open with { Options = open.Options with { Iterations = random.Next(mostIterations + 1) } };
        TimeSpan moment = TimeSpan.FromMilliseconds(random.Next(16));
        return random.Next(10) switch
        {
            0 => open with { CancelAfter = moment },
            1 => open with { CancelAfter = moment, Options = open.Options with { TimeLimit = TimeSpan.FromHours(1) } },
            2 => counted with { CancelAtBest = random.Next(1, 4) },
            3 => open with { Options = open.Options with { TimeLimit = moment } },
            4 => open with { Options = open.Options with { StallIterations = 1 + random.Next(mostIterations / 4) } },
            5 => counted with { Options = counted.Options with { TargetCost = open.Known?.Cost * random.Between(0.5, 1.1) } },
            6 => counted with { Sequel = Sequel.Repeat },
            _ => counted,
        };
    }

    public override string ToString() =>
        $"{Preset.Name} preset, {Options with { Start = null }}, start {Options.Start?.Cost}, "
        + $"rules [{string.Join(", ", Rules.Select(rule => rule.Create().GetType().Name))}], "
        + $"cancelled after {CancelAfter} or at best {CancelAtBest}, sequel {Sequel}";

    private SoakCase WithRules(Random random)
    {
        PlantedRule[] rules = PlantedRule.Draw(random, Instance, Known);
        var builder = new LnsSolverBuilder(Enum.Parse<Preset>(Preset.Name, ignoreCase: true));
        LnsSolver solver = rules.Aggregate(builder, (parts, rule) => parts.AddRule(rule.Create)).Build();
        Plan? known = Known is null ? null : Priced(new Plan { Routes = Known.Routes, Chargers = Known.Chargers });
        return this with
        {
            Preset = Preset with { Solver = solver },
            Rules = rules,
            Known = known,
            Options = Options with { Start = Options.Start is null ? null : known },
        };

        Plan Priced(Plan plan) => PlanChecker.Complete(Instance, plan with { RuleCosts = solver.Check(Instance, plan).RuleCosts });
    }

    /// <summary>The highest reliability is rare, since it takes ten times the simulated days.</summary>
    private SoakCase WithReliability(Random random) => this with
    {
        Options = Options with
        {
            Reliability = random.OneIn(25) ? 0.99 : random.Pick(0, 0.3, 0.5, 0.5, 0.8, 0.9),
            Spread = random.Pick(0, 0.02, 0.1, 0.1, 0.4),
            ServeMost = false,
        },
    };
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
