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
        (() => new AdjacentStringRemoval(), 1), (() => new BlinkInsertion(), 1),
        (() => new TurnRound(), 0.05), (() => new TailSwap(), 0.1), (() => new RandomSwap(), 0.1),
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
        config.Planner = () => new ExactChargingPlanner { WorkLimit = 2000 };
        config.Acceptance = () => new Annealing(0.5, 0.1);
        config.InRounds = false;

        // Where iterations are cheap, more of them find optima that nothing good lies near. A handful of sites has few plans to try.
        config.StallLimit = sites => (long)Math.Max(20_000, Math.Min(50 * Math.Pow(sites, 4), 5e6 / sites));
    }

    public static void Add(SolverConfiguration config, string name, double weight)
    {
        config.Add(
            Array.Find(Operators, create => create().Name == name)
                ?? throw SolverConfiguration.Fault(
                    $"no built-in operator is named '{name}'; there are {string.Join(", ", LnsSolverBuilder.BuiltInOperators)}"),
            weight);
        if (name == ChargeRemoval.Key)
        {
            if (!config.Operators.Exists(entry => entry.Name == ChargeInsertion.Key))
            {
                config.Add(() => new ChargeInsertion(), weight);
            }

            config.Pair(name, ChargeInsertion.Key);
        }
    }
}
