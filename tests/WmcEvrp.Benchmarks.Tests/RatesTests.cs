using WmcEvrp.Benchmarks.Rates;
using WmcEvrp.Benchmarks.Rig;
using static WmcEvrp.Benchmarks.Tests.Rectangle;

namespace WmcEvrp.Benchmarks.Tests;

[SetCulture("")]
public class RatesTests
{
    private static readonly IReadOnlyList<Problem> _forms = InstanceForms.Of(Named("rectangle", null));

    [Test]
    public void EvenTheLongestTourIsValidAndCostsTheSameInEveryForm() =>
        Assert.That(_forms.Select(form => RunOf(form, Costs180).Cost), Is.All.EqualTo(180).Within(1).Percent);

    [Test]
    public void EachFormIsWhatItsNameSays()
    {
        Assert.That(_forms, Has.Count.EqualTo(6));
        foreach (Problem form in _forms)
        {
            Instance instance = form.Instance;
            Assert.That(instance.Travel.Distances is not null, Is.EqualTo(Names("matrix")), form.Name);
            Assert.That(instance.Duration(1, 2) != instance.Duration(2, 1), Is.EqualTo(Names("durations")), form.Name);
            Assert.That(instance.Sites.All(site => site.Latitude is not null), Is.EqualTo(Names("latitudes")), form.Name);
            Assert.That(instance.Sites.All(site => site.Latest is not null), Is.EqualTo(Names("windows")), form.Name);

            bool Names(string word) => form.Name.Contains(word, StringComparison.Ordinal);
        }
    }

    [Test]
    public void OnlyAPlaneWithoutWindowsHasForms([Range(1, 5)] int form) =>
        Assert.That(() => InstanceForms.Of(_forms[form]), Throws.TypeOf<InputException>());

    [Test]
    public void TheRatioIsOfMedianRates()
    {
        Run[] runs = [Timed(0, 200, 2), Timed(1, 50, 1), Timed(0, 900, 1), Timed(1, 10, 1), Timed(0, 400, 2), Timed(1, 120, 2)];

        string[] rows = RateTable.Write(runs).Replace(" ", "").Split('\n');

        Assert.That(rows[2..4], Is.EqualTo(new[] { "|plane|200|1.00|100|900|140|", "|matrix|50|0.25|10|60|140|" }));
    }

    private static Run Timed(int form, long iterations, double seconds) =>
        Run.Judge(_forms[form], _forms[form].Name, 1, new Attempt { Plan = Costs140, Iterations = iterations, Seconds = seconds });
}
