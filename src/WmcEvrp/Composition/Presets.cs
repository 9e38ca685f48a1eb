using WmcEvrp.Charging;
using WmcEvrp.Operators;
using WmcEvrp.Search;

namespace WmcEvrp;

/// <summary>The built-in operators, and the presets made of them.</summary>
internal static class Presets
{
    private static readonly Func<IRouteOperator>[] ArticleOperators =
    [
        () => new RandomRemoval(), () => new DistanceRemoval(), () => new StringRemoval(),
        () => new WorstRemoval(), () => new ShawRemoval(), () => new ChargeRemoval(),
        () => new RandomInsertion(), () => new GreedyInsertion(), () => new SequentialInsertion(),
        () => new RegretInsertion(2), () => new RegretInsertion(3), () => new ChargeInsertion(),
        () => new TwoOpt(), () => new OrOpt(), () => new TwoOptStar(),
        () => new Relocate(), () => new Exchange(), () => new CrossExchange(),
    ];

    private static readonly (Func<IRouteOperator> Create, double Weight)[] DefaultOperators =
    [
        (() => new AdjacentStringRemoval(), 1),
        (() => new BlinkInsertion(), 1),
        (() => new TurnRound(), DefaultPresetParameters.TurnRoundWeight),
        (() => new TailSwap(), DefaultPresetParameters.TailSwapWeight),
        (() => new RandomSwap(), DefaultPresetParameters.RandomSwapWeight),
    ];

    public static Func<IRouteOperator>[] Operators => [.. ArticleOperators, .. DefaultOperators.Select(entry => entry.Create)];

    public static void Apply(SolverConfiguration config, Preset preset)
    {
        if (preset == Preset.Default)
        {
            Array.ForEach(DefaultOperators, entry => config.Add(entry.Create, entry.Weight));
            return;
        }

        Array.ForEach(ArticleOperators, create => config.Add(create, 1));
        config.Pair(ChargeRemoval.Key, ChargeInsertion.Key);
        config.Planner = _ => new ExactChargingPlanner { WorkLimit = ArticleParameters.PlannerWorkLimit };
        config.Acceptance = _ => new Annealing(ArticleParameters.StartTemperature, ArticleParameters.EndTemperature);
        config.InRounds = false;
        config.StallLimit = ArticleStallLimit;
    }

    public static long DefaultStallLimit(int sites)
    {
        long cap = DefaultPresetParameters.StallCapPerSite * sites;
        cap = Math.Clamp(cap, DefaultPresetParameters.MinStallCap, DefaultPresetParameters.MaxStallCap);
        return Math.Clamp(DefaultPresetParameters.StallPerSquaredSite * sites * sites, DefaultPresetParameters.MinStall, cap);
    }

    public static void Add(SolverConfiguration config, string name, double weight)
    {
        Func<IRouteOperator>? factory = Array.Find(Operators, create => create().Name == name);
        if (factory is null)
        {
            string names = string.Join(", ", LnsSolverBuilder.BuiltInOperators);
            throw SolverConfiguration.Fault($"no built-in operator is named '{name}'; there are {names}");
        }

        config.Add(factory, weight);
        if (name == ChargeRemoval.Key)
        {
            if (!config.Operators.Exists(entry => entry.Name == ChargeInsertion.Key))
            {
                config.Add(() => new ChargeInsertion(), weight);
            }

            config.Pair(name, ChargeInsertion.Key);
        }
    }

    private static long ArticleStallLimit(int sites)
    {
        double stall = Math.Min(ArticleParameters.StallFactor * Math.Pow(sites, 4), ArticleParameters.StallWork / sites);
        return (long)Math.Max(ArticleParameters.MinStall, stall);
    }
}
