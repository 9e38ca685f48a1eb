using WmcEvrp.Charging;
using WmcEvrp.Search;

namespace WmcEvrp;

/// <summary>How to make a solver's parts. The builder's steps fill it in, and it does not change once the solver exists.</summary>
internal sealed class SolverConfiguration(IServiceProvider services)
{
    public IServiceProvider Services { get; } = services;

    public List<OperatorEntry> Operators { get; } = [];

    public Func<IChargingPlanner> Planner { get; set; } = () => new IncrementalChargingPlanner();

    public Func<IAcceptance> Acceptance { get; set; } = () => new Annealing();

    public Func<IOperatorSelector> Selector { get; set; } = () => new UniformSelector();

    public List<Func<IStopCondition>> StopConditions { get; } = [];

    public TimeProvider Clock { get; set; } = services.GetService(typeof(TimeProvider)) as TimeProvider ?? TimeProvider.System;

    public bool InRounds { get; set; } = true;

    /// <summary>For a number of sites, the iterations with no new best plan that end a solve which is given no limit.</summary>
    public Func<int, long> StallLimit { get; set; } = Presets.DefaultStallLimit;

    public void Add(Func<IRouteOperator> create, double weight)
    {
        IRouteOperator sample = create() ?? throw Fault("an operator's factory returned null");
        var entry = new OperatorEntry(sample.Name, sample.Kind, create, weight);
        (sample as IDisposable)?.Dispose();
        if (string.IsNullOrWhiteSpace(entry.Name) || !Enum.IsDefined(entry.Kind))
        {
            throw Fault($"{sample.GetType().Name} needs a name and one of the kinds of operator");
        }

        if (!(weight > 0 && double.IsFinite(weight)))
        {
            throw Fault($"the weight of '{entry.Name}' must be above 0");
        }

        if (Operators.Exists(known => known.Name == entry.Name))
        {
            throw Fault($"there is already an operator named '{entry.Name}'");
        }

        Operators.Add(entry);
    }

    /// <summary>Removes an operator. What was paired with it goes on alone.</summary>
    public void Remove(string name)
    {
        Operators.Remove(Find(name));
        foreach (OperatorEntry removal in Operators.FindAll(entry => entry.Partner == name))
        {
            removal.Partner = null;
        }
    }

    public void Replace(string name, Func<IRouteOperator> create)
    {
        OperatorEntry old = Find(name);
        List<OperatorEntry> removals = Operators.FindAll(entry => entry.Partner == name);
        Remove(name);
        Add(create, old.Weight);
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

        CreateParts().Dispose();
    }

    public SearchParts CreateParts()
    {
        OperatorSlot[] slots = [.. Operators.Select(entry => new OperatorSlot(entry.Create(), entry.Weight, Clock))];
        for (int index = 0; index < slots.Length; index++)
        {
            slots[index].Partner = Operators[index].Partner is { } partner ? slots[Operators.IndexOf(Find(partner))] : null;
        }

        return new SearchParts
        {
            Operators = slots,
            Planner = Create(Planner),
            Acceptance = Create(Acceptance),
            OpenerSelector = Create(Selector),
            InsertionSelector = Create(Selector),
            StopConditions = [.. StopConditions.Select(Create)],
        };
    }

    public static InputException Fault(string cause) => new("solver", cause);

    private static T Create<T>(Func<T> create) => create() ?? throw Fault($"the factory of its {typeof(T).Name} returned null");

    private OperatorEntry Find(string name) => Operators.Find(entry => entry.Name == name)
        ?? throw Fault($"it has no operator named '{name}', only {string.Join(", ", Operators.Select(entry => entry.Name))}");
}
