using System.Text.Json;
using static WmcEvrp.Formats.Tests.Files;

namespace WmcEvrp.Formats.Tests;

public class VroomTests
{
    public const string Request = """
        {
          "vehicles": [
            {"id": 1, "start_index": 0, "end_index": 0, "capacity": [4, 2], "skills": [7], "time_window": [3600, 36000]},
            {"id": 2, "start_index": 0, "end_index": 0, "capacity": [4, 2], "skills": [7], "time_window": [3600, 36000]},
            {"id": 3, "description": "Bike", "start_index": 2, "capacity": [1, 0], "costs": {"fixed": 50}, "max_travel_time": 900}
          ],
          "jobs": [
            {"id": 11, "location_index": 1, "setup": 60, "service": 240, "delivery": [3, 1], "skills": [7.0],
             "time_windows": [[7200, 9000], [3600, 4200]]},
            {"id": 12, "description": "Alder", "location_index": 2, "pickup": [0, 0]}
          ],
          "shipments": [],
          "matrices": {"car": {"durations": [[0, 600, 300], [660, 0, 120], [360, 180, 0]]}}
        }
        """;

    private const string Shipments = """
        {"vehicles": [{"id": 1, "start_index": 0, "end_index": 0, "capacity": [4, 2], "skills": [7], "max_tasks": 3}],
         "jobs": [{"id": 1, "location_index": 1, "pickup": [2, 1]}],
         "shipments": [{"amount": [3, 2], "skills": [7], "priority": 5,
                        "pickup": {"id": 1, "description": "Alder", "location_index": 2, "service": 120},
                        "delivery": {"id": 1, "location_index": 0, "time_windows": [[600, 6000]]}}],
         "matrices": {"car": {"durations": [[0, 600, 300], [660, 0, 120], [360, 180, 0]]}}}
        """;

    private const string OnTheMap = """
        {"vehicles": [{"id": 1, "start": [13.4, 52.5], "end": [13.4, 52.5], "time_window": [1772438400, 1772467200],
                       "speed_factor": 0.5, "max_travel_time": 7200, "costs": {"per_hour": 60, "per_km": 2}}],
         "jobs": [{"id": 1, "location": [13.45, 52.52], "time_windows": [[1772442000, 4294967295]]}]}
        """;

    [Test]
    public void ARequestBecomesSitesAndTypesInMinutes()
    {
        ReadResult result = Read(Request);
        Instance instance = result.Instance;
        Site job = instance.Sites[2];
        Assert.That((result.Format, result.Notices.Count), Is.EqualTo((InputFormat.Vroom, 0)));
        Assert.That(instance.Sites.Select(site => site.Name), Is.EqualTo(new[] { "location 0", "location 2", "job 11", "Alder (job 12)" }));
        Assert.That((job.Demand, job.Demands["load 2"], job.Service, job.Skills[0]), Is.EqualTo((3.0, 1.0, 5.0, "7")));
        Assert.That(job.Windows, Is.EqualTo(new TimeWindow[] { new(60, 70), new(120, 150) }));
        Assert.That(
            instance.Vehicles.Select(type => (type.Name, type.Available, type.Start, type.Returns, type.Latest, type.MaxDistance)),
            Is.EqualTo(new (string?, int?, int, bool, double?, double?)[]
            {
                ("vehicles 1, 2", 2, 0, true, 600, null), ("Bike (vehicle 3)", 1, 1, false, null, 15),
            }));
        Assert.That((instance.Duration(2, 0), instance.Duration(1, 3)), Is.EqualTo((11.0, 0.0)));
    }

    [Test]
    public void WithNoMatricesTheSpeedPricesAndLimitsTheTravel()
    {
        ReadResult result = Read(OnTheMap, new() { Figures = new Dictionary<Figure, double> { [Figure.Speed] = 0.5 } });
        Assert.That(result.Instance.Travel.Speed, Is.EqualTo(0.25));
        Assert.That(
            result.Instance.Vehicle,
            Is.EqualTo(
                new VehicleType { Name = "vehicle 1", Available = 1, Earliest = 480, Latest = 960, DistanceCost = 6, MaxDistance = 30 })
                .UsingPropertiesComparer());
        Assert.That(result.Instance.Sites[1],
            Has.Property("Earliest").EqualTo(540).And.Property("Latest").Null.And.Property("Latitude").EqualTo(52.52));
        Assert.That(result.Notices, Is.Empty);
        Assert.That(Read(OnTheMap).Notices, Has.One.Contains("routing service"));
    }

    [Test]
    public void APointOfPriorityOutweighsAllOtherJobs()
    {
        IReadOnlyList<Site> sites = SitesOf(Request.Replace("\"id\": 12,", "\"id\": 12, \"priority\": 1,"));
        Assert.That(sites[2].SkipCost, Is.GreaterThan(2 * (50 + 600 + 660)));
        Assert.That(sites[3].SkipCost, Is.GreaterThan(2 * sites[2].SkipCost!.Value));
    }

    [TestCase("\"pickup\": [0, 0]", "\"pickup\": [1]", "jobs[1].pickup: it has 1 amounts")]
    [TestCase("\"shipments\": []", "\"shipments\": [{}]", "shipments[0].pickup: it is missing")]
    [TestCase("\"id\": 2,", "\"id\": 2, \"breaks\": [{\"id\": 1}],", "vehicles[1].breaks: ")]
    [TestCase("\"id\": 2,", "\"id\": 2, \"steps\": [{\"type\": \"start\"}],", "vehicles[1].steps: ")]
    [TestCase("\"id\": 2,", "\"id\": 2, \"speed_factor\": 2,", "vehicles[1].speed_factor: it differs")]
    [TestCase("\"id\": 2,", "\"id\": 2, \"profile\": \"bike\",", "vehicles[1].profile: it differs")]
    [TestCase("\"id\": 2,", "\"id\": 2, \"max_distance\": 9,", "vehicles[1].max_distance: it needs a matrix of distances")]
    [TestCase("\"fixed\": 50", "\"per_task_hour\": 50", "vehicles[2].costs.per_task_hour: ")]
    [TestCase("\"id\": 12,", "\"id\": 12, \"setup\": 5,", "jobs[1].setup: a setup is not supported where")]
    [TestCase("\"id\": 12,", "\"id\": 12, \"skils\": [1],", "jobs[1].skils: the key is not known; the nearest is \"skills\"")]
    [TestCase("\"id\": 12,", "\"id\": 11,", "jobs[1].id: another job has the id 11")]
    [TestCase("[3, 1]", "[3]", "jobs[0].delivery: it has 1 amounts")]
    [TestCase("[3, 1]", "[-3, 1]", "jobs[0].delivery: -3 is not a number from 0 up")]
    [TestCase("[7200, 9000]", "[9000, 7200]", "jobs[0].time_windows[0]: it ends before it starts")]
    [TestCase("\"location_index\": 1", "\"location_index\": 3", "jobs[0].location_index: it is 3, but the matrices have 3 rows")]
    [TestCase("[660, 0, 120]", "[660, 0]", "matrices.car.durations[1]: it has 2 cells")]
    [TestCase("[1, 0]", "[NaN, 0]", "line 5: the JSON cannot be read")]
    [TestCase("\"car\"", "\"truck\"", "matrices.car: it is missing")]
    public void WhatCannotBeHonouredIsRefusedByItsKey(string from, string to, string message) =>
        Assert.That(Refusal(Request.Replace(from, to)), Does.StartWith($"file, {message}"));

    [Test]
    public void AShipmentBecomesTwoStopsThatWeighAsTwoJobs()
    {
        Instance instance = Read(Shipments).Instance;
        Shipment shipment = instance.Shipments.Single();
        Assert.That(
            instance.Sites.Select(site => site.Name), Is.EqualTo(new[] { "location 0", "job 1", "Alder (pickup 1)", "delivery 1" }));
        Assert.That((instance.Sites[1].Pickup, instance.Sites[1].Pickups["load 2"]), Is.EqualTo((2.0, 1.0)));
        Assert.That((shipment.Pickup, shipment.Delivery, shipment.Amount, shipment.Amounts["load 2"]), Is.EqualTo((2, 3, 3.0, 2.0)));
        Assert.That((instance.Sites[2].Skills[0], instance.Sites[2].Service, instance.Sites[3].Latest), Is.EqualTo(("7", 2.0, 100.0)));
        Assert.That(shipment.SkipCost, Is.GreaterThan(10 * 3 * instance.Sites[1].SkipCost!.Value));

        Instance level = Read(Shipments.Replace("\"priority\": 5,", "")).Instance;
        Assert.That(level.Shipments[0].SkipCost, Is.EqualTo(2 * level.Sites[1].SkipCost));
    }

    [TestCase(3, new[] { 2, 3, 1 }, true)]
    [TestCase(2, new[] { 2, 3, 1 }, false)]
    [TestCase(3, new[] { 1, 2, 3 }, false)]
    [TestCase(3, new[] { 3, 2 }, false)]
    public void ShipmentsKeepTheirOrderTheRoomAndTheCountOfTasks(int tasks, int[] stops, bool isValid)
    {
        Instance instance = Read(Shipments.Replace("\"max_tasks\": 3", $"\"max_tasks\": {tasks}")).Instance;
        Assert.That(PlanChecker.Check(instance, new Plan { Routes = [new() { Stops = stops }] }).IsValid, Is.EqualTo(isValid));
    }

    [TestCase("[3, 2]", "[3]", "shipments[0].amount: it has 1 amounts")]
    [TestCase("\"service\": 120", "\"skills\": [1]", "shipments[0].pickup.skills: the key is not known")]
    [TestCase("\"priority\": 5", "\"max_ride\": 5", "shipments[0].max_ride: the key is not known")]
    [TestCase("\"location_index\": 0,", "\"location_index\": 0, \"setup\": 9,", "shipments[0].delivery.setup: ")]
    public void AFaultInAShipmentIsRefusedByItsKey(string from, string to, string message) =>
        Assert.That(Refusal(Shipments.Replace(from, to)), Does.StartWith($"file, {message}"));

    [Test]
    public void ATimeThatDependsOnTheVehicleIsRefused() => Assert.That(
        Refusal(Request.Replace("\"id\": 2,", "\"id\": 2, \"type\": \"a\",")
            .Replace("\"id\": 12,", "\"id\": 12, \"service_per_type\": {\"a\": 5},")),
        Does.Contain("jobs[1].service_per_type"));

    /// <summary>Drives one route through a random request by VROOM's own rules, in its own units.</summary>
    [Property(MaxTest = 1000, Replay = "1521,2115")]
    public void ARouteIsValidAndCostsAsInVroomUnlessTheRequestIsRefused(int seed)
    {
        var random = new Random(seed);
        int[][] seconds = Matrix(900);
        int[][] metres = Matrix(9000);
        int[][]? costs = Sometimes() && Sometimes() ? Matrix(99) : null;
        bool hasTasks = !Sometimes();
        bool hasWindows = random.Next(2) == 0;
        var jobs = Enumerable.Range(1, 3).Select(id => new
        {
            id,
            location_index = id,
            service = hasTasks ? random.Next(300) : 0,
            setup = hasTasks ? random.Next(60) : 0,
            time_windows = new[] { new[] { hasWindows ? random.Next(1500) : 0, 1500 + random.Next(3000) } },
        }).ToArray();
        int perHour = Sometimes() ? 0 : 3600;
        var vehicle = new
        {
            id = 1,
            start_index = Sometimes() ? null : (int?)0,
            end_index = (int?)4,
            time_window = new[] { 100, 2500 + random.Next(3000) },
            speed_factor = Sometimes() ? 2.0 : 1,
            max_tasks = Sometimes() ? random.Next(2, 5) : (int?)null,
            max_travel_time = Sometimes() ? random.Next(3000) : (int?)null,
            max_distance = Sometimes() ? random.Next(30_000) : (int?)null,
            costs = new
            {
                @fixed = random.Next(99),
                per_hour = perHour,
                per_km = Sometimes() ? 7 : 0,
                per_task_hour = Sometimes() ? perHour : 0,
            },
        };
        vehicle = vehicle.start_index is not null && Sometimes() ? vehicle with { end_index = null } : vehicle;
        string request = JsonSerializer.Serialize(
            new { vehicles = new[] { vehicle }, jobs, matrices = new { car = new { durations = seconds, distances = metres, costs } } });

        int[] path = [.. new[] { vehicle.start_index, 1, 2, 3, vehicle.end_index }.OfType<int>()];
        double travel = Sum(seconds) / vehicle.speed_factor;
        double clock = vehicle.time_window[0];
        bool isValid = !(vehicle.max_tasks < 3) && !(travel > vehicle.max_travel_time) && !(Sum(metres) > vehicle.max_distance);
        for (int at = 0; at < path.Length; at++)
        {
            clock += at > 0 ? seconds[path[at - 1]][path[at]] / vehicle.speed_factor : 0;
            if (jobs.ElementAtOrDefault(path[at] - 1) is { } job)
            {
                isValid &= clock <= job.time_windows[0][1];
                clock = Math.Max(clock, job.time_windows[0][0]) + job.setup + job.service;
            }
        }

        double cost = vehicle.costs.@fixed + (vehicle.costs.per_task_hour * jobs.Sum(job => job.setup + job.service) / 3600.0)
            + (costs is not null ? Sum(costs) : (perHour * travel / 3600) + (vehicle.costs.per_km * Sum(metres) / 1000));
        Instance instance;
        try
        {
            instance = Read(request).Instance;
        }
        catch (InputException refusal)
        {
            Assert.That(refusal.Place, Does.Match(@"vehicles\[0\]\.(max_distance|max_travel_time|costs\.per_\w+)$"));
            return;
        }

        int[] stops = [.. jobs.Select(job => instance.Sites.ToList().FindIndex(site => site.Name == $"job {job.id}"))];
        PlanCheck check = PlanChecker.Check(instance, new Plan { Routes = [new() { Stops = stops }] });
        Assert.That(check.IsValid, Is.EqualTo(isValid && clock <= vehicle.time_window[1]), request);
        Assert.That(check.Schedule!.Cost.Total, Is.EqualTo(cost).Within(1e-6), request);
        Assert.That(instance.Sites[stops[0]].SkipCost, Is.GreaterThan(cost));

        bool Sometimes() => random.Next(4) == 0;

        int[][] Matrix(int most) =>
            [.. Enumerable.Range(0, 5).Select(_ => Enumerable.Range(0, 5).Select(_ => random.Next(most)).ToArray())];

        double Sum(int[][] matrix) => path.Zip(path.Skip(1)).Sum(leg => matrix[leg.First][leg.Second]);
    }
}
