using WmcEvrp.Benchmarks.Rig;
using WmcEvrp.Benchmarks.Rig.Contenders;

namespace WmcEvrp.Benchmarks.Tests;

public class FleetSetTests
{
    [Test]
    public void ThePublishedPlansHaveTheirPublishedCosts([Values("hfvrp", "mdvrptw", "sdvrptw", "pcvrptw")] string set)
    {
        foreach (Problem problem in Problem.ReadAll([Repository.External(Path.Combine("data", set))], []))
        {
            double? checkedCost = Problem.BestStored(Path.ChangeExtension(problem.FilePath, null), problem.Instance);

            Assert.That(checkedCost, Is.EqualTo(problem.BestKnown).Within(0.001).Percent, problem.Name);
            Assert.That(PyVrpModel.CanHold(problem.Instance), problem.Name);
            Assert.That(problem.IsPlainCvrp || problem.IsPlainVrptw, Is.False, problem.Name);
        }
    }
}
