using static WmcEvrp.Formats.Tests.Files;

namespace WmcEvrp.Formats.Tests;

/// <summary>A site list's pickups and ride limits.</summary>
public class PickupColumnTests
{
    [TestCase("demand,pickup", "2,3", 2, 3)]
    [TestCase("Pick-up qty,Delivery qty", "3,2", 2, 3)]
    [TestCase("Delivery,Pickup", ",3", 0, 3)]
    [TestCase("Drop-off,To collect", "2,", 2, 0)]
    [TestCase("Abholmenge", "3", 0, 3)]
    [TestCase("demand (kg),pickup (t)", "2,1.5", 2, 1500)]
    [TestCase("demand (kg),Pickup weight", "2,500 g", 2, 0.5)]
    [TestCase("type,demand", "pickup,3", 0, 3)]
    [TestCase("demand,pickup address", "2,1 High St", 2, 0)]
    public void APickupIsReadInTheUnitOfTheDemand(string headers, string cells, double demand, double pickup)
    {
        Site stop = Clean(headers, cells);
        Assert.That((stop.Demand, stop.Pickup), Is.EqualTo((demand, pickup)));
    }

    [TestCase("demand,pickup:cold", "1,3")]
    [TestCase("demand,Cold pickup", "1,3")]
    [TestCase("demand,Cold boxes,Cold boxes to collect", "1,2,3")]
    [TestCase("demand,pickups", "1,cold: 3")]
    public void ANamedPickupMatchesTheFleetsLoad(string headers, string cells)
    {
        Site stop = Clean(headers, cells, new() { FleetFile = Save("capacity,cold capacity,battery\n9,4,30") });
        Assert.That((stop.Demand, stop.Pickup, stop.Pickups["cold"]), Is.EqualTo((1.0, 0.0, 3.0)));
    }

    [TestCase("max ride", "90", 90)]
    [TestCase("Max ride time (h)", "1.5", 90)]
    [TestCase("max_ride_seconds", "5400", 90)]
    [TestCase("Ride limit (min)", "1:30", 90)]
    [TestCase("Max time on board (mm:ss)", "1:30", 1.5)]
    [TestCase("Max hours on board (h)", "2", 120)]
    [TestCase("Max hours on board", "2", 120)]
    [TestCase("maxRide", "1h30", 90)]
    [TestCase("max ride", "none", null)]
    public void ARideLimitBecomesMinutes(string header, string cell, double? minutes) =>
        Assert.That(Clean($"pickup,{header}", $"1,{cell}").MaxRide, Is.EqualTo(minutes));

    [Test]
    public void OptionsNameTheColumnsAndTheUnit()
    {
        Site stop = Clean("Samples,Keeps for,service", "3,2,60", new()
        {
            Columns = new Dictionary<SiteColumn, string> { [SiteColumn.Pickup] = "Samples", [SiteColumn.MaxRide] = "Keeps for" },
            RideUnit = TimeUnit.Hours,
            ServiceUnit = TimeUnit.Seconds,
        });
        Assert.That((stop.Pickup, stop.MaxRide, stop.Service), Is.EqualTo((3.0, 120.0, 1.0)));
    }

    [TestCase("pickup,max ride", "1,2", "--ride-unit hours")]
    [TestCase("pickup,max ride", "1,7200", "--ride-unit seconds")]
    [TestCase("pickup,max ride", "0,60", "limits nothing")]
    [TestCase("demand,Limit on the ride", "1,60", "--max-ride-column")]
    [TestCase("demand,pickup", "1,yes", "--pickup-column")]
    [TestCase("demand,Samples pickup qty", "1,4", "--pickup-column")]
    [TestCase("demand,pickup", "1,8:30", "times of day")]
    [TestCase("demand,pickup:cold", "1,4", "No vehicle has room")]
    [TestCase("pickup,destination", "1,Lab", "--shipments")]
    public void ADoubtGetsOneNotice(string headers, string cells, string notice) =>
        Assert.That(Read(List(headers, cells)).Notices, Has.Count.EqualTo(1).And.One.Contains(notice));

    [TestCase("pickup", "-1", "is negative")]
    [TestCase("demand (kg),pickup (pallets)", "1,1", "cannot be turned into kg")]
    [TestCase("pickup,max ride", "1,0", "allows no ride")]
    [TestCase("pickup,max ride", "1,2 PM", "neither minutes nor a time")]
    [TestCase("pickup qty,collection qty", "1,2", "choose with --pickup-column")]
    public void AFaultIsRefused(string headers, string cells, string message) =>
        Assert.That(Refusal(List(headers, cells)), Does.Contain(message));

    private static string List(string headers, string cells) =>
        $"name,lat,lon,{headers}\nDepot,52.5,13.4{new string(',', headers.Split(',').Length)}\nAlder,52.52,13.45,{cells}";

    private static Site Clean(string headers, string cells, ReadOptions? options = null)
    {
        ReadResult result = Read(List(headers, cells), options);
        Assert.That(result.Notices, Is.Empty);
        return result.Instance.Sites[1];
    }
}
