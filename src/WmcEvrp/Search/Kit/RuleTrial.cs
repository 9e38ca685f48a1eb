using WmcEvrp.Compact;
using static System.FormattableString;
using static WmcEvrp.Search.PartContract;

namespace WmcEvrp.Search;

/// <summary>Holds what the search knows of a user's rule to what the rule measures on whole routes.</summary>
internal sealed class RuleTrial(RandomWalk walk)
{
    private readonly SearchState _state = walk.Search.State;
    private readonly RouteRule _rule = walk.Search.State.Rules.OfRoutes[^1];

    /// <summary>Whether any measure was above 0.</summary>
    public bool HasMeasured { get; private set; }

    public string Step()
    {
        walk.Shake(leavesRemoved: true);
        for (int slot = 0; slot < _state.Routes.Count; slot++)
        {
            if (_state.Routes[slot] is { IsUsed: true } route)
            {
                Compare(route);
            }
        }

        Reinsertion.AtCheapestPlaces(walk.Search.Editor);
        walk.Search.Keep();
        walk.Shake(leavesRemoved: false);
        return Invariant($"{_rule.Violation} {walk.Keep(reinserts: false)}");
    }

    private static bool Agree(double one, double other) => Math.Abs(one - other) <= Tolerance.Of(Math.Max(one, other));

    private void Compare(RouteState route)
    {
        int[] stops = route.Stops.ToArray();
        string label = $"the route [{string.Join(", ", stops)}]";
        double measure = _rule.Measure(route.Vehicle, stops);
        double again = _rule.Measure(route.Vehicle, stops);
        double known = _rule.ViolationOf(route);
        Require(Agree(measure, again), $"Measure gave {measure} and then {again} for {label}.");
        Require(Agree(measure, known), $"Measure gives {measure} for {label}, but Summarize or an earlier call gave {known}.");
        HasMeasured |= measure > 0;
        foreach (int site in _state.Routes.Removed.Members)
        {
            for (int leg = 0; leg <= stops.Length; leg++)
            {
                double predicted = _rule.ViolationWith(route, InsertionFinder.VisitOf(_state.Problem.Roads, route, site, leg));
                double real = _rule.Measure(route.Vehicle, [.. stops[..leg], site, .. stops[leg..]]);
                Require(Agree(predicted, real), $"With site {site} on leg {leg} of {label}, it predicts {predicted} but measures {real}.");
                HasMeasured |= real > 0;
            }
        }
    }
}
