using FsCheck;
using WmcEvrp.Charging;
using WmcEvrp.Compact;
using WmcEvrp.Search;

namespace WmcEvrp.Tests.Search;

/// <summary>Random walks with the driver and every built-in operator, on instances that mix all the rules of a real fleet.</summary>
[Category("Long")]
public class FleetStateProperties
{
    private const int Walks = 400;

    [Property(Replay = "1234,5679", MaxTest = Walks)]
    public void TheStateAgreesWithTheCheckerAndTheRulesDefinitions(DoNotSize<int> seed) => Walk(seed.Item, (state, _, _) =>
    {
        Instance instance = state.Problem.Instance;
        PlanCheck check = PlanChecker.Check(instance, PlanOf(state));
        string verdict = $"{instance.Name}: {string.Join(' ', check.Violations)}";
        Rule[] neverBroken =
            [Rule.Visits, Rule.Shipment, Rule.Escorts, Rule.VehiclesAvailable, Rule.ChargersAvailable, Rule.ChargerBattery];
        Assert.That(check.Violations.Select(violation => violation.Rule).Intersect(neverBroken), Is.Empty, verdict);

        // The search holds a route to the rules without its stations too, and one of those can be a short cut.
        bool mayTakeShortCut = state.Driven is not null && !TriangleInequality.Holds(state.Problem);
        Assert.That(state.IsFeasible, Is.EqualTo(check.IsValid && (state.IsFeasible || !mayTakeShortCut)), verdict);
        if (state.IsFeasible)
        {
            Assert.That(state.TrueCost, Is.EqualTo(check.Schedule!.Cost.Total).Within(1e-5), verdict);
        }

        RuleTests.AssertAgrees(state);
    });

    [Property(Replay = "1234,5679", MaxTest = Walks)]
    public void ARejectedMoveLeavesNoTrace(DoNotSize<int> seed) => Walk(seed.Item, (state, iteration, _) =>
    {
        string before = PlanOf(state).Text();
        double cost = state.Cost;

        if (iteration.Step(new SearchStatus { CurrentCost = cost }) == WmcEvrp.Search.Outcome.Rejected)
        {
            state.Reprice();
            Assert.That(PlanOf(state).Text(), Is.EqualTo(before));
            Assert.That(state.Cost, Is.EqualTo(cost).Within(Slack(state)));
        }
    });

    [Property(Replay = "1234,5679", MaxTest = Walks)]
    public void AnInsertionCostsWhatWasPredicted(DoNotSize<int> seed) => Walk(seed.Item, (state, iteration, random) =>
    {
        RouteEditor editor = iteration.Editor;
        if (editor.Sites.IsEmpty || (state.Problem.HasBattery && state.Tours.Limit == 0))
        {
            return;
        }

        iteration.Begin(double.PositiveInfinity, guesses: false);
        int site = editor.DrawSite();
        editor.Remove(site);
        int route = random.Next(5) == 0 ? editor.BestInsertion(site).Route : random.Next(editor.RouteCount);
        Insertion place = random.Next(2) == 0
            ? editor.BestInsertionOn(site, route)
            : editor.InsertionAt(site, route, random.Next(editor.Stops(route).Length + 1));
        if (place.Route >= 0)
        {
            double before = editor.RoutingCost;
            editor.Insert(site, place.Route, place.Position);
            Assert.That(editor.RoutingCost - before, Is.EqualTo(place.Cost).Within(Slack(state)), state.Problem.Instance.Name);
        }

        state.Undo();
    });

    [Property(Replay = "1234,5679", MaxTest = Walks)]
    public void ASwapOrReversalCostsWhatWasPredicted(DoNotSize<int> seed) => Walk(seed.Item, (state, iteration, random) =>
    {
        RouteEditor editor = iteration.Editor;
        _ = editor.EmptyRoute;
        if (editor.RouteCount == 0)
        {
            return;
        }

        Segment one = StateProperties.AnySegment(editor, random);
        Segment other = StateProperties.AnySegment(editor, random);
        bool isApart = one.Route != other.Route || one.Start + one.Count <= other.Start || other.Start + other.Count <= one.Start;
        bool swaps = isApart && random.Next(3) > 0 && double.IsFinite(editor.SwapCost(one, other).Routing);
        CostChange predicted = swaps ? editor.SwapCost(one, other) : editor.ReverseCost(one);
        if (double.IsInfinity(predicted.Routing))
        {
            editor.Reverse(one);
            Assert.That(state.Judge(double.PositiveInfinity), Is.EqualTo(WmcEvrp.Search.Outcome.Rejected), "It splits a shipment.");
            return;
        }

        double before = editor.RoutingCost;

        (swaps ? () => editor.Swap(one, other) : (Action)(() => editor.Reverse(one)))();

        Assert.That(editor.RoutingCost - before, Is.EqualTo(predicted.Routing).Within(Slack(state)), state.Problem.Instance.Name);
        state.Judge(double.PositiveInfinity);
    });

    [Property(Replay = "1234,5679", MaxTest = Walks)]
    public void TheScanFindsTheCheapestPlaceUnderEveryRule(DoNotSize<int> seed) => Walk(seed.Item, (state, iteration, _) =>
    {
        if (iteration.Editor.Sites.IsEmpty || state.Rules.All.Any(rule => rule.Estimates) || state.Problem.Roads.HasMissingRoads
            || state.Driven is not null)
        {
            return;
        }

        iteration.Begin(double.PositiveInfinity, guesses: true);
        state.Vehicles?.Substitutes = false;
        int site = iteration.Editor.DrawSite();
        iteration.Editor.Remove(site);
        var finder = new InsertionFinder(state);
        int[] routes = [.. Enumerable.Range(0, state.Routes.Count).Where(route => state.Routes[route].IsUsed && IsPunctual(route))];
        if (routes.Length > 0 && state.Problem.Shipments.Partners[site] == 0)
        {
            Assert.That(new InsertionScan(state, state.DistanceScan!).TryFind(site, routes, float.MaxValue, 0, out ScannedPlace place));
            double cheapest = routes.Min(route => finder.BestOn(site, route).Cost);
            double slack = 0.01 + (1e-3 * Math.Abs(cheapest));
            Assert.That(finder.At(site, place.Route, place.Leg).Cost, Is.AtMost(cheapest + slack), state.Problem.Instance.Name);
        }

        state.Undo();

        bool IsPunctual(int route) => state.Rules.OfRoutes.OfType<LatenessRule>().All(rule => rule.ViolationOf(state.Routes[route]) == 0);
    });

    [Property(Replay = "1234,5679", MaxTest = Walks)]
    public void AShipmentsBestPlaceOnARouteIsTheCheapestOfAllPairs(DoNotSize<int> seed) => Walk(seed.Item, (state, iteration, random) =>
    {
        RouteEditor editor = iteration.Editor;
        int site = editor.Sites.IsEmpty ? 0 : editor.DrawSite();
        if (state.Problem.Shipments.Partners[site] == 0 || (state.Problem.HasBattery && state.Tours.Limit == 0)
            || state.Problem.Instance.Travel is not { Distances: null, Rounding: Rounding.None })
        {
            return;
        }

        iteration.Begin(double.PositiveInfinity, guesses: false);
        editor.Remove(site);
        int route = random.Next(editor.RouteCount);
        int[] stops = editor.Stops(route).ToArray();
        if (stops.Length > 0)
        {
            double predicted = editor.BestInsertionOn(site, route).Cost;
            double before = editor.RoutingCost;
            (int pickup, int delivery) = state.Problem.Shipments.Of(site);
            double least = Enumerable.Range(0, stops.Length + 1).Min(last => Enumerable.Range(0, last + 1).Min(first =>
            {
                int[] both = [.. stops[..first], pickup, .. stops[first..last], delivery, .. stops[last..]];
                state.Assign(route, state.Routes[route].Vehicle, both);
                return editor.RoutingCost - before;
            }));
            Assert.That(predicted, Is.EqualTo(least).Within(Slack(state)), state.Problem.Instance.Name);
        }

        state.Undo();
    });

    private static Plan PlanOf(SearchState state) => state.Best.Current().ToPlan(state.Problem);

    private static double Slack(SearchState state) => 1e-5 + (1e-9 * Math.Max(state.Cost, state.RoutingCost));

    private static void Walk(int seed, Action<SearchState, Iteration, Random> check)
    {
        var random = new Random(seed);
        var problem = new Problem(RandomFleets.CreateAny(seed, random.Next(10) == 0 ? 40 : random.Next(1, 11), mayHaveStations: true));
        SearchParts parts = Workbench.PartsOf(
            LnsSolverBuilder.BuiltInOperators,
            new FakeAcceptance(status => random.Next(3) == 0 ? double.PositiveInfinity : status.CurrentCost),
            random.Next(4) == 0 ? new ExactChargingPlanner { WorkLimit = 300 } : new IncrementalChargingPlanner());
        var state = new SearchState(problem, parts.Planner, new SearchRandom(seed));
        var iteration = new Iteration(state, parts);
        state.Rules.Harden();
        state.Load(Solution.Empty, Fleet.Open(problem), problem.Stops);
        iteration.Begin(double.PositiveInfinity, guesses: false);
        Reinsertion.AtCheapestPlaces(iteration.Editor);
        state.Replan();
        state.Rules.Soften();
        state.Reprice();
        for (int step = 0; step < 30; step++)
        {
            iteration.Step(new SearchStatus { CurrentCost = state.Cost });
            if (random.Next(10) == 0)
            {
                iteration.Improve(() => false);
            }

            check(state, iteration, random);
        }
    }
}
