using WmcEvrp.Diagnosis;
using WmcEvrp.Generation;

namespace WmcEvrp.Tests.Generation;

public class UniformFamilyTests
{
    /// <summary>SplitMix64's published first outputs for seed 0 start E220A839, 6E789E6A and 06C45D18.</summary>
    [Test]
    public void ASeedAlwaysGivesTheSameSites() =>
        Assert.That(new UniformFamily().Generate(0).Sites[1], Is.EqualTo(new Site { X = 884, Y = 431, Demand = 1 }));

    [Test]
    public void SeedsDifferAndMoreSitesKeepTheFirst()
    {
        IReadOnlyList<Site> few = new UniformFamily { Sites = 5 }.Generate(7).Sites;

        Assert.That(new UniformFamily { Sites = 50 }.Generate(7).Sites.Take(6), Is.EqualTo(few));
        Assert.That(new UniformFamily { Sites = 5 }.Generate(8).Sites.Intersect(few), Is.EqualTo(new[] { few[0] }));
    }

    [Test]
    public void PositionsAndDemandsFillTheirRangesEvenly()
    {
        Instance instance = new UniformFamily { Sites = 12_000, Side = 2, MaxDemand = 4 }.Generate(1);
        Site[] sites = [.. instance.Sites.Skip(1)];

        Assert.That(instance.Sites[0], Is.EqualTo(new Site { X = 1, Y = 1 }));
        Assert.That(sites.CountBy(site => (site.X, site.Y)).Select(cell => cell.Value), Has.Exactly(9).Items.And.All.InRange(1200, 1470));
        Assert.That(sites.Select(site => site.Demand).Distinct(), Is.EquivalentTo(new[] { 1, 2, 3, 4 }));
    }

    [Test]
    public void TenThousandSitesNeedChargersAndHaveAPlan()
    {
        Instance instance = new UniformFamily { Sites = 10_000 }.Generate(1);
        Plan oneEach = Examples.PlanOf(
            [.. Enumerable.Range(1, 10_000).Select(site => new[] { site })],
            [.. Enumerable.Range(0, 10_000).Select(route => new[] { (route, 1) })]);

        Assert.That(Obstacles.Prove(instance with { Charger = null }), Is.Not.Empty);
        Assert.That(PlanChecker.Check(instance, oneEach).IsValid);
    }

    [TestCase(-1, 10, 3, "sites")]
    [TestCase(200_000, 10, 3, "sites")]
    [TestCase(5, 0, 3, "side")]
    [TestCase(5, 10, 0, "maxDemand")]
    public void AFigureOutOfRangeIsNamed(int sites, int side, int maxDemand, string place) => Assert.That(
        () => new UniformFamily { Sites = sites, Side = side, MaxDemand = maxDemand }.Generate(1),
        Throws.TypeOf<InputException>().With.Property("Place").EqualTo(place));
}
