using static WmcEvrp.Formats.Tests.Files;

namespace WmcEvrp.Formats.Tests;

/// <summary>Shipments from a table beside a site list.</summary>
public class ShipmentTableTests
{
    public const string List = """
        id,name,lat,lon,demand (kg),service,window
        D,Depot,52.50,13.40,,,7:00-19:00
        A1,Alder,52.52,13.45,2,5,8:00-12:00; 14:00-16:00
        B1,Birch,52.54,13.42,,6,
        L1,Lab,52.48,13.43,,3,8:00-18:00
        """;

    public const string Table = """
        ref,from,to,amount (g),cold,max ride (h),skip cost,notes
        S1,Alder,Lab,500,1,1.5,,urgent
        S2,B1,lab,,2,,$40,
        S3,Birch,Depot,2000,,2,,
        """;

    private const string Plain = "from,to,amount\nBirch,Lab,1";

    private static readonly object?[][] _sites = [["name", "x", "y"], ["Depot", 0, 0], ["Alder", 1, 1], ["Lab", 2, 2]];
    private static readonly object?[][] _samples =
        [["Today's samples"], [], ["From", "To", "Max ride (min)"], ["Alder", "Lab", 60], ["Depot", "Lab", 70]];

    [Test]
    public void EachEndGetsAStopOfItsOwn()
    {
        ReadResult result = With(Table, new() { FleetFile = Save("capacity,cold capacity,battery\n9,4,30") });
        IReadOnlyList<Site> sites = result.Instance.Sites;
        Assert.That(result.Notices, Is.Empty);
        Assert.That(sites.Select(site => site.Name), Is.EqualTo(new[]
        {
            "Depot", "Alder", "Birch (pickup of S2)", "Lab (delivery of S1)", "Alder (pickup of S1)", "Lab (delivery of S2)",
            "Birch (pickup of S3)", "Depot (delivery of S3)",
        }));
        Assert.That(
            result.Instance.Shipments.Select(goods =>
                (goods.Pickup, goods.Delivery, goods.Amount, goods.Amounts.GetValueOrDefault("cold"), goods.MaxRide, goods.SkipCost)),
            Is.EqualTo(new (int, int, double, double, double?, double?)[]
            {
                (4, 3, 0.5, 1, 90, null), (2, 5, 0, 2, null, 40), (6, 7, 2, 0, 120, null),
            }));
        Assert.That(sites[4], Is.EqualTo(sites[1] with { Name = sites[4].Name, Demand = 0 }).UsingPropertiesComparer());
        Assert.That(sites[7], Is.EqualTo(sites[0] with { Name = sites[7].Name }).UsingPropertiesComparer());
    }

    [Test]
    public void ARowsTimesNarrowItsSitesHours()
    {
        ReadResult result = With(
            "Collect from,Deliver to,Ready,Deliver by,Delivery service (s),Skills\nAlder,Lab,11:00,3 PM,30,Cold Box\nBirch,Lab,,,,",
            new() { FleetFile = Save("capacity,skills,battery\n9,cold box,30") });
        Site pickup = result.Instance.Sites[result.Instance.Shipments[0].Pickup];
        Site delivery = result.Instance.Sites[result.Instance.Shipments[0].Delivery];
        Assert.That(result.Notices, Is.Empty);
        Assert.That(pickup.Windows, Is.EqualTo(new TimeWindow[] { new(660, 720), new(840, 960) }));
        Assert.That((pickup.Service, pickup.Skills.Single()), Is.EqualTo((5.0, "cold box")));
        Assert.That((delivery.Earliest, delivery.Latest, delivery.Service), Is.EqualTo((480.0, 900.0, 0.5)));
        Assert.That(result.Instance.Sites[^1].Service, Is.EqualTo(3));
    }

    [Test]
    public void DatesCountFromTheSiteListsFirst()
    {
        const string Dated = "name,x,y,open,close\nDepot,0,0,2026-03-02 07:00,2026-03-03 19:00\nAlder,1,1,,";
        var options = new ReadOptions { ShipmentsFile = Save("from,to,ready\nAlder,Depot,2026-03-03 08:00") };
        Assert.That(SitesOf(Dated, options)[1].Earliest, Is.EqualTo(1920));
    }

    [Test]
    public void ASheetIsFoundByItsContentAndToldFromTheRoads()
    {
        string[] names = ["Depot", "Alder", "Lab"];
        object?[][] roads =
            [["from", "to", "minutes"], .. names.SelectMany(_ => names, (from, to) => new object?[] { from, to, from == to ? 0 : 7 })];
        byte[] book = Book(("Sheet1", _samples), ("Sheet2", roads), ("Sheet3", _sites));
        string path = Save(book);
        ReadResult result = InstanceReader.Read(path, new() { DurationsFile = path });
        Assert.That(result.Notices, Is.Empty);
        Assert.That(result.Instance.Shipments.Select(shipment => shipment.MaxRide), Is.EqualTo(new[] { 60, 70 }));
        Assert.That(Rows(result.Instance.Travel.Durations)[4], Is.EqualTo(new[] { 7, 7, 0, 7, 0 }));
        Assert.That(Read(book, new() { ShipmentsSheet = "" }).Instance.Shipments, Is.Empty);
    }

    [Test]
    public void ASheetInDoubtIsNoticedOrRefused()
    {
        object?[][] bare = [["from", "to"], ["Alder", "Lab"]];
        byte[] book = Book(("Sites", _sites), ("Runs", bare));
        Assert.That(Read(book).Notices, Has.One.Contains("--shipments-sheet"));
        Assert.That(Read(book, new() { ShipmentsSheet = "runs" }).Instance.Shipments, Has.Count.EqualTo(1));
        Assert.That(Read(Book(("Sites", _sites), ("Shipments", [["a", "b"]]))).Notices, Has.One.Contains("--shipments-sheet"));
        Assert.That(
            Refusal(Book(("Sites", _sites), ("Shipments", bare), ("More", _samples))), Does.Contain("choose with --shipments-sheet"));
    }

    [TestCase("Birch,Lab,1", "Brich,Lab,1",
        "line 2: \"Brich\" in column \"from\" is not the name or id of a site; the nearest name is \"Birch\"")]
    [TestCase("Birch,Lab,1", "Birch,,1", "column \"to\" is empty")]
    [TestCase("Birch,Lab,1", "Birch,Lab,", "column \"amount\" is empty")]
    [TestCase("Birch,Lab,1", "L1,Lab,1", "to the same site")]
    [TestCase("Birch,Lab,1", "Birch,Lab,2 pallets", "cannot be turned into kg")]
    [TestCase("amount\nBirch,Lab,1", "due\nBirch,Lab,7:30", "its delivery is outside that site's hours")]
    [TestCase("amount\nBirch,Lab,1", "to id\nBirch,Lab,A1", "another site")]
    [TestCase("amount\nBirch,Lab,1", "amount,qty\nBirch,Lab,1,2", "could be the amount")]
    [TestCase("from,to", "a,b", "no table with a header such as from, to")]
    public void AFaultIsRefusedWithItsPlace(string from, string to, string message) =>
        Assert.That(() => With(Plain.Replace(from, to)), Throws.TypeOf<InputException>().With.Message.Contains(message));

    [TestCase("from,to,amount,pickup time\nBirch,Lab,1,9:00", "\"pickup time\", from which no rule comes")]
    [TestCase("from,to,amount,frozen\nBirch,Lab,1,2", "\"frozen\", from which no rule comes")]
    [TestCase("from,to,amount:frozen\nBirch,Lab,2", "No vehicle has room for the load \"frozen\"")]
    [TestCase("from,to,max ride\nBirch,Lab,2", "--ride-unit hours")]
    [TestCase("from,to\nAlder,Lab", "\"Birch\" has no goods and no shipment")]
    [TestCase("id,from,to\n7,Birch,Lab\n7,Birch,Lab", "the name of an earlier row")]
    public void ADoubtGetsOneNotice(string table, string notice) =>
        Assert.That(With(table).Notices, Has.Count.EqualTo(1).And.One.Contains(notice));

    [Test]
    public void ABadRowMayBeLeftOutWithANotice()
    {
        ReadResult result = With($"{Plain}\nOak,Lab,1", new() { SkipInvalid = true });
        Assert.That(result.Instance.Shipments, Has.Count.EqualTo(1));
        Assert.That(result.Notices, Has.One.Contains("Left out").And.One.Contains("Oak"));
    }

    [Test]
    public void ASolFilesRouteLeavesLateEnoughForItsRides()
    {
        Instance instance = Read("name,x,y,earliest\nDepot,0,0,\nAlder,0,5,\nLab,0,10,100", new()
        {
            ShipmentsFile = Save("from,to,max ride\nAlder,Lab,20"),
            Figures = new Dictionary<Figure, double> { [Figure.LatestDeparture] = 200 },
        }).Instance;
        Plan plan = PlanReader.Read(Save("Route #1: 1 2"), instance);
        Assert.That((plan.Routes[0].Departure, PlanChecker.Check(instance, plan).IsValid), Is.EqualTo((90.0, true)));
    }

    /// <summary>Whatever sites the rows share, the way between any two ends is that between the sites that they name.</summary>
    [Property(MaxTest = 100, Replay = "1521,2115")]
    public void EndsKeepTheRoadsOfTheirSites(int seed)
    {
        var random = new Random(seed);
        int[] sites = [.. Enumerable.Range(0, random.Next(2, 6))];
        int depot = random.Next(sites.Length);
        int[][] roads = [.. sites.Select(from => sites.Select(to => from == to ? 0 : random.Next(1, 99)).ToArray())];
        int[][] rows = [.. Enumerable.Range(0, random.Next(1, 8)).Select(_ => sites.OrderBy(_ => random.Next()).Take(2).ToArray())];
        int[] demands = [.. sites.Select(site => site == depot ? 0 : random.Next(2))];
        Instance instance = Read(
            "name,kind,demand\n" + string.Join('\n', sites.Select(site => $"P{site},{(site == depot ? "depot" : "stop")},{demands[site]}")),
            new()
            {
                DistancesFile = Save(string.Join('\n', roads.Select(row => string.Join(';', row)))),
                ShipmentsFile = Save("from;to\n" + string.Join('\n', rows.Select(row => $"P{row[0]};P{row[1]}"))),
            }).Instance;

        int[] named = [depot, .. rows.SelectMany(row => row)];
        int[] stops = [0, .. instance.Shipments.SelectMany(shipment => new[] { shipment.Pickup, shipment.Delivery })];
        Assert.That(stops, Is.Unique);
        Assert.That(instance.Sites.Sum(site => site.Demand), Is.EqualTo(demands.Sum()));
        Assert.That(
            stops.SelectMany(_ => stops, instance.Distance), Is.EqualTo(named.SelectMany(_ => named, (from, to) => roads[from][to])));
    }

    private static ReadResult With(string table, ReadOptions? options = null) =>
        Read(List, (options ?? new()) with { ShipmentsFile = Save(table) });

    private static byte[] Book(params (string Name, object?[][] Rows)[] sheets) =>
        Xlsx.Zip(Xlsx.Parts([.. sheets.Select(sheet => (sheet.Name, Xlsx.Sheet(sheet.Rows)))]));
}
