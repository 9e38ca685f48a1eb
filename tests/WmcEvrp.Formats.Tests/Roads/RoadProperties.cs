using FsCheck;
using static System.FormattableString;
using static WmcEvrp.Formats.Tests.Files;

namespace WmcEvrp.Formats.Tests.Roads;

/// <summary>Writes a known matrix in many ways, and expects it back.</summary>
public class RoadProperties
{
    private const string Seed = "2468,1357";

    private static readonly string[] _splinters =
        ["\"", ",", "\n", "-", ":", "0", "1e400", "{", "}", "[", "]", "null", "\\ud800", "Total", " "];

    private static readonly string[] _files =
    [
        "km,Depot,Alder,Birch,Total\nDepot,0,,,0\nAlder,5 km,0,,5\nBirch,8 km,7 km,0,15\nTotal,13,7,0,20",
        ",1,2,3\n1,0,7,5\n2,7,0,8\n3,5,8,0",
        "5 8\n7",
        "Depot\n5,Alder\n8,7,Birch",
        "from,to,km\n3,1,5\n3,2,8\n1,2,7",
        """{"sources_to_targets":[[{"time":0,"distance":0,"to_index":0}]],"sources":[[{"lat":1,"lon":2}]],"warnings":[{"text":"a"}]}""",
        """
        {"distances":[[0,1,2],[3,0,4],[5,6,0]],"hints":[{"point_pairs":[[0,1]],"invalid_to_points":[2]}],"fallback_speed_cells":[[1,2]],
        "sources":[{"location":[13.4,52.5]},null,{"location":[13.45,52.52]}],"destinations":[null,null,{"location":[1,2]}],"units":"m"}
        """,
    ];

    [Property(Replay = Seed, MaxTest = 500, QuietOnSuccess = true)]
    public void ASquareTableComesBackFromEveryLayout(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        int half = random.Next(-1, 2);
        var town = new Town(random, random.Next(3, 9), isSymmetric: half != 0);
        bool hasTop = random.Next(3) > 0;
        bool hasLeft = random.Next(3) > 0;
        bool hasTotals = half == 0 && hasTop && hasLeft && random.Next(2) == 0;
        string[] labels = random.Next(2) == 0 ? town.Names : town.Ids;
        int[] order = hasTop || hasLeft ? town.Shuffled() : town.All;
        string diagonal = random.GetItems(["0", "0", "-"], 1)[0];
        var rows = new List<List<string>>();
        rows.AddRange(hasTop ? [[.. order.Select(site => labels[site]), .. hasTotals ? ["Total"] : (string[])[]]] : []);
        for (int row = 0; row < order.Length; row++)
        {
            rows.Add([.. order.Select((to, column) =>
                row == column ? diagonal : Math.Sign(row - column) == half ? "" : Invariant($"{town.Km[order[row]][to]}"))]);
            rows[^1].AddRange(hasTotals ? [Invariant($"{town.Km[order[row]].Sum():0.##}")] : []);
            rows[^1].InsertRange(0, hasLeft ? [labels[order[row]]] : []);
        }

        rows[0].InsertRange(0, hasTop && hasLeft ? [random.GetItems(["", "km", "from/to"], 1)[0]] : []);
        char separator = random.GetItems([',', ';', '\t'], 1)[0];
        string table = (random.Next(3) == 0 ? "Our roads\n\n" : "")
            + string.Join('\n', rows.Select(cells => string.Join(separator, cells)));

        AssertClean(town, new() { DistancesFile = Save(table) }, table);
    }

    [Property(Replay = Seed, MaxTest = 100, QuietOnSuccess = true)]
    public void PairsComeBackInAnyOrder(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        bool isHalf = random.Next(2) == 0;
        var town = new Town(random, random.Next(2, 12), isHalf);
        string[] labels = random.Next(2) == 0 ? town.Names : town.Ids;
        string[] rows = [.. town.All.SelectMany(from => town.All.Where(to => !isHalf || from < to)
            .Select(to => Invariant($"{labels[from]},{labels[to]},{town.Km[from][to] * 1000:0}")))];
        random.Shuffle(rows);
        string table = $"origin,destination,metres\n{string.Join('\n', rows)}";

        AssertClean(town, new() { DistancesFile = Save(table) }, table);
    }

    [Property(Replay = Seed, MaxTest = 100, QuietOnSuccess = true)]
    public void AReplyComesBackInAnyOrderOfSourcesAndDestinations(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        var town = new Town(random, random.Next(2, 30), isSymmetric: false);
        int[] rows = town.Shuffled();
        int[] columns = town.Shuffled();
        string[] moved = [.. town.Sites.Select(site =>
            Invariant($"{{\"location\": [{site.Longitude + (random.NextDouble() / 2000)}, {site.Latitude}]}}"))];
        string cells = string.Join(',', rows.Select(from =>
            $"[{string.Join(',', columns.Select(to => Invariant($"{town.Km[from][to] * 1000:0}")))}]"));
        string reply = $$"""
            {"distances": [{{cells}}], "sources": [{{string.Join(',', rows.Select(site => moved[site]))}}],
             "destinations": [{{string.Join(',', columns.Select(site => moved[site]))}}]}
            """;

        AssertClean(town, new() { DistancesFile = Save(reply) }, reply);
    }

    [Property(Replay = Seed, MaxTest = 50, QuietOnSuccess = true)]
    public void TwoDistantSitesThatChangePlacesAreNamed(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        var town = new Town(random, random.Next(20, 60), isSymmetric: false);
        int first = random.Next(town.All.Length);
        int second = town.All.MaxBy(site => town.Km[first][site]);
        int[] order = [.. town.All.Select(site => site == first ? second : site == second ? first : site)];

        Assert.That(
            Read(town.List, new() { DistancesFile = Save(town.Table(order)) }).Notices,
            Has.One.Contains($"\"{town.Names[first]}\"").And.One.Contains($"\"{town.Names[second]}\""));
    }

    [Property(Replay = Seed, MaxTest = 50, QuietOnSuccess = true)]
    public void AShuffledMatrixGetsANoticeOfItsOrder(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        var town = new Town(random, random.Next(15, 60), isSymmetric: false);
        string table = Save(town.Table(town.Shuffled()));
        ReadOptions options = random.Next(2) == 0 ? new() { DistancesFile = table } : new() { DurationsFile = table };

        Assert.That(Read(town.List, options).Notices, Has.Count.EqualTo(1).And.One.Contains("same order"));
    }

    [Property(Replay = Seed, MaxTest = 1000, QuietOnSuccess = true)]
    public void ADamagedFileIsReadOrRefused(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        string text = random.GetItems(_files, 1)[0];
        for (int cuts = random.Next(1, 5); cuts > 0; cuts--)
        {
            int at = random.Next(text.Length + 1);
            text = text[..at] + (random.Next(2) == 0 ? random.GetItems(_splinters, 1)[0] : "")
                + text[Math.Min(text.Length, at + random.Next(8))..];
        }

        Assert.That(Outcome(), Is.InstanceOf<ReadResult>().Or.InstanceOf<InputException>(), text);

        object Outcome()
        {
            try
            {
                return Berlin.WithDistances(text, Berlin.PlacesWithIds);
            }
            catch (Exception fault)
            {
                return fault;
            }
        }
    }

    private static void AssertClean(Town town, ReadOptions options, string file)
    {
        ReadResult result = Read(town.List, options);
        Assert.That(result.Distances(), Is.EqualTo(town.Km).Within(1e-9), file);
        Assert.That(result.Notices, Is.Empty, file);
    }

    /// <summary>Sites on a grid of 30 km, with roads of 1.1 to 1.6 times the great circle.</summary>
    private sealed class Town
    {
        private readonly Random _random;

        public Town(Random random, int size, bool isSymmetric)
        {
            _random = random;
            All = [.. Enumerable.Range(0, size)];
            int[] cells = [.. Enumerable.Range(0, 900)];
            random.Shuffle(cells);
            Sites = [.. All.Select(site =>
                new Site { Latitude = 48 + (cells[site] / 30 * 0.01), Longitude = 2 + (cells[site] % 30 * 0.015) })];
            Names = [.. All.Select(site => $"Site {site}")];
            int firstId = random.GetItems([0, 1, 501], 1)[0];
            Ids = [.. Shuffled().Select(id => $"{firstId + id}")];
            var crow = new Instance { Sites = Sites };
            double[][] km = [.. All.Select(from =>
                All.Select(to => Math.Round(crow.Distance(from, to) * (1.1 + (random.NextDouble() / 2)), 2)).ToArray())];
            Km = [.. All.Select(from => All.Select(to => isSymmetric && to < from ? km[to][from] : km[from][to]).ToArray())];
        }

        public int[] All { get; }

        public Site[] Sites { get; }

        public string[] Names { get; }

        public string[] Ids { get; }

        public double[][] Km { get; }

        public string List => "id,name,lat,lon,demand\n" + string.Join('\n', All.Select(site =>
            Invariant($"{Ids[site]},{Names[site]},{Sites[site].Latitude:0.0000},{Sites[site].Longitude:0.0000},{Math.Sign(site)}")));

        public int[] Shuffled() => [.. All.OrderBy(_ => _random.Next())];

        public string Table(int[] order) =>
            string.Join('\n', order.Select(from => string.Join(',', order.Select(to => Invariant($"{Km[from][to]}")))));
    }
}
