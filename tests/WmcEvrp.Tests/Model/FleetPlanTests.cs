using WmcEvrp.Json;

namespace WmcEvrp.Tests.Model;

public class FleetPlanTests
{
    private static readonly string Folder = Path.Combine(Repository.Root, "tests", "instances", "fleet");

    private static IEnumerable<string> Names() =>
        Directory.GetFiles(Folder, "*.plan.json").Select(path => Path.GetFileName(path)[..^".plan.json".Length]).Order();

    [TestCaseSource(nameof(Names))]
    public void AListedPlanKeepsItsCostThroughBothFiles(string name)
    {
        Instance instance = InstanceFile.Read(Path.Combine(Folder, $"{name}.json"));
        Plan listed = PlanFile.Read(Path.Combine(Folder, $"{name}.plan.json"));
        using var instanceText = new MemoryStream();
        using var planText = new MemoryStream();

        InstanceFile.Write(instanceText, instance);
        PlanFile.Write(planText, PlanChecker.Complete(instance, listed), instance);
        instanceText.Position = 0;
        planText.Position = 0;
        PlanCheck check = PlanChecker.Check(InstanceFile.Read(instanceText), PlanFile.Read(planText));

        Assert.That(check.Violations, Is.Empty);
        Assert.That(check.Schedule!.Cost.Total, Is.EqualTo(listed.Cost).Within(1e-6));
    }
}
