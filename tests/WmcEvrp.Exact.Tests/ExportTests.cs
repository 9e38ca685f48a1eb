using System.Globalization;
using FsCheck;
using Google.OrTools.ModelBuilder;

namespace WmcEvrp.Exact.Tests;

public class ExportTests
{
    [Property(MaxTest = 25, Replay = "6789,1239")]
    public void AnMpsFileReadBackGivesTheOptimum(DoNotSize<ushort> seed)
    {
        Instance instance = RandomInstances.Create(seed.Item, 3);
        var model = new Model();
        Assert.That(model.ImportFromMpsString(Text(MilpExport.WriteMps, instance)));
        var solver = new Solver("scip");
        solver.SetSolverSpecificParameters("limits/gap = 0");
        double? cost = solver.Solve(model) == SolveStatus.OPTIMAL ? solver.ObjectiveValue : null;
        Assert.That(cost ?? -1, Is.EqualTo(BruteForce.CheapestPlan(instance)?.Cost ?? -1).Within(1e-5));
    }

    [Test]
    [SetCulture("de-DE")]
    public void AnLpFileHasEveryDigitInAnyCulture()
    {
        var instance = new Instance { Sites = [new() { X = 0, Y = 0 }, new() { X = 1, Y = 1 }], Vehicle = new() { FixedCost = 1 } };
        Assert.That(Text(MilpExport.WriteLp, instance), Is.EqualTo("""
            Minimize
             cost: + 2.414213562373095 x_0_1 + 1.4142135623730951 x_1_0
            Subject To
             enter_1: + 1 x_0_1 = 1
             leave_1: + 1 x_1_0 = 1
             vehicles_least: + 1 x_0_1 >= 1
             vehicles_most: + 1 x_0_1 <= 1
             stops_1_0_most: + 1 stops_1_0 - 1 x_1_0 <= 0
             stops_at_1: + 1 stops_1_0 = 1
            Bounds
             0 <= stops_1_0 <= 1
            Binaries
             x_0_1
             x_1_0
            End

            """));
    }

    [Test]
    public void AFigureThatSolversTakeForInfinityIsRefused()
    {
        var instance = new Instance { Sites = [new(), new()], Travel = new() { Distances = new(2, (_, _) => 1e20) } };
        Assert.That(() => Text(MilpExport.WriteMps, instance), Throws.TypeOf<InputException>().With.Message.Contains("x_0_1"));
    }

    [Test]
    public void AHugeRoadThatNoBestPlanUsesIsLeftOut()
    {
        var instance = new Instance
        {
            Sites = [new(), new(), new()],
            Travel = new() { Distances = new(3, (from, to) => (from, to) == (1, 2) ? 1e20 : 10) },
        };
        Assert.That(Text(MilpExport.WriteLp, instance), Does.Contain("x_2_1").And.Not.Contain("x_1_2"));
    }

    private static string Text(Action<TextWriter, Instance> write, Instance instance)
    {
        using var writer = new StringWriter(CultureInfo.CurrentCulture);
        write(writer, instance);
        return writer.ToString();
    }
}
