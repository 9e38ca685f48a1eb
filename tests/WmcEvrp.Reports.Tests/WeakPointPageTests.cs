using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Reports.Tests;

public class WeakPointPageTests : Chromium
{
    [Test]
    public async Task AFragilePlanSaysSoAndItsWeakPointsAreListedAndRinged()
    {
        await Open(TwoSites.WithSite(1, site => site with { Name = "<b>North" }), TwoSitesPlan);

        Assert.That(await Text("#fragile"), Does.Match(@"^Fragile: when drives vary, a vehicle strands on (49|50)\.\d+% of days"));
        Assert.That(await Texts("#weak-points td:first-child"), Is.EqualTo([
            "Route 0 runs out on leg 1, from site 1 (<b>North) to site 2 (East).",
            "Route 0 runs out on leg 2, from site 2 (East) to the depot (Depot).",
            "Charger 0 misses route 0 at site 1 (<b>North), for leg 1.",
        ]));
        Assert.That(await Texts("#map .weak"), Has.Length.EqualTo(3).And.Some.Contains("% of days: Charger 0 misses route 0"));
    }

    [Test]
    public async Task ASafePlanHasNoWarningAndADayWithNoRiskHasNoSection()
    {
        await Open(TwoSites, PlanOf([[1, 2]], [(0, 0), (0, 1)]));
        Assert.That((await Text("#stranded"), (await Texts("#fragile, #map .weak")).Length), Is.EqualTo(("0%", 0)));

        await Open(TwoSites with { Vehicle = new() }, PlanOf([[1, 2]]));
        Assert.That(await Texts("#weak-points"), Is.Empty);
    }
}
