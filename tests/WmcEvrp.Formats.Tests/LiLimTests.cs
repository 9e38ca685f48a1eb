using static WmcEvrp.Formats.Tests.Files;

namespace WmcEvrp.Formats.Tests;

public class LiLimTests
{
    public const string Tasks = """
        2 50 1
        0 0 0 0 0 500 0 0 0
        1 3 4 -5 10 200 10 2 0
        2 3 0 5 0 100 7 0 1
        """;

    [TestCase("2 50 1")]
    [TestCase("2\t50\t0")]
    [TestCase("2 50")]
    public void TasksBecomeStopsAndShipments(string head)
    {
        ReadResult result = Read(Tasks.Replace("2 50 1", head));
        Instance instance = result.Instance;
        Assert.That((result.Format, result.Notices.Count), Is.EqualTo((InputFormat.LiLim, 0)));
        Assert.That(instance.Sites[1], Is.EqualTo(new Site { X = 3, Y = 4, Earliest = 10, Latest = 200, Service = 10 }));
        Assert.That(instance.Shipments, Is.EqualTo(new Shipment[] { new() { Pickup = 2, Delivery = 1, Amount = 5 } }));
        Assert.That(instance.Vehicle, Is.EqualTo(new VehicleType { Available = 2, Capacity = 50, FixedCost = 10_000 }));
    }

    [Test]
    public void AnotherSpeedGetsANotice() => Assert.That(Read(Tasks.Replace("2 50 1", "2 50 3")).Notices, Has.One.Contains("--speed"));

    [TestCase("0 500 0 0 0", "0 500 0 0 1", "line 2: task 0 must be the depot")]
    [TestCase("10 2 0", "10 0 0", "line 3: a task must name either")]
    [TestCase("10 2 0", "10 3 0", "line 3: its pickup, task 3, is missing")]
    [TestCase("7 0 1", "7 0 2", "line 3: its pickup, task 2, does not name it")]
    [TestCase("-5", "-4", "line 4: it picks up 5, but its delivery, task 1, has a demand of -4")]
    [TestCase("2 3 0", "3 3 0", "line 4: task 2 is expected here")]
    [TestCase("10 200", "201 200", "line 3: the latest time is before")]
    [TestCase("7 0 1", "7 0", "line 4: the delivery's number is missing")]
    public void AFaultIsRefusedWithItsLine(string from, string to, string message) =>
        Assert.That(Refusal(Tasks.Replace(from, to)), Does.Contain(message));

    [Test]
    public void ASolutionInSintefsLayoutIsRead()
    {
        Instance instance = Read(Tasks).Instance;
        string path = Save("Instance name : tiny\nAuthors : A & B\nDate : 2001\nReference : none\nSolution\nRoute 1 : 2 1\n");
        Assert.That(PlanChecker.Check(instance, PlanReader.Read(path, instance)).Schedule!.Cost.Total, Is.EqualTo(10_012));
    }
}
