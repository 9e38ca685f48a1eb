using System.Numerics;
using FsCheck;
using WmcEvrp.Reports.Page;

namespace WmcEvrp.Reports.Tests;

public class MapLayoutTests
{
    [Property(MaxTest = 12, Replay = "1234,5679")]
    public void ASketchRecoversHiddenPositions(DoNotSize<ushort> seed)
    {
        var random = new System.Random(seed.Item);
        Complex[] hidden = [.. Enumerable.Range(0, 2 + (seed.Item % 200)).Select(_ => new Complex(random.Next(1000), random.Next(1000)))];
        Instance instance = new Instance { Sites = [.. hidden.Select(_ => new Site())] }
            .WithDistances([.. hidden.Select(from => hidden.Select(to => (to - from).Magnitude).ToArray())]);

        Complex[] drawn = MapLayout.Of(instance).Points;

        Assert.That(
            drawn.SelectMany(from => drawn.Select(to => (to - from).Magnitude)).ToArray(),
            Is.EqualTo(hidden.SelectMany(from => hidden.Select(to => (to - from).Magnitude)).ToArray()).Within(5));
    }

    [Test]
    public void AOneWayRingIsSketchedWithItsSitesApart()
    {
        double[][] ring = [.. Enumerable.Range(0, 8).Select(from =>
            Enumerable.Range(0, 8).Select(to => to == (from + 1) % 8 ? 10 : double.PositiveInfinity).ToArray())];

        Complex[] drawn = MapLayout.Of(new Instance { Sites = [.. ring.Select(_ => new Site())] }.WithDistances(ring)).Points;

        Assert.That(drawn.Select((point, site) => (point - drawn[(site + 1) % 8]).Magnitude), Has.All.EqualTo(10).Within(1));
    }

    [Test]
    public void AMapAcrossThe180thMeridianKeepsItsKilometres()
    {
        var fiji = new Instance { Sites = [new() { Latitude = -16, Longitude = 179.5 }, new() { Latitude = -17, Longitude = -179.5 }] };
        Complex[] drawn = MapLayout.Of(fiji).Points;

        Assert.That((drawn[1] - drawn[0]).Magnitude, Is.EqualTo(fiji.Distance(0, 1)).Within(0.1).Percent);
    }
}
