using WmcEvrp.Charging;
using static System.FormattableString;

namespace WmcEvrp.Search;

/// <summary>
/// Checks that a part keeps its contract, for use in any test framework. Each check returns its findings, and none if the part passes. It
/// tries two new copies with one seed: neither may throw, and both must do the same. An instance of some tens of stops is enough.
/// </summary>
public static class PartContract
{
    private const int Steps = 200;

    /// <summary>Checks that an operator has a name and a kind, and leaves the sites as that kind must.</summary>
    /// <exception cref="InputException">The instance is not valid.</exception>
    public static IReadOnlyList<string> CheckOperator(Func<IRouteOperator> create, Instance instance) => Check(create, instance, part =>
    {
        Require(!string.IsNullOrWhiteSpace(part.Name) && Enum.IsDefined(part.Kind), $"It needs a name and one of the kinds of operator.");
        var walk = new RandomWalk(instance);
        return Repeat(() =>
        {
            walk.Shake(leavesRemoved: part.Kind == OperatorKind.Insertion);
            walk.Search.Apply(part);
            return walk.Keep(reinserts: part.Kind == OperatorKind.Removal);
        });
    });

    /// <summary>Checks that a planner covers some of what routes lack, with escorts that the checker passes.</summary>
    /// <inheritdoc cref="CheckOperator" path="/exception"/>
    public static IReadOnlyList<string> CheckPlanner(Func<IChargingPlanner> create, Instance instance) => Check(create, instance, part =>
    {
        var walk = new RandomWalk(instance, new() { Planner = part });
        bool hasEscorted = false;
        string[] trace = Repeat(() =>
        {
            walk.Shake(leavesRemoved: false);
            Plan plan = walk.Search.Keep();
            hasEscorted |= plan.Chargers.Count > 0;
            Reason? fault = PlanChecker.Judge(instance, plan).Violations.FirstOrDefault(fault => fault.Rule is Rule.ChargerBattery);
            Require(fault is null, $"{fault}");
            return walk.Keep(reinserts: false);
        });
        Require(hasEscorted, $"It never added an escort. Either it fails to, or no charger can help on this instance.");
        return trace;
    });

    /// <summary>Checks that an acceptance gives a threshold at every stage of several rounds, with and without a best plan.</summary>
    public static IReadOnlyList<string> CheckAcceptance(Func<IAcceptance> create)
    {
        ArgumentNullException.ThrowIfNull(create);
        return Twice(create, AcceptanceTrial.Run);
    }

    /// <summary>
    /// Checks that a rule's measure depends on the route alone, and that each price which its fast form predicts is the real one.
    /// </summary>
    /// <inheritdoc cref="CheckOperator" path="/exception"/>
    public static IReadOnlyList<string> CheckRule(Func<IRouteRule> create, Instance instance) => Check(create, instance, part =>
    {
        Require(!string.IsNullOrWhiteSpace(part.Name), $"It needs a name.");
        var trial = new RuleTrial(new RandomWalk(instance, new() { Rules = [part] }));
        string[] trace = Repeat(trial.Step);
        Require(trial.HasMeasured, $"It gave 0 for every route, so nothing was compared. Use an instance on which it matters.");
        return trace;
    });

    internal static void Require(bool holds, FormattableString finding)
    {
        if (!holds)
        {
            throw new Breach(Invariant(finding));
        }
    }

    private static string[] Repeat(Func<string> step) => [.. Enumerable.Range(0, Steps).Select(_ => step())];

    private static string[] Check<T>(Func<T> create, Instance instance, Func<T, string[]> trial)
    {
        ArgumentNullException.ThrowIfNull(create);
        ArgumentNullException.ThrowIfNull(instance);
        instance.Validate();
        return Enumerable.Range(0, instance.Sites.Count).Any(instance.IsStop)
            ? Twice(create, trial)
            : throw new InputException("sites", "a check needs at least one stop");
    }

    private static string[] Twice<T>(Func<T> create, Func<T, string[]> trial)
    {
        try
        {
            return Once().SequenceEqual(Once())
                ? []
                : ["Two copies with one seed did different things. Draw only from the search's random source, and share no state."];
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            Exception cause = error is RuleFault ? error.InnerException! : error;
            return [cause is Breach ? cause.Message : $"It failed with {cause.GetType().Name}: {cause.Message}"];
        }

        string[] Once()
        {
            T part = create();
            using var owned = part as IDisposable;
            return trial(part);
        }
    }

    private sealed class Breach(string finding) : Exception(finding);
}
