using WmcEvrp.Batches;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Tests.Batches;

/// <summary>Axes on an instance with several types.</summary>
public class TypeAxisTests
{
    private static readonly Instance Mixed = TwoSites with
    {
        Vehicles = [new() { Name = "cold van", Battery = 50 }, new() { Name = "a=b].c", Battery = 60 }, new() { Name = "Cold Van" }],
        Chargers = [new() { Name = "1", ChargeRate = 2 }, new() { ChargeRate = 3 }],
    };

    private static IEnumerable<Figure> Numbers => Enum.GetValues<Figure>().Except([Figure.Charging, Figure.Reliability]);

    [TestCase("vehicle.battery=9", new double[] { 9, 9, 9 })]
    [TestCase("vehicles.battery=9", new double[] { 9, 9, 9 })]
    [TestCase("vehicles[ cold van ].battery=9", new double[] { 9, 60, 9 })]
    [TestCase("vehicles[a=b].c].battery=9", new double[] { 50, 9, 0 })]
    [TestCase("vehicle[2].battery=9", new double[] { 50, 60, 9 })]
    public void AnAxisSetsTheTypesThatItNames(string text, double[] batteries)
    {
        var axis = SweepAxis.Parse(SweepAxis.Parse(text).ToString());

        Assert.That(axis.Apply(Mixed, 9).Vehicles.Select(type => type.Battery ?? 0), Is.EqualTo(batteries));
    }

    [Test]
    public void ANameGoesBeforeAnIndex() =>
        Assert.That(SweepAxis.Parse("chargers[1].margin=4").Apply(Mixed, 4).Chargers.Select(type => type.Margin), Is.EqualTo([4, 0]));

    [Test]
    public void EveryFigureReadsBackAndChangesNoOther([ValueSource(nameof(Numbers))] Figure figure)
    {
        Instance before = TwoSites with
        {
            Sites = [.. TwoSites.Sites, new() { Kind = SiteKind.Station, X = 1, Y = 1, ChargeRate = 1 }],
            Vehicle = TwoSites.Vehicle with { LatestDeparture = 1 },
        };
        Instance after = new SweepAxis(figure, [7]).Apply(before, 7);

        Assert.That(InstanceFigure.Of(figure).Get(after), Is.EqualTo(7));
        Assert.That(InstanceFigure.All.Count(entry => entry.Get(after) != entry.Get(before)), Is.EqualTo(1));
    }

    [TestCase("vehicles[bus].battery=9", "has no such type of vehicle; it has 0 \"cold van\", 1 \"a=b].c\", 2 \"Cold Van\"")]
    [TestCase("chargers[2].margin=9", "has no such type of charger; it has 0 \"1\", 1")]
    [TestCase("travel[0].speed=9", "it belongs to no type")]
    [TestCase("vehicles[].battery=9", "the type's name is empty")]
    [TestCase("vehicle.battery=[9]", "write FIGURE=VALUES")]
    [TestCase("vehicle.battery=9;vehicles[1].battery=8", "varied twice")]
    [TestCase("vehicles[cold van].battery=9;vehicles[2].battery=8", "varied twice")]
    public void ABadAxisIsRefused(string axes, string message) => Assert.That(
        () => new Sweep { Instances = [Mixed], Axes = [.. axes.Split(';').Select(SweepAxis.Parse)] }.RunAsync().GetAwaiter().GetResult(),
        Throws.TypeOf<InputException>().With.Message.Contains(message));

    [Test]
    public void ARowsBestServesTheMostRequiredStops()
    {
        var row = new SweepRow
        {
            InstanceName = "day",
            Runs =
                [new() { Cost = 5, RequiredSkipped = 2 }, new() { Cost = 9, RequiredSkipped = 1 }, new() { Cost = 7, RequiredSkipped = 1 }],
        };

        Assert.That(row.Best, Is.SameAs(row.Runs[2]));
        Assert.That(row.MeanCost, Is.EqualTo(8));
    }
}
