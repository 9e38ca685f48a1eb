using WmcEvrp.Benchmarks.Rig;
using WmcEvrp.Benchmarks.Rig.Contenders;
using WmcEvrp.Json;
using static WmcEvrp.Benchmarks.Tests.Rectangle;

namespace WmcEvrp.Benchmarks.Tests;

public class FolderTests
{
    private DirectoryInfo _folder = null!;

    [SetUp]
    public void MakeFolder()
    {
        _folder = Directory.CreateTempSubdirectory();
        InstanceFile.Write(PathOf("one.json"), Rectangle.Instance);
        InstanceFile.Write(PathOf("two.json"), Rectangle.Instance);
        PlanFile.Write(PathOf("one.plan.json"), PlanChecker.Complete(Rectangle.Instance, Costs180), Rectangle.Instance);
    }

    [TearDown]
    public void DeleteFolder() => _folder.Delete(recursive: true);

    [Test]
    public void TheBestKnownIsTheCheckersCostOfTheCheapestValidPlan()
    {
        File.WriteAllText(PathOf("one.sol"), "Route #1: 1 3 2\nCost 1\n");
        File.WriteAllText(PathOf("two.sol"), "Route #1: 1\nCost 60\n");

        Assert.That(Read().Select(problem => problem.BestKnown), Is.EqualTo(new double?[] { 160, null }));
    }

    [Test]
    public void EveryPatternMustMatchAName()
    {
        Assert.That(Read("t*o").Single().Name, Is.EqualTo("two"));
        Assert.That(() => Read("one", "three"), Throws.TypeOf<InputException>().With.Message.Contains("three"));
    }

    [Test]
    public void AMissingPlaceIsRefused([Values("", "no-such-folder")] string place) =>
        Assert.That(() => Problem.ReadAll([place], []), Throws.TypeOf<InputException>().With.Message.Contains("no such file"));

    [Test]
    public void NamesakesAreRefusedSinceTheyWouldShareAPlanFile()
    {
        File.Copy(PathOf("two.json"), PathOf("two.txt"));

        Assert.That(() => Read(), Throws.TypeOf<InputException>().With.Message.Contains("differ in name"));
    }

    [Test]
    public void ASavedPlanOnlyGetsCheaper()
    {
        Problem problem = Read("one").Single();
        var plans = new BestPlans(_folder);

        foreach (Plan plan in (Plan[])[Costs140, Costs160, MissesASite])
        {
            plans.Offer(RunOf(problem, plan));
        }

        Assert.That(Read("one").Single().BestKnown, Is.EqualTo(140));
    }

    [Test]
    public void OrToolsFindsTheShortestTour()
    {
        // The first call loads the native library, which on a busy machine can use up the limit.
        new OrToolsContender(TimeSpan.Zero).Solve(Read("one").Single(), seed: 1);

        Run run = new Contest(Read("one"), [new OrToolsContender(TimeSpan.FromSeconds(1))], [1]).Hold().Single();

        Assert.That(run.Cost, Is.EqualTo(140));
        Assert.That(run.Attempt.Improvements[^1].Cost, Is.EqualTo(140));
    }

    private IReadOnlyList<Problem> Read(params string[] patterns) => Problem.ReadAll([_folder.FullName], patterns);

    private string PathOf(string name) => Path.Combine(_folder.FullName, name);
}
