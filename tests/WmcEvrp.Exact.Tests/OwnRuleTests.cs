using WmcEvrp.Search;

namespace WmcEvrp.Exact.Tests;

public class OwnRuleTests
{
    [Test]
    public void ARuleOfTheSearchIsRefusedByName() => Assert.That(
        () => ExactSolver.Default.Solve(Examples.TwoSites, new() { Search = new LnsSolverBuilder().AddRule<OneStop>().Build() }),
        Throws.TypeOf<InputException>().With.Message.StartsWith("rule 'one-stop'"));

    private sealed class OneStop : IRouteRule
    {
        public string Name => "one-stop";

        public double Measure(RouteView route) => route.Stops.Length - 1;
    }
}
