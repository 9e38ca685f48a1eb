using FsCheck;
using WmcEvrp.Search;

namespace WmcEvrp.Tests.Search;

/// <summary>Random walks with every built-in operator, through states that keep the rules and states that break them.</summary>
public class StateProperties
{
    private static readonly ILookup<OperatorKind, string> Names =
        LnsSolverBuilder.BuiltInOperators.ToLookup(name => Workbench.Operator(name).Kind);

    [Property(Replay = "1234,5679", MaxTest = 150)]
    public void NoSiteIsLostOrDoubled(DoNotSize<int> seed) => Walk(seed.Item, (instance, bench, _) =>
    {
        RouteEditor editor = bench.Editor;
        int[] sites = [.. Enumerable.Range(1, instance.Sites.Count - 1)];
        Assert.That(bench.Plan.Routes.SelectMany(route => route.Stops).Order().SequenceEqual(sites), bench.Plan.RouteText());
        Assert.That(sites.All(site => editor.Stops(editor.RouteOf(site))[editor.PositionOf(site)] == site));
        Assert.That(editor.VehiclesUsed, Is.EqualTo(bench.Plan.Routes.Count).And.AtMost(instance.Vehicle.Available ?? sites.Length));
    });

    [Property(Replay = "1234,5679", MaxTest = 150)]
    public void UpdatedCachesEqualRebuiltOnes(DoNotSize<int> seed) => Walk(seed.Item, (instance, bench, _) =>
    {
        var rebuilt = new Workbench(instance, bench.Plan, hardRules: false);
        Assert.That(rebuilt.Plan.Text(), Is.EqualTo(bench.Plan.Text()));
        Assert.That(Figures(bench), Is.EqualTo(Figures(rebuilt)).Within(1e-5));
    });

    [Property(Replay = "1234,5679", MaxTest = 150)]
    public void TheStateAgreesWithTheChecker(DoNotSize<int> seed) => Walk(seed.Item, (instance, bench, _) =>
    {
        PlanCheck check = PlanChecker.Check(instance, bench.Plan);
        Assert.That(bench.IsFeasible, Is.EqualTo(check.IsValid), string.Join(' ', check.Violations));
        if (check.Violations.All(violation => violation.Rule != Rule.Road))
        {
            Assert.That(bench.TrueCost, Is.EqualTo(check.Schedule!.Cost.Total).Within(1e-5));
        }
    });

    [Property(Replay = "1234,5679", MaxTest = 150)]
    public void UndoRestoresRoutesAndToursExactly(DoNotSize<int> seed) => Walk(seed.Item, (_, bench, random) =>
    {
        (string plan, double[] figures) = (bench.Plan.Text(), Figures(bench));
        Move(bench, random);

        // A threshold that the routes alone meet lets the planner run before the move fails.
        if (!bench.Judge(random.Next(3) == 0 ? -1 : bench.Editor.RoutingCost))
        {
            Assert.That(bench.Plan.Text(), Is.EqualTo(plan));
            Assert.That(Figures(bench), Is.EqualTo(figures).Within(1e-7));
        }
    });

    [Property(Replay = "1234,5679", MaxTest = 150)]
    public void ASwapOrReversalCostsWhatWasPredicted(DoNotSize<int> seed) => Walk(seed.Item, (_, bench, random) =>
    {
        RouteEditor editor = bench.Editor;
        (Segment one, Segment other) = (AnySegment(editor, random), AnySegment(editor, random));
        bool isApart = one.Route != other.Route || one.Start + one.Count <= other.Start || other.Start + other.Count <= one.Start;
        bool swaps = isApart && random.Next(3) > 0 && double.IsFinite(editor.SwapCost(one, other).Routing);
        CostChange predicted = swaps ? editor.SwapCost(one, other) : editor.ReverseCost(one);
        (double cost, double deficit) = (editor.RoutingCost, Deficit(editor));

        (swaps ? () => editor.Swap(one, other) : (Action)(() => editor.Reverse(one)))();

        Assert.That(editor.RoutingCost - cost, Is.EqualTo(predicted.Routing).Within(1e-5));
        Assert.That(Deficit(editor) - deficit, Is.EqualTo(predicted.Deficit).Within(1e-5));
        bench.Judge();
    });

    [Property(Replay = "1234,5679", MaxTest = 150)]
    public void TheBestInsertionIsTheCheapestAndCostsWhatWasPredicted(DoNotSize<int> seed) => Walk(seed.Item, (instance, bench, random) =>
    {
        RouteEditor editor = bench.Editor;
        int site = editor.Sites[random.Next(editor.Sites.Length)];
        editor.Remove(site);
        int route = editor.Removed.Length == editor.Sites.Length ? editor.EmptyRoute : editor.NearbyRoutes(site)[0];
        double before = editor.RoutingCost;
        Insertion place = editor.BestInsertionOn(site, route);
        double[] costs = [.. Enumerable.Range(0, editor.Stops(route).Length + 1).Select(position =>
        {
            double predicted = editor.InsertionAt(site, route, position).Cost;
            editor.Insert(site, route, position);
            double added = editor.RoutingCost - before;
            Assert.That(added, Is.EqualTo(predicted).Within(1e-5));
            editor.Remove(site);
            return added;
        })];

        Assert.That(costs[place.Position], Is.EqualTo(place.Cost).Within(1e-5));
        Assert.That(costs.Min(), Is.EqualTo(place.Cost).Within(1e-5), instance.Name);
        editor.Insert(site, route, place.Position);
        bench.Judge();
    });

    private static void Walk(int seed, Action<Instance, Workbench, Random> check)
    {
        var random = new Random(seed);
        int sites = random.Next(10) == 0 ? 40 : random.Next(1, 13);
        Instance instance = RandomInstances.Create(seed, sites);
        int routes = Math.Min(instance.Vehicle.Available ?? sites, random.Next(1, sites + 1));
        int[][] stops = [.. Enumerable.Range(1, sites).GroupBy(site => site % routes).Select(route => route.ToArray())];
        var bench = new Workbench(instance, Examples.PlanOf(stops), seed, hardRules: false);
        for (int step = 0; step < 25; step++)
        {
            Move(bench, random);
            bench.Judge(random.Next(2) == 0 ? bench.Cost : double.PositiveInfinity);
            if (random.Next(6) == 0)
            {
                bench.Apply(Any(OperatorKind.Improvement, random));
            }

            check(instance, bench, random);
        }
    }

    private static void Move(Workbench bench, Random random)
    {
        OperatorKind[] kinds = random.Next(4) == 0 ? [OperatorKind.Move] : [OperatorKind.Removal, OperatorKind.Insertion];
        Array.ForEach(kinds, kind => bench.Apply(Any(kind, random)));
        Assert.That(bench.Editor.Removed.IsEmpty);
    }

    private static string Any(OperatorKind kind, Random random) => Names[kind].ElementAt(random.Next(Names[kind].Count()));

    internal static Segment AnySegment(RouteEditor editor, Random random)
    {
        int route = random.Next(editor.RouteCount), stops = editor.Stops(route).Length, start = random.Next(stops + 1);
        return new Segment(route, start, random.Next(2) == 0 ? stops - start : random.Next(stops - start + 1));
    }

    private static double Deficit(RouteEditor editor) => Enumerable.Range(0, editor.RouteCount).Sum(route => editor.Deficit(route));

    private static double[] Figures(Workbench bench)
    {
        RouteEditor editor = bench.Editor;
        List<double> figures = [bench.Cost, bench.TrueCost, editor.RoutingCost, editor.ChargingCost, bench.Charging.ShortRoutes.Length];
        foreach (int route in Enumerable.Range(0, editor.RouteCount).Where(route => !editor.Stops(route).IsEmpty))
        {
            figures.AddRange([editor.Load(route), editor.Length(route), bench.Charging.Shortfall(route)]);
            foreach (var leg in Enumerable.Range(0, bench.Charging.LegCount(route)).Select(leg => bench.Charging.Leg(route, leg)))
            {
                figures.AddRange([leg.From, leg.To, leg.Departure, leg.Arrival, leg.Use, leg.Gain, leg.Charger < 0 ? 0 : 1]);
            }
        }

        return [.. figures];
    }
}
