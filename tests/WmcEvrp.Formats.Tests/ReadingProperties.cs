using System.Globalization;
using System.Text;
using System.Text.Json;
using FsCheck;
using static System.FormattableString;
using static WmcEvrp.Formats.Tests.Files;

namespace WmcEvrp.Formats.Tests;

public class ReadingProperties
{
    private const string Seed = "1234,5679";
    private const string List =
        "name;lat;lon;demand;service;window\nA;1,5;2;0;;7:00-18:00\n\"B;b\";3°4'N;4;1.234,5;5 min;\nC;5;6;1;0:10;9am-2 PM\n";

    private static readonly string[] _splinters =
        ["\"", ",", ";", "\n", "\r", "\t", "-", ".", "0", "9999999999", "1e400", "{", "}", "[", "]", ":", "null", "\\ud800", "\0", "é",
            "NaN", "<", " "];

    private static readonly string[] _instances =
    [
        List,
        "name,type,lat,lon,demand (t),service,from,to\nA,,1,2,5 kg,1h30,2026-03-02T23:00Z,3/3/26 1:00\nB,depot,1,2,0,,0830,2200",
        """<kml><Placemark><name>A</name><Data name="qty"><value>1</value></Data><Point><coordinates>1,2</coordinates></Point>"""
            + "</Placemark></kml>",
        RoutingFileTests.Vrp,
        RoutingFileTests.Solomon,
        LiLimTests.Tasks,
        RoutingFileTests.Explicit("LOWER_ROW", "1 2 3 4 5 6"),
        """{"features": [{"properties": {"name":"A","qty":1},"geometry":{"type":"Point","coordinates":[1,2]}}],"crs":{"n":"CRS84"}}""",
        """{"sites": [{"x": 0, "y": 0}, {"x": 1, "y": 2, "demand": 3}], "travel": {"distances": [[0, 1], [null, 0]]}}""",
    ];

    private static readonly string[] _matrices =
    [
        ",A,B;b,C\nA,0,1.234,2\nB;b,3,,null\nC,5,6,0",
        "0 1 2\n3 0 4\n5 6 0",
        """{"code": "Ok", "sources":[{"location":[2,1.5]},{"location":[4,3]},{"location":[6,5]}],"distances": [[0,1,2],[3,0,4],[5,6,0]]}""",
    ];

    [Property(Replay = Seed, MaxTest = 200, QuietOnSuccess = true)]
    public void SitesComeBackFromEveryKindOfList(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        Site[] sites = [.. Enumerable.Range(0, random.Next(1, 12)).Select(index => new Site
        {
            Name = $"a{string.Concat(random.GetItems<char>("xé \"',;|\t#東", random.Next(6)))}z",
            Latitude = Math.Round((random.NextDouble() * 180) - 90, random.Next(9)) + 0.0,
            Longitude = (random.NextDouble() * 360) - 180,
            Demand = index == 0 ? 0 : Math.Round(random.NextDouble() * 2000, random.Next(5)),
            Earliest = random.Next(100),
            Latest = random.Next(2) == 0 ? null : random.Next(100, 2000),
        })];
        string[] header = ["name", "lat", "lon", "demand", "earliest", "latest"];
        object?[][] rows = [header,
            .. sites.Select(site => new object?[] { site.Name, site.Latitude, site.Longitude, site.Demand, site.Earliest, site.Latest })];
        var culture = new CultureInfo(random.Next(2) == 0 ? "en-US" : "de-DE");
        char separator = ",;\t"[random.Next(3)];
        string csv = string.Join('\n', rows.Select(row =>
            string.Join(separator, row.Select(cell => $"\"{Convert.ToString(cell, culture)!.Replace("\"", "\"\"")}\""))));
        string geoJson = JsonSerializer.Serialize(new
        {
            features = sites.Select(site => new
            {
                geometry = new { type = "Point", coordinates = new[] { site.Longitude, site.Latitude } },
                properties = new { site.Name, site.Demand, site.Earliest, site.Latest },
            }),
        });

        Assert.That(SitesOf(csv), Is.EqualTo(sites));
        Assert.That(SitesOf(geoJson), Is.EqualTo(sites));
        Assert.That(Read(Xlsx.Of(rows)).Instance.Sites, Is.EqualTo(sites));
    }

    [Property(Replay = Seed, MaxTest = 200, QuietOnSuccess = true)]
    public void AMatrixComesBackFromATableAndFromTsplib(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        int size = random.Next(2, 7);
        var matrix = new TravelMatrix(size, (_, _) => random.Next(3) == 0 ? random.Next(4) : Math.Round(random.NextDouble() * 50, 2));
        string[] names = [.. Enumerable.Range(0, size).Select(index => $"Site {index}")];
        bool hasTop = random.Next(2) == 0, hasSide = random.Next(2) == 0;
        char separator = ",;\t"[random.Next(3)];
        string[] lines = [.. Rows(matrix).Select(row => string.Join(separator, row.Select(cell => Invariant($"{cell}"))))];
        string table = (hasTop ? (hasSide ? $"{separator}" : "") + string.Join(separator, names) + "\n" : "")
            + string.Join('\n', lines.Select((line, row) => hasSide ? names[row] + separator + line : line));
        string tsplib =
            RoutingFileTests.Explicit("FULL_MATRIX", string.Join('\n', lines).Replace(separator, ' ')).Replace("N: 4", $"N: {size}");

        Assert.That(
            Read($"name\n{string.Join('\n', names)}", new() { DistancesFile = Save(table) }).Instance.Travel.Distances, Is.EqualTo(matrix));
        Assert.That(Read(tsplib).Instance.Travel.Distances, Is.EqualTo(matrix));
    }

    [Property(Replay = Seed, QuietOnSuccess = true)]
    public void AnInstanceComesBackFromItsFile(DoNotSize<int> seed)
    {
        string written = Content(RandomInstances.Create(seed.Item, sites: 5));
        Assert.That(Content(Read(written).Instance), Is.EqualTo(written));
    }

    [Property(Replay = Seed, QuietOnSuccess = true)]
    public void RoutesComeBackFromASolFile(NonEmptyArray<NonEmptyArray<PositiveInt>> routes, NormalFloat cost)
    {
        VehicleRoute[] written = [.. routes.Get.Select(route => new VehicleRoute { Stops = [.. route.Get.Select(stop => stop.Get)] })];
        var plan = new Plan { Routes = written, Cost = Math.Abs(cost.Get) };
        using var stream = new MemoryStream();
        SolFile.Write(stream, plan);
        stream.Position = 0;
        Plan read = SolFile.Read(stream, "plan");
        Assert.That(read.Routes.Select(route => route.Stops), Is.EqualTo(plan.Routes.Select(route => route.Stops)));
        Assert.That(read.Cost, Is.EqualTo(plan.Cost));
    }

    [Test]
    public void ACutFileGivesAnInstanceOrTheInputError()
    {
        foreach (byte[] file in _instances.Select(Encoding.UTF8.GetBytes).Append(Xlsx.Of(["x", "y"], [1, 2])))
        {
            for (int length = 0; length < file.Length; length++)
            {
                AssertReadOrRefused(() => Read(file[..length]));
            }
        }
    }

    [Property(Replay = Seed, MaxTest = 6000, QuietOnSuccess = true)]
    public void AMangledFileGivesAnInstanceOrTheInputError(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        byte[] file = Encoding.UTF8.GetBytes(Mangle(_instances[random.Next(_instances.Length)], random));
        var options = new ReadOptions { SkipInvalid = file is [(byte)'n', ..] && random.Next(2) == 0 };
        AssertReadOrRefused(() => Read(random.Next(4) == 0 ? Flip(file, random) : file, options));
    }

    [Property(Replay = Seed, MaxTest = 1000, QuietOnSuccess = true)]
    public void AMangledWorkbookGivesAnInstanceOrTheInputError(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        Dictionary<string, string> parts = Xlsx.Parts(("Sites", Xlsx.Sheet(["x", "y", "latest"], [1, "2", new Xlsx.Styled(0.5, 20)])));
        string part = parts.Keys.ElementAt(random.Next(parts.Count));
        bool isInside = random.Next(2) == 0;
        parts[part] = isInside ? Mangle(parts[part], random) : parts[part];
        AssertReadOrRefused(() => Read(isInside ? Xlsx.Zip(parts) : Flip(Xlsx.Zip(parts), random)));
    }

    [Property(Replay = Seed, MaxTest = 2000, QuietOnSuccess = true)]
    public void AMangledSideFileGivesAnInstanceOrTheInputError(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        string matrix = Save(Mangle(_matrices[random.Next(_matrices.Length)], random));
        string fleet = Save(Mangle(File.ReadAllText(Sample("fleet.json")), random));
        string plan = Save(Mangle("Route #1: 1 2\nRoute #2: 3\nCost 5", random));
        AssertReadOrRefused(() => Read(List, new() { DistancesFile = matrix }));
        AssertReadOrRefused(() => Read(List, new() { FleetFile = fleet }));
        AssertReadOrRefused(() => PlanReader.Read(plan));
    }

    [Property(Replay = Seed, MaxTest = 1500, QuietOnSuccess = true)]
    public void AMangledFleetGivesAnInstanceOrTheInputError(DoNotSize<int> seed)
    {
        const string Stops = "kind,x,y,window,open 2,skills,skip cost,demand:warm,loads\ndepot,0,0,7:00-19:00\n"
            + "stop,1,1,8:00-9:00; 10:00-11:00,14:00,a|b,$5,2 kg,cold: 2";
        var random = new Random(seed.Item);
        AssertReadOrRefused(() => Read(Mangle(Stops, random)));
        AssertReadOrRefused(() => Read(Mangle(VroomTests.Request, random)));
        AssertReadOrRefused(() => Read(ShipmentTableTests.List, new() { ShipmentsFile = Save(Mangle(ShipmentTableTests.Table, random)) }));
        AssertReadOrRefused(() => Read(Mangle(FleetRoutingFileTests.Vrp, random)));
        AssertReadOrRefused(() => Read(FleetTableTests.List, new() { FleetFile = Save(Mangle(FleetTableTests.Types, random)) }));
    }

    private static string Mangle(string text, Random random)
    {
        for (int edits = random.Next(1, 4); edits > 0 && text.Length > 0; edits--)
        {
            int at = random.Next(text.Length), end = Math.Min(text.Length, at + random.Next(12));
            text = random.Next(7) switch
            {
                0 => text[..at],
                1 => text[..end] + text[at..],
                2 => text[..at] + text[end..],
                3 => text[..at] + _splinters[random.Next(_splinters.Length)] + text[end..],
                _ => text[..at] + _splinters[random.Next(_splinters.Length)] + text[at..],
            };
        }

        return text;
    }

    private static byte[] Flip(byte[] bytes, Random random)
    {
        for (int flips = random.Next(1, 4); flips > 0 && bytes.Length > 0; flips--)
        {
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
        }

        return bytes;
    }

    private static void AssertReadOrRefused(Func<object> read)
    {
        try
        {
            (read() as ReadResult)?.Instance.Validate();
        }
        catch (InputException fault)
        {
            Assert.That(fault.Place, Does.StartWith("file").Or.Contain("wmcevrp-formats-").Or.Contain("--"), fault.Message);
        }
    }
}
