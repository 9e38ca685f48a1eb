using FsCheck;
using WmcEvrp.Charging;
using WmcEvrp.Search;
using WmcEvrp.Tests.Search;

namespace WmcEvrp.Tests.Charging;

public class ChargingEditorTests
{
    [Property(Replay = "1234,5679", MaxTest = 80)]
    public void WhateverAPlannerDoesItsToursKeepTheRulesAndUndoRestoresThem(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        Instance instance = RandomFleets.CreateAny(seed.Item, random.Next(2, 12));
        var builtIn = new IncrementalChargingPlanner();
        double? announced = null;
        LnsSolver solver = new LnsSolverBuilder().UseChargingPlanner(() => new FakePlanner(editor =>
        {
            builtIn.Plan(editor);
            int mark = editor.Mark;
            string before = Text(editor);
            for (int step = 0; step < 4; step++)
            {
                Meddle(editor, random);
            }

            if (random.Next(2) == 0)
            {
                editor.Undo(mark);
                Assert.That(Text(editor), Is.EqualTo(before));
            }
        })).Build();

        Plan plan = solver.Solve(instance, new() { Iterations = 150, Progress = new FakeProgress(news => announced = news.Cost) }).Plan;

        Assert.That(plan.Cost, Is.EqualTo(announced ?? plan.Cost).Within(1e-5));
    }

    [Test]
    public void APlannerCannotUndoTheSearchsOwnChanges()
    {
        LnsSolver solver = new LnsSolverBuilder().UseChargingPlanner(() => new FakePlanner(editor => editor.Undo(editor.Mark - 1))).Build();

        Assert.That(
            () => solver.Solve(Cases.Thirty, new() { Iterations = 100 }),
            Throws.TypeOf<SearchException>().With.InnerException.TypeOf<ArgumentOutOfRangeException>());
    }

    [Test]
    public void AShortfallFollowsEachEscort()
    {
        ChargingEditor editor = new TestSearch(Examples.TwoSites, Examples.PlanOf([[1, 2]])).Charging;
        RouteEnergy legs = editor.EnergyOf(0);
        int charger = editor.IdleChargerOfType(0);

        Assert.That(editor.TotalShortfall, Is.EqualTo(legs.Use(0) + legs.Use(1) + legs.Use(2) - legs.Battery).Within(1e-9).And.Positive);
        Assert.That(editor.LeastDetour(0, 1, [], idleType: -1), Is.Positive.And.LessThan(double.PositiveInfinity));
        Assert.That(editor.AddWithLeastDetour(0, 1, [], idleType: -1), Is.EqualTo(charger));
        Assert.That((editor.TotalShortfall, legs.Charger(1), editor.EscortAt(charger, 0)), Is.EqualTo((0.0, charger, new Escort(0, 1))));
        Assert.That(editor.LeastDetour(0, 1, [charger], idleType: -1), Is.EqualTo(double.PositiveInfinity));
        Assert.That(editor.AddedEnergy(charger, 0, 1), Is.EqualTo(double.PositiveInfinity));
        Assert.That((editor.DepartureRangeOf(0), editor.TryDepart(0, 1)), Is.EqualTo(((DepartureRange?)null, false)));
    }

    private static void Meddle(ChargingEditor editor, Random random)
    {
        int route = random.Next(editor.RouteCount);
        int charger = random.Next(2) == 0 && editor.ChargerCount > 0 ? random.Next(editor.ChargerCount) : editor.IdleCharger;
        if (editor.LegCount(route) == 0 || charger < 0)
        {
            return;
        }

        int leg = random.Next(editor.LegCount(route));
        bool fits = double.IsFinite(editor.AddedEnergy(charger, route, leg));
        Action[] changes =
        [
            () => Assert.That(editor.TryAdd(charger, route, leg), Is.EqualTo(fits)),
            () => editor.AddWithLeastDetour(route, leg, [charger], idleType: -1),
            () => editor.AddByEjecting(charger, route, leg, new Escort[2]),
            () => editor.Remove(route, 0, leg),
            () => editor.ClearRoute(route),
            () => editor.ClearCharger(charger),
            () => editor.TryDepart(route, (editor.DepartureRangeOf(route)?.Earliest ?? 0) + random.Next(-20, 100)),
        ];
        changes[random.Next(changes.Length)]();
    }

    private static string Text(ChargingEditor editor) => string.Join('|', Enumerable.Range(0, editor.RouteCount).Select(route =>
        (editor.Shortfall(route), string.Concat(Enumerable.Range(0, editor.LegCount(route)).Select(leg => editor.Leg(route, leg))))));
}
