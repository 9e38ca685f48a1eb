using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Text;
using WmcEvrp.Json;
using static System.FormattableString;

namespace WmcEvrp.Formats.Roads;

/// <summary>Puts the matrices that the options name in place of an instance's own.</summary>
internal static class RoadReader
{
    /// <summary>OSRM moves a site to the nearest road. One that moved farther than this is likelier to be another site.</summary>
    private const double FarthestMoveKm = 2;

    public static bool IsAskedFor(ReadOptions options) => (options.RoadsFile ?? options.DistancesFile ?? options.DurationsFile) is not null;

    public static void RefuseUselessOptions(ReadOptions options)
    {
        Require("--distances", options.DistancesFile, "--distances-sheet", options.DistancesSheet);
        Require("--distances", options.DistancesFile, "--distance-unit", options.DistanceUnit);
        Require("--durations", options.DurationsFile, "--durations-sheet", options.DurationsSheet);
        Require("--durations", options.DurationsFile, "--duration-unit", options.DurationUnit);

        void Require(string fileOption, string? file, string option, object? value)
        {
            if (value is not null && (file ?? options.RoadsFile) is null)
            {
                throw new InputException(option, $"it describes a road matrix; give one with {fileOption} or --roads");
            }
        }
    }

    public static Travel Apply(Travel travel, SiteList list, ReadOptions options, Remarks remarks)
    {
        if (list.Sites.Count > TravelMatrix.MaxSize)
        {
            throw new InputException(
                "matrix", $"there are {list.Sites.Count} sites, and a matrix may have {TravelMatrix.MaxSize} rows at most");
        }

        OsrmReply? roads = options.RoadsFile is { } path ? Reply(Source.Open(path, options.Encoding), list, remarks) : null;
        if (roads is { Distances: null } && options.DistancesFile is null)
        {
            remarks.Notices.Add($"{options.RoadsFile} has no distances. Ask OSRM with annotations=distance,duration.");
        }

        return travel with
        {
            Distances = Matrix("Distances", "km", options.DistancesFile, reply => reply.Distances) ?? travel.Distances,
            Durations = Matrix("Durations", "minutes", options.DurationsFile, reply => reply.Durations) ?? travel.Durations,
        };

        TravelMatrix? Matrix(string what, string unit, string? file, Func<OsrmReply, RoadTable?> part)
        {
            Source? source = file is null ? null : Source.Open(file, options.Encoding);
            RoadTable? table = source switch
            {
                null => roads is null ? null : part(roads),
                { IsJson: true } => part(Reply(source, list, remarks)) ?? throw source.Fault($"it has no {what.ToLowerInvariant()}"),
                _ => MatrixReader.Read(source, list, options.DecimalMark, unit is "km" ? options.DistancesSheet : options.DurationsSheet),
            };
            RoadUnit? given = unit is "km" ? RoadUnit.Of(options.DistanceUnit) : RoadUnit.Of(options.DurationUnit);
            if (table is not null)
            {
                string order = (table.RowLabels ?? table.ColumnLabels) is null ? "in the order of the sites' file" : "by its labels";
                string units = source is { IsJson: false } && given is null ? "as written" : $"turned into {unit}";
                remarks.Understood.Add($"{what}: {file ?? options.RoadsFile}, {order}, row = from, {units}");
            }

            return table?.For(list, source is { IsJson: false } ? given : null);
        }
    }

    private static OsrmReply Reply(Source source, SiteList list, Remarks remarks)
    {
        var reply =
            new OsrmReply(source.IsJson ? source : throw source.Fault("it is not JSON; give a table with --distances or --durations"));
        RoadTable table = (reply.Distances ?? reply.Durations)!;
        int[] rows = table.InFileOrder(list);
        for (int index = 0; index < rows.Length && reply.Sources.Count == table.Cells.Count; index++)
        {
            if (list.Sites[index] is { Latitude: not null } site
                && new Instance { Sites = [reply.Sources[rows[index]], site] }.Distance(0, 1) is > FarthestMoveKm and var gap)
            {
                string name = site.Name is null ? $"site {index}" : Words.Quote(site.Name);
                remarks.Notices.Add(
                    Invariant($"The row for {name} in {source.Name} starts {gap:0.#} km from it. Are the sites in the same order?"));
                break;
            }
        }

        return reply;
    }
}
