using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.DependencyInjection;
using WmcEvrp.Charging;
using WmcEvrp.Search;
using static System.Diagnostics.CodeAnalysis.DynamicallyAccessedMemberTypes;

namespace WmcEvrp;

/// <summary>
/// Composes a solver from a preset and changes to it, which apply in order. Each thread of each solve makes its own parts, so a factory
/// must return a new one each time. A part given as a type gets its constructor's arguments from a scope of the services that lasts for one
/// solve. The parts and that scope are disposed after the solve.
/// </summary>
public sealed class LnsSolverBuilder
{
    private readonly List<Action<SolverConfiguration>> _steps = [];
    private Preset _preset;

    /// <summary>Starts from <see cref="Preset.Default"/>.</summary>
    public LnsSolverBuilder()
        : this(Preset.Default)
    {
    }

    /// <summary>Starts from a preset.</summary>
    public LnsSolverBuilder(Preset preset) => UsePreset(preset);

    /// <summary>The names of all built-in operators.</summary>
    public static IReadOnlyList<string> BuiltInOperators => field ??= [.. Presets.Operators.Select(create => create().Name)];

    /// <summary>The parts in the container that the builder belongs to, if it does. The builder's own changes come after them.</summary>
    internal RegisteredParts? Registered { get; init; }

    /// <summary>Sets the preset to which all other changes apply, whether they are made before or after this call.</summary>
    public LnsSolverBuilder UsePreset(Preset preset)
    {
        _preset = Enum.IsDefined(preset) ? preset : throw new ArgumentOutOfRangeException(nameof(preset));
        return this;
    }

    /// <summary>Adds an operator with a weight of 1.</summary>
    public LnsSolverBuilder AddOperator<[DynamicallyAccessedMembers(PublicConstructors)] T>()
        where T : class, IRouteOperator => AddOperator<T>(1);

    /// <inheritdoc cref="AddOperator{T}()"/>
    public LnsSolverBuilder AddOperator(Func<IRouteOperator> create) => AddOperator(create, 1);

    /// <summary>Adds one of <see cref="BuiltInOperators"/> with a weight of 1.</summary>
    public LnsSolverBuilder AddOperator(string name) => AddOperator(name, 1);

    /// <summary>
    /// Adds an operator. Its weight is its share of the choices among those of its kind; removals and moves are one group.
    /// </summary>
    public LnsSolverBuilder AddOperator<[DynamicallyAccessedMembers(PublicConstructors)] T>(double weight)
        where T : class, IRouteOperator => Then(config => config.Add(config.EntryOf(Create<T>, weight)));

    /// <inheritdoc cref="AddOperator{T}(double)"/>
    public LnsSolverBuilder AddOperator(Func<IRouteOperator> create, double weight) =>
        Then(create, config => config.Add(create, weight));

    /// <summary>Adds one of <see cref="BuiltInOperators"/>. Charge removal brings charge insertion with it.</summary>
    public LnsSolverBuilder AddOperator(string name, double weight) => Then(name, config => Presets.Add(config, name, weight));

    /// <summary>Removes an operator. One that was paired with it goes on alone.</summary>
    public LnsSolverBuilder RemoveOperator(string name) => Then(name, config => config.Remove(name));

    /// <summary>Puts an operator in another's place, with that one's weight and pairing.</summary>
    public LnsSolverBuilder ReplaceOperator<[DynamicallyAccessedMembers(PublicConstructors)] T>(string name)
        where T : class, IRouteOperator => Then(name, config => config.Replace(name, Create<T>));

    /// <inheritdoc cref="ReplaceOperator{T}(string)"/>
    public LnsSolverBuilder ReplaceOperator(string name, Func<IRouteOperator> create)
    {
        ArgumentNullException.ThrowIfNull(name);
        return Then(create, config => config.Replace(name, _ => create()));
    }

    /// <summary>Makes a removal always be followed by an insertion, which then follows only the removals paired with it.</summary>
    public LnsSolverBuilder PairOperators(string removal, string insertion)
    {
        ArgumentNullException.ThrowIfNull(removal);
        return Then(insertion, config => config.Pair(removal, insertion));
    }

    /// <summary>Adds a rule that every route must keep, or a cost that every route pays.</summary>
    public LnsSolverBuilder AddRule<[DynamicallyAccessedMembers(PublicConstructors)] T>()
        where T : class, IRouteRule => Then(config => config.AddRule(Create<T>));

    /// <inheritdoc cref="AddRule{T}"/>
    public LnsSolverBuilder AddRule(Func<IRouteRule> create) => Then(create, config => config.AddRule(_ => create()));

    /// <summary>Replaces the charging planner.</summary>
    public LnsSolverBuilder UseChargingPlanner<[DynamicallyAccessedMembers(PublicConstructors)] T>()
        where T : class, IChargingPlanner => Then(config => config.Planner = Create<T>);

    /// <inheritdoc cref="UseChargingPlanner{T}"/>
    public LnsSolverBuilder UseChargingPlanner(Func<IChargingPlanner> create) => Then(create, config => config.Planner = _ => create());

    /// <summary>Replaces the rule that accepts moves.</summary>
    public LnsSolverBuilder UseAcceptance<[DynamicallyAccessedMembers(PublicConstructors)] T>()
        where T : class, IAcceptance => Then(config => config.Acceptance = Create<T>);

    /// <inheritdoc cref="UseAcceptance{T}"/>
    public LnsSolverBuilder UseAcceptance(Func<IAcceptance> create) => Then(create, config => config.Acceptance = _ => create());

    /// <summary>Replaces the way that operators are chosen.</summary>
    public LnsSolverBuilder UseSelector<[DynamicallyAccessedMembers(PublicConstructors)] T>()
        where T : class, IOperatorSelector => Then(config => config.Selector = Create<T>);

    /// <inheritdoc cref="UseSelector{T}"/>
    public LnsSolverBuilder UseSelector(Func<IOperatorSelector> create) => Then(create, config => config.Selector = _ => create());

    /// <summary>Adds a reason to end a solve. The first condition or limit that is met ends it.</summary>
    public LnsSolverBuilder AddStopCondition<[DynamicallyAccessedMembers(PublicConstructors)] T>()
        where T : class, IStopCondition => Then(config => config.StopConditions.Add(Create<T>));

    /// <inheritdoc cref="AddStopCondition{T}"/>
    public LnsSolverBuilder AddStopCondition(Func<IStopCondition> create) =>
        Then(create, config => config.StopConditions.Add(_ => create()));

    /// <summary>Sets the clock. The default is the services' <see cref="TimeProvider"/>, or else the system's.</summary>
    public LnsSolverBuilder UseTimeProvider(TimeProvider timeProvider) => Then(timeProvider, config => config.Clock = timeProvider);

    /// <summary>Sets the options of a solve that is given none. They are asked for at each such solve, so they may change.</summary>
    public LnsSolverBuilder UseDefaultOptions(Func<IServiceProvider, SolveOptions> getOptions) =>
        Then(getOptions, config => config.DefaultOptions = getOptions);

    /// <summary>Checks the composition and makes the solver. Later changes to the builder do not affect it.</summary>
    /// <exception cref="InputException">
    /// A name is repeated or unknown, a weight is not above 0, or the operators cannot make an iteration.
    /// </exception>
    public LnsSolver Build() => Build(new NoServices());

    /// <summary>Checks the composition and makes the solver, whose parts get their constructors' arguments from the services.</summary>
    /// <remarks>Where the services are themselves a scope, every solve uses that one.</remarks>
    /// <inheritdoc cref="Build()"/>
    public LnsSolver Build(IServiceProvider services)
    {
        ArgumentNullException.ThrowIfNull(services);
        var config = new SolverConfiguration(services);
        Presets.Apply(config, _preset);
        Registered?.AddTo(config);
        _steps.ForEach(step => step(config));
        config.Validate();
        return new LnsSolver(config);
    }

    /// <summary>
    /// Sets whether the search runs in rounds, each with a fixed fleet and adaptive prices on broken rules, as the default preset does.
    /// Otherwise it is one run that keeps the rules and pays for each vehicle and charger as it uses them, as in the article.
    /// </summary>
    internal LnsSolverBuilder UseRounds(bool inRounds) => Then(config => config.InRounds = inRounds);

    private static T Create<[DynamicallyAccessedMembers(PublicConstructors)] T>(PartScope scope) =>
        ActivatorUtilities.CreateInstance<T>(scope.Services);

    private LnsSolverBuilder Then(
        object argument,
        Action<SolverConfiguration> step,
        [CallerArgumentExpression(nameof(argument))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(argument, name);
        return Then(step);
    }

    private LnsSolverBuilder Then(Action<SolverConfiguration> step)
    {
        _steps.Add(step);
        return this;
    }

    private sealed class NoServices : IServiceProvider, IServiceProviderIsService
    {
        public object? GetService(Type serviceType) => serviceType == typeof(IServiceProviderIsService) ? this : null;

        public bool IsService(Type serviceType) => false;
    }
}
