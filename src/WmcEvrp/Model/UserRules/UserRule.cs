using System.Runtime.CompilerServices;
using WmcEvrp.Search;
using static System.FormattableString;

namespace WmcEvrp;

/// <summary>One copy of a user's rule, prepared for an instance. What it throws or wrongly returns becomes a fault in its name.</summary>
internal sealed class UserRule
{
    public const int MostFigures = 64;

    private const double LargestMeasure = 1e15;

    // The search and the checker round differently, so the search allows half of what the checker does.
    private readonly double _negligible;

    public UserRule(IRouteRule rule, Instance instance)
    {
        Rule = rule;
        Name = rule.Name;
        IsCost = rule.IsCost;
        _negligible = IsCost ? 0 : Tolerance.Share / 2;
        try
        {
            rule.Prepare(instance);
            FigureCount = (rule as IPricedByRoute)?.FigureCount ?? (rule as IPricedByLeg)?.FigureCount ?? 1;
        }
        catch (Exception error) when (RuleFault.Wraps(error))
        {
            throw new RuleFault(Name, error);
        }

        if (FigureCount is < 1 or > MostFigures)
        {
            throw new RuleFault(Name, new InvalidOperationException(Invariant($"Its FigureCount must be from 1 to {MostFigures}.")));
        }
    }

    public IRouteRule Rule { get; }

    public string Name { get; }

    public bool IsCost { get; }

    public int FigureCount { get; }

    public double Measure(RouteView route)
    {
        try
        {
            return Checked(Rule.Measure(route));
        }
        catch (Exception error) when (RuleFault.Wraps(error))
        {
            throw new RuleFault(Name, error);
        }
    }

    /// <summary>A measure that the rule gave. The caller turns what this throws into a <see cref="RuleFault"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Checked(double measure) =>
        measure is >= 0 and <= LargestMeasure ? (measure > _negligible ? measure : 0) : throw BadMeasure(measure);

    private static InvalidOperationException BadMeasure(double measure) =>
        new(Invariant($"It gave {measure} for a route, but a measure must be from 0 to {LargestMeasure:0e0}."));
}

/// <summary>A user's rule failed. It passes through operators and planners, which are not to blame.</summary>
internal sealed class RuleFault(string name, Exception error) : InvalidOperationException($"'{name}' failed: {error.Message}", error)
{
    public string Name => name;

    /// <summary>The fault as bad input, where the rule and the instance do not go together.</summary>
    public InputException? Refusal => InnerException is InputException bad ? new($"rule '{name}'", bad.Message, bad) : null;

    public static bool Wraps(Exception error) => error is not (OutOfMemoryException or RuleFault);
}
