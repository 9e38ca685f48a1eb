using WmcEvrp.Charging;
using WmcEvrp.Search;

namespace WmcEvrp;

/// <summary>How to make a solver's parts. The builder's steps fill it in, and it does not change once the solver exists.</summary>
internal sealed class SolverConfiguration(IServiceProvider services)
{
    public IServiceProvider Services { get; } = services;

    public List<OperatorEntry> Operators { get; } = [];

    public Func<PartScope, IChargingPlanner> Planner { get; set; } = _ => new IncrementalChargingPlanner();

    public Func<PartScope, IAcceptance> Acceptance { get; set; } = _ => new Annealing();

    public Func<PartScope, IOperatorSelector> Selector { get; set; } = _ => new UniformSelector();

    public List<Func<PartScope, IStopCondition>> StopConditions { get; } = [];

    public List<(string Name, Func<PartScope, IRouteRule> Create)> Rules { get; } = [];

    public TimeProvider Clock { get; set; } = services.GetService(typeof(TimeProvider)) as TimeProvider ?? TimeProvider.System;

    /// <summary>The options of a solve that is given none.</summary>
    public Func<IServiceProvider, SolveOptions> DefaultOptions { get; set; } = _ => new SolveOptions();

    public bool InRounds { get; set; } = true;

    /// <summary>For a number of sites, the iterations with no new best plan that end a solve which is given no limit.</summary>
    public Func<int, long> StallLimit { get; set; } = Presets.DefaultStallLimit;

    /// <summary>Makes one operator, to learn its name and kind.</summary>
    public OperatorEntry EntryOf(Func<PartScope, IRouteOperator> create, double weight)
    {
        using var scope = new PartScope(Services);
        return new OperatorEntry(scope.Make(create), create, weight);
    }

    public void Add(Func<IRouteOperator> create, double weight) => Add(EntryOf(_ => create(), weight));

    /// <summary>The container's operator takes the place of a preset's namesake, and gives its own to the builder's.</summary>
    public void Add(OperatorEntry entry)
    {
        if (string.IsNullOrWhiteSpace(entry.Name) || !Enum.IsDefined(entry.Kind))
        {
            throw Fault($"{entry.TypeName} needs a name and one of the kinds of operator");
        }

        if (!(entry.Weight > 0 && double.IsFinite(entry.Weight)))
        {
            throw Fault($"the weight of '{entry.Name}' must be above 0");
        }

        if (Operators.Exists(known => known.Name == entry.Name && known.IsRegistered != entry.IsRegistered))
        {
            Remove(entry.Name);
        }

        if (Operators.Exists(known => known.Name == entry.Name))
        {
            throw Fault($"there is already an operator named '{entry.Name}'");
        }

        Operators.Add(entry);
    }

    /// <summary>Makes the rule once, to learn its name.</summary>
    public void AddRule(Func<PartScope, IRouteRule> create)
    {
        using var scope = new PartScope(Services);
        IRouteRule rule = scope.Make(create);
        string name = string.IsNullOrWhiteSpace(rule.Name) ? throw Fault($"{rule.GetType().Name} needs a name") : rule.Name;
        if (rule is IPricedByRoute and IPricedByLeg)
        {
            throw Fault($"the rule '{name}' can be priced by route or by leg, but not both");
        }

        Rules.Add(Rules.Exists(known => known.Name == name) ? throw Fault($"there is already a rule named '{name}'") : (name, create));
    }

    public IRouteRule[] CreateRules(PartScope scope) => [.. Rules.Select(rule => scope.Make(rule.Create))];

    /// <summary>Removes an operator. What was paired with it goes on alone.</summary>
    public void Remove(string name)
    {
        Operators.Remove(Find(name));
        foreach (OperatorEntry removal in Operators.FindAll(entry => entry.Partner == name))
        {
            removal.Partner = null;
        }
    }

    public void Replace(string name, Func<PartScope, IRouteOperator> create)
    {
        OperatorEntry old = Find(name);
        List<OperatorEntry> removals = Operators.FindAll(entry => entry.Partner == name);
        Remove(name);
        Add(EntryOf(create, old.Weight));
        removals.ForEach(removal => Pair(removal.Name, Operators[^1].Name));
        if (old.Partner is { } partner)
        {
            Pair(Operators[^1].Name, partner);
        }
    }

    public void Pair(string removal, string insertion)
    {
        if (Find(removal).Kind != OperatorKind.Removal || Find(insertion).Kind != OperatorKind.Insertion)
        {
            throw Fault($"a pair is a removal and then an insertion, which '{removal}' and '{insertion}' are not");
        }

        Find(removal).Partner = insertion;
    }

    /// <summary>Checks that the operators can make an iteration, and that every part can be made.</summary>
    public void Validate()
    {
        if (!Operators.Exists(entry => entry.Kind is OperatorKind.Removal or OperatorKind.Move))
        {
            throw Fault("it needs at least one removal or move");
        }

        bool hasFreeInsertion =
            Operators.Exists(entry => entry.Kind == OperatorKind.Insertion && !Operators.Exists(other => other.Partner == entry.Name));
        if (!hasFreeInsertion && Operators.Find(entry => entry is { Kind: OperatorKind.Removal, Partner: null }) is { } unpaired)
        {
            throw Fault($"no insertion can follow '{unpaired.Name}'; add one, or pair it with one");
        }

        using var scope = new PartScope(Services);
        CreateParts(scope);
    }

    public SearchParts CreateParts(PartScope scope)
    {
        OperatorSlot[] slots = [.. Operators.Select(entry => new OperatorSlot(scope.Make(entry.Create), entry.Weight, Clock))];
        for (int index = 0; index < slots.Length; index++)
        {
            slots[index].Partner = Operators[index].Partner is { } partner ? slots[Operators.IndexOf(Find(partner))] : null;
        }

        return new SearchParts
        {
            Operators = slots,
            Planner = scope.Make(Planner),
            Acceptance = scope.Make(Acceptance),
            OpenerSelector = scope.Make(Selector),
            InsertionSelector = scope.Make(Selector),
            StopConditions = [.. StopConditions.Select(scope.Make)],
            Rules = CreateRules(scope),
        };
    }

    public static InputException Fault(string cause) => new("solver", cause);

    private OperatorEntry Find(string name) => Operators.Find(entry => entry.Name == name)
        ?? throw Fault($"it has no operator named '{name}', only {string.Join(", ", Operators.Select(entry => entry.Name))}");
}
