using System.Globalization;
using WmcEvrp.Json;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Reports.Tests;

[Category("Long")]
public class PageTests : Chromium
{
    private const string Shown = "[...document.querySelectorAll('article')].filter(e => e.checkVisibility()).map(e => e.dataset.driver)";

    private static readonly string Singapore = Path.Combine(Repository.Root, "tests", "instances", "singapore", "singapore-29.json");

    [Test]
    public async Task ThePageHasThePlansOwnFigures()
    {
        await Open(TwoSites, TwoSitesPlan);

        Assert.That(await Texts("dd"), Is.EqualTo(new[] { "270", "1", "1", "2", "1", "125" }));
        Assert.That(await Texts("#parts td:nth-child(2)"), Is.EqualTo(new[] { "100", "120", "50", "0" }));
        Assert.That(
            await Texts("article[data-driver='0'] tr:nth-child(3) td"), Is.EqualTo(new[] { "East", "80", "85", "1", "70" }));
        Assert.That(await Texts("#batteries .tick"), Is.EqualTo(new[] { "lowest 30 of 70", "lowest 130 of 300" }));
        Assert.That(await Texts("#progress svg"), Is.Empty);
    }

    [TestCase(120, "0", "Vehicle 0 drives from Depot to North. Battery 55 of 70.")]
    [TestCase(440, "0", "Vehicle 0 drives from North to East with Charger 0. Battery 65 of 70.")]
    [TestCase(600, "0", "Vehicle 0 drives from North to East with Charger 0. Battery 70 of 70.")]
    [TestCase(660, "0", "Vehicle 0 serves East. Battery 70 of 70.")]
    [TestCase(1000, "0", "Vehicle 0 is home. Battery 30 of 70.")]
    [TestCase(440, "1", "Charger 0 drives from North to East with Vehicle 0. Battery 220 of 300.")]
    [TestCase(440, "", "Vehicles: 1 driving, 1 of them escorted; 0 at a site; 0 home.")]
    public async Task TheSliderTellsWhatEachDriverIsDoing(int thousandths, string driver, string status)
    {
        await Open(TwoSites, TwoSitesPlan);
        await Page.SelectAsync("#driver", driver);
        await Slide(thousandths);

        Assert.That(await Text("#status"), Is.EqualTo(status));
        Assert.That(await Text("#now"), Is.EqualTo((0.125 * thousandths).ToString(CultureInfo.InvariantCulture)));
    }

    [Test]
    public async Task HalfWayAlongAnEscortBothAreHalfWayOnTheMap()
    {
        await Open(TwoSites, TwoSitesPlan);
        await Slide(440);

        double[] sites = await Page.EvaluateExpressionAsync<double[]>(
            "[...document.querySelectorAll('.site')].flatMap(e => [e.cx.baseVal.value, e.cy.baseVal.value])");
        double[] markers = await Page.EvaluateExpressionAsync<double[]>(
            "[...document.querySelectorAll('.marker')].map(e => e.transform.baseVal[0].matrix).flatMap(m => [m.e, m.f])");
        double x = (sites[0] + sites[2]) / 2, y = (sites[1] + sites[3]) / 2;
        Assert.That(markers, Is.EqualTo(new[] { x, y, x, y }).Within(0.01));
        Assert.That(sites[1], Is.LessThan(sites[3]), "North is up.");
    }

    [Test]
    public async Task TheDayPlaysAndTheKeyboardMovesIt()
    {
        await Open(TwoSites, TwoSitesPlan, new() { ClockTimes = true });
        await Page.ClickAsync("#play");
        await Page.WaitForExpressionAsync("document.getElementById('time').value > 0");
        await Page.FocusAsync("#time");
        await Page.Keyboard.PressAsync("End");

        Assert.That(await Texts("#play, #now"), Is.EqualTo(new[] { "Play", "02:05" }));
    }

    [Test]
    public async Task ChoosingAVehicleHighlightsItEverywhereAndPrintsItAlone()
    {
        await Open(InstanceFile.Read(Singapore), PlanFile.Read(Repository.PlanOf(Singapore)));
        await Page.ClickAsync("#timeline [data-driver='0'] .row");

        Assert.That(await Text("#cost"), Is.EqualTo("526.94"));
        foreach (string view in new[] { "#map", "#timeline", "#batteries", "#timetable" })
        {
            Assert.That(await Texts($"{view} .chosen"), Is.Not.Empty.And.EqualTo(await Texts($"{view} [data-driver='0']")), view);
        }

        Assert.That(await Page.EvaluateExpressionAsync<string[]>(Shown), Is.EqualTo(new[] { "0", "3" }));
        await Page.EmulateMediaTypeAsync(PuppeteerSharp.Media.MediaType.Print);
        Assert.That(await Page.EvaluateExpressionAsync<string[]>(Shown), Is.EqualTo(new[] { "0" }));
        await Page.Keyboard.PressAsync("Escape");
        Assert.That(await Page.EvaluateExpressionAsync<string[]>(Shown), Has.Length.EqualTo(4));
    }

    [Test]
    public async Task OnAPhoneNothingIsWiderThanTheScreenAndZoomingShowsNames()
    {
        await Open(InstanceFile.Read(Singapore), PlanFile.Read(Repository.PlanOf(Singapore)), width: 360);
        int before = (await Texts("#map .name")).Length;
        await Page.ClickAsync("#zoom-in");

        Assert.That(await Texts("#map .name"), Has.Length.GreaterThan(before));
        Assert.That(await Page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"), Is.EqualTo(360));
    }

    [Test]
    public async Task DraggingMovesAZoomedMapAndKeepsTheChoice()
    {
        const string Across = "document.querySelector('#map .depot').getBBox().x";
        await Open(TwoSites, TwoSitesPlan);
        await Page.SelectAsync("#driver", "0");
        await Page.ClickAsync("#zoom-in");
        double before = await Page.EvaluateExpressionAsync<double>(Across);

        await Page.Mouse.MoveAsync(200, 500);
        await Page.Mouse.DownAsync();
        await Page.Mouse.MoveAsync(260, 500, new() { Steps = 3 });
        await Page.Mouse.UpAsync();
        await Page.EvaluateExpressionAsync("new Promise(requestAnimationFrame)");

        Assert.That(await Page.EvaluateExpressionAsync<double>(Across), Is.EqualTo(before + 60).Within(0.2));
        Assert.That(await Text("#status"), Does.StartWith("Vehicle 0"));
    }

    [Test]
    public async Task NamesStayText()
    {
        const string Name = "<b>\"&amp;</script><!-- {{data}} 病院";
        await Open(TwoSites.WithSite(1, site => site with { Name = Name }) with { Name = Name, Description = Name }, TwoSitesPlan);
        await Page.SelectAsync("#driver", "0");

        Assert.That(
            await Texts("head title, h1, header > .note, article.chosen tr:nth-child(2) bdi"), Is.EqualTo(Enumerable.Repeat(Name, 4)));
        Assert.That(await Text("#status"), Does.Contain(Name));
        Assert.That(await Texts("b"), Is.Empty);
    }

    [Test]
    public async Task ALongSearchKeepsItsFirstAndLastPlans()
    {
        SolveProgress[] bests = [.. Enumerable.Range(0, 2000).Select(step =>
            new SolveProgress { Elapsed = TimeSpan.FromMilliseconds(step), Cost = 2269 - step, Vehicles = 1, Chargers = 2 })];
        await Open(TwoSites, TwoSitesPlan, new() { Progress = bests });

        Assert.That(await Text("#progress-note"), Does.Contain("2,269 after 0.00 s").And.Contain("270 after 2.00 s, with 1 vehicle and 2"));
    }

    /// <summary>A coordinate that is not a number makes Chromium log an error, which fails the test.</summary>
    [Test]
    public async Task EveryRulesPlanIsDrawnAndSoAreEmptyDays()
    {
        Site spot = new() { X = 5, Y = 5 };
        (Instance, Plan)[] cases =
        [
            .. Repository.Instances("rules").Select(file => (InstanceFile.Read(file), PlanFile.Read(Repository.PlanOf(file)))),
            (new Instance { Sites = [spot] }, PlanOf([])),
            (new Instance { Sites = [spot, spot], Vehicle = new() { Battery = 0 } }, PlanOf([[1]])),
            (new Instance { Sites = [new(), new()] }.WithDistances([0, 0], [0, 0]), PlanOf([[1]])),
        ];
        foreach ((Instance instance, Plan plan) in cases)
        {
            await Open(instance, plan);
            await Slide(500);
            Assert.That(await Texts("#map .site"), Has.Length.EqualTo(instance.Sites.Count - 1), instance.Name);
            Assert.That(await Texts("#timeline .row"), Has.Length.EqualTo(plan.Routes.Count + plan.Chargers.Count), instance.Name);
        }
    }
}
