using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Tests.Model;

public class InstanceTests
{
    private const double NoRoad = double.PositiveInfinity;

    private static readonly object[][] Faults =
    [
        [TwoSites with { Sites = [] }, "sites: there must be at least one site, the depot"],
        [TwoSites.WithSite(1, site => site with { Demand = -1 }), "sites[1].demand (North): -1 is negative"],
        [TwoSites.WithSite(1, site => site with { Service = double.NaN }), "sites[1].service (North): it is not a number"],
        [TwoSites.WithSite(1, site => site with { X = double.NaN }), "sites[1].x (North): it is not a number"],
        [TwoSites.WithSite(1, site => site with { Y = null }), "sites[1].y (North): it is missing, but x is given"],
        [TwoSites.WithSite(2, site => site with { Earliest = 201 }), "sites[2].latest (East): 200 is before earliest, 201"],
        [TwoSites.WithSite(1, _ => new()), "sites[1].x: the site has no position"],
        [TwoSites.WithSite(1, _ => new() { Latitude = 1, Longitude = 2 }), "sites[1].x: some sites have x and y"],
        [Pair(new() { Latitude = 103.8, Longitude = 1.3 }),
            "sites[0].latitude: 103.8 is not between -90 and 90; are latitude and longitude swapped?"],
        [Pair(new() { Latitude = 0, Longitude = 181 }), "sites[0].longitude: 181 is not between -180 and 180"],
        [TwoSites with { Travel = new() { Speed = 0 } }, "travel.speed: it must be above 0"],
        [TwoSites.WithDistances([0, 1], [1, 0]), "travel.distances: it has 2 rows, but there are 3 sites"],
        [TwoSites.WithDistances([0, 1, 1], [1, 0, -4], [1, 1, 0]), "travel.distances[1][2]: -4 is negative"],
        [TwoSites.WithDistances([0, 1, 1], [1, 0, 1], [double.NaN, 1, 0]), "travel.distances[2][0]: it is not a number"],
        [TwoSites with { Vehicle = new() { Available = -1 } }, "vehicle.available: -1 is negative"],
        [TwoSites with { Charger = new() { ChargeRate = 1e31 } }, "charger.chargeRate: 1E+31 is too large"],
    ];

    [TestCaseSource(nameof(Faults))]
    public void AFaultIsNamed(Instance instance, string message) =>
        Assert.That(instance.Validate, Throws.TypeOf<InputException>().With.Message.StartWith(message));

    [TestCase(Rounding.None, 1, 2.5)]
    [TestCase(Rounding.Nearest, 1, 3)]
    [TestCase(Rounding.Nearest, 1.3, 3)]
    [TestCase(Rounding.Up, 1.3, 4)]
    [TestCase(Rounding.Up, 2, 5)]
    [TestCase(Rounding.Dimacs, 1, 2.5)]
    [TestCase(Rounding.Dimacs, 1.31, 3.2)]
    [TestCase(Rounding.Dimacs, 0.03, 0)]
    public void ADistanceIsMultipliedAndThenRounded(Rounding rounding, double detour, double distance)
    {
        Instance instance = Pair(new() { X = 0, Y = 0 }, new() { X = 1.5, Y = 2 }) with
        {
            Travel = new() { Rounding = rounding, Detour = detour, Speed = 2 },
        };

        Assert.That((instance.Distance(0, 1), instance.Duration(1, 0)), Is.EqualTo((distance, distance / 2)));
    }

    [TestCase(0, 0, 90, 0, 90)]
    [TestCase(0, 179, 0, -179, 2)]
    [TestCase(60, 0, 60, 180, 60)]
    public void LatitudeAndLongitudeGiveGreatCircleKilometres(double north, double east, double toNorth, double toEast, double degrees) =>
        Assert.That(
            Pair(new() { Latitude = north, Longitude = east }, new() { Latitude = toNorth, Longitude = toEast }).Distance(0, 1),
            Is.EqualTo(6371.0088 * Math.PI * degrees / 180).Within(1e-6));

    [Test]
    public void ARoadMissingFromEitherMatrixIsMissingFromBoth()
    {
        Instance instance = Pair(new()) with
        {
            Travel = new()
            {
                Distances = TravelMatrix.FromRows([[7, NoRoad], [1, 7]]),
                Durations = TravelMatrix.FromRows([[7, 1], [NoRoad, 7]]),
            },
        };

        Assert.That(
            new[] { instance.Distance(0, 1), instance.Distance(1, 0), instance.Duration(0, 1), instance.Duration(1, 0) },
            Is.All.EqualTo(NoRoad));
        Assert.That((instance.Distance(1, 1), instance.Duration(1, 1)), Is.EqualTo((0.0, 0.0)));
    }

    [Test]
    public void ARaggedOrHugeMatrixIsRefused()
    {
        Assert.That(() => TravelMatrix.FromRows([[0, 1], [1]]), Throws.TypeOf<InputException>().With.Message.StartWith("matrix row 1"));
        Assert.That(
            () => new TravelMatrix(int.MaxValue, (_, _) => 1), Throws.TypeOf<InputException>().With.Message.EndWith("limit is 10000"));
    }

    private static Instance Pair(Site depot, Site? other = null) => new() { Sites = [depot, other ?? depot] };
}
