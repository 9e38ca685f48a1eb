using System.Text;
using System.Text.Json;
using BenchmarkDotNet.Attributes;
using MiniExcelLibs;
using WmcEvrp.Formats;
using WmcEvrp.Json;
using static System.FormattableString;

namespace WmcEvrp.Benchmarks.Reading;

/// <summary>Reads the same seeded sites from memory in each format. Ten times the rows should take ten times the time and memory.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class ReadingBenchmarks
{
    private byte[] _file = [];

    [Params("csv", "xlsx", "geojson", "vrp", "json")]
    public string Format { get; set; } = "";

    [Params(3_000, 30_000)]
    public int Rows { get; set; }

    [GlobalSetup]
    public void WriteFile()
    {
        var random = new Random(1);
        Site[] sites = [.. Enumerable.Range(0, Rows).Select(index => new Site
        {
            Name = $"Hospital {index}",
            Latitude = Math.Round(50 + random.NextDouble(), 6),
            Longitude = Math.Round(4 + random.NextDouble(), 6),
            Demand = random.Next(1, 10),
        })];
        using var file = new MemoryStream();
        Write(file, sites);
        _file = file.ToArray();
        if (Read().Instance.Sites.Count != Rows)
        {
            throw new InvalidOperationException("Not every row was read.");
        }
    }

    [Benchmark]
    public ReadResult Read() => InstanceReader.Read(new MemoryStream(_file), Format);

    private void Write(Stream file, Site[] sites)
    {
        switch (Format)
        {
            case "csv":
                WriteLines(["name,lat,lon,demand",
                    .. sites.Select(site => Invariant($"{site.Name},{site.Latitude},{site.Longitude},{site.Demand}"))]);
                break;
            case "xlsx":
                file.SaveAs(sites.Select(site => new { site.Name, site.Latitude, site.Longitude, site.Demand }));
                break;
            case "geojson":
                JsonSerializer.Serialize(file, new { features = sites.Select(Feature) });
                break;
            case "vrp":
                WriteLines(
                [
                    $"DIMENSION: {Rows}", "EDGE_WEIGHT_TYPE: EUC_2D", "CAPACITY: 100", "NODE_COORD_SECTION",
                    .. sites.Select((site, index) => Invariant($"{index + 1} {site.Longitude * 1e4:0} {site.Latitude * 1e4:0}")),
                    "DEMAND_SECTION",
                    .. sites.Select((site, index) => Invariant($"{index + 1} {site.Demand}")),
                ]);
                break;
            default:
                InstanceFile.Write(file, new Instance { Sites = sites });
                break;
        }

        void WriteLines(string[] lines) => file.Write(Encoding.UTF8.GetBytes(string.Join('\n', lines)));
    }

    private static object Feature(Site site) => new
    {
        properties = new { site.Name, site.Demand },
        geometry = new { type = "Point", coordinates = new[] { site.Longitude, site.Latitude } },
    };
}
