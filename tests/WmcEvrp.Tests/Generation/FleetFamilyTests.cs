using System.Security.Cryptography;
using System.Text;
using FsCheck;
using WmcEvrp.Generation;
using WmcEvrp.Json;

namespace WmcEvrp.Tests.Generation;

public class FleetFamilyTests
{
    [Test]
    public void ASeedGivesTheSameFileEverywhere() => Assert.That(
        Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(Text(new FleetFamily().Generate(1)))))[..16],
        Is.EqualTo("F76D9BD40AEA189A"));

    [Test]
    public void MoreSitesAddToTheSameFirstOnes()
    {
        Instance few = new FleetFamily { Sites = 10 }.Generate(3);
        Instance many = new FleetFamily { Sites = 50 }.Generate(3);

        Assert.That(Text(few with { Sites = [.. many.Sites.Take(12)] }), Is.EqualTo(Text(few)));
    }

    [Test]
    public void ADayHasEveryKindOfStop()
    {
        Instance day = new FleetFamily { Depots = 3 }.Generate(1);
        Func<Site, bool>[] kinds =
            [site => site.Windows.Count == 2, site => site.Skills.Count > 0, site => site.Demands.Count > 0, site => site.SkipCost > 0];

        Assert.That(kinds.Select(kind => day.Sites.Count(kind)), Is.All.InRange(3, 40));
        Assert.That(day.Vehicles.Select(type => type.Start).Distinct(), Is.EqualTo([0, 1, 2]));
    }

    [Test]
    public void GoodsAreAddedToTheSameDay()
    {
        Instance plain = new FleetFamily().Generate(1);
        Instance day = new FleetFamily { PickupPercent = 50, Shipments = 20, RideLimitPercent = 50 }.Generate(1);
        Site[] stripped =
            [.. day.Sites.Take(102).Select(site => site with { Pickup = 0, Pickups = plain.Sites[0].Pickups, MaxRide = null })];

        Assert.That(Text(day with { Name = plain.Name, Sites = stripped, Shipments = [] }), Is.EqualTo(Text(plain)));
        Assert.That(day.Sites, Has.Count.EqualTo(142));
        Assert.That(day.Sites.Count(site => site.Pickup > 0 || site.Pickups.Count > 0), Is.InRange(35, 65));
        Assert.That(day.Sites.Count(site => site.MaxRide is not null), Is.InRange(30, 60));
        Assert.That(day.Shipments.Count(shipment => shipment.MaxRide is not null), Is.InRange(4, 16));
    }

    [Test]
    public void StationsAreAddedToTheSameDay()
    {
        Instance plain = new FleetFamily { Shipments = 3 }.Generate(1);
        Instance day = new FleetFamily { Shipments = 3, Stations = 20 }.Generate(1);

        Assert.That(Text(day with { Name = plain.Name, Sites = [.. day.Sites.SkipLast(20)] }), Is.EqualTo(Text(plain)));
        Assert.That(day.Sites.TakeLast(20).Select(site => site.ChargeRate).Distinct(), Is.EquivalentTo([0.4, 0.8, 2.5]));
    }

    /// <summary>Each stop or shipment gets a van of its own from the first depot, with a charger all the way.</summary>
    [Property(Replay = "1234,5679", MaxTest = 30)]
    public void EveryDayHasAPlanThatServesAll(DoNotSize<int> seed)
    {
        const int ColdVan = 1, LargeVan = 2;
        Instance day = new FleetFamily { Sites = 300, PickupPercent = 50, Shipments = 100, RideLimitPercent = 80 }.Generate(seed.Item);
        VehicleRoute[] routes =
        [
            .. Enumerable.Range(2, 300).Select(Alone),
            .. day.Shipments.Select(shipment => Alone(shipment.Pickup) with { Stops = [shipment.Pickup, shipment.Delivery] }),
        ];
        ChargerTour[] tours = [.. routes.Select((route, number) =>
            new ChargerTour { Escorts = [.. Enumerable.Range(0, route.Stops.Count + 1).Select(leg => new Escort(number, leg))] })];

        Assert.That(PlanChecker.Check(day, new() { Routes = routes, Chargers = tours }).Violations, Is.Empty);

        VehicleRoute Alone(int stop)
        {
            int type = day.Sites[stop].Skills.Count > 0 ? LargeVan : ColdVan;
            double opens = day.Sites[stop].Windows is [var first, ..] ? first.Opens : day.Sites[stop].Earliest;
            double departure = Math.Clamp(opens, day.Sites[0].Earliest, day.Vehicles[type].LatestDeparture!.Value);
            return new() { Stops = [stop], Type = type, Departure = Math.Max(departure, day.Vehicles[type].Earliest) };
        }
    }

    [TestCase(-1, 2, "sites")]
    [TestCase(199_999, 2, "sites")]
    [TestCase(5, 0, "depots")]
    [TestCase(5, 21, "depots")]
    public void AFigureOutOfRangeIsRefused(int sites, int depots, string place) => Assert.That(
        () => new FleetFamily { Sites = sites, Depots = depots }.Generate(1),
        Throws.TypeOf<InputException>().With.Property(nameof(InputException.Place)).EqualTo(place));

    private static string Text(Instance instance)
    {
        using var stream = new MemoryStream();
        InstanceFile.Write(stream, instance);
        return Encoding.UTF8.GetString(stream.ToArray()).ReplaceLineEndings("\n");
    }
}
