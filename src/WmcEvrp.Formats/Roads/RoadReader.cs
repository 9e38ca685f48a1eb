using WmcEvrp.Formats.Roads.Checks;
using WmcEvrp.Formats.Roads.Services;
using WmcEvrp.Formats.Roads.Sheets;
using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Roads;

/// <summary>Puts the matrices that the options name in place of an instance's own.</summary>
internal sealed class RoadReader
{
    private readonly Dictionary<string, ServiceReply> _replies = [];
    private readonly SiteLabels _sites;
    private readonly ReadOptions _options;
    private readonly Remarks _remarks;

    private RoadReader(SiteList list, ReadOptions options, Remarks remarks)
    {
        _sites = new SiteLabels(list);
        _options = options;
        _remarks = remarks;
    }

    public static bool IsAskedFor(ReadOptions options) => (options.RoadsFile ?? options.DistancesFile ?? options.DurationsFile) is not null;

    public static void RefuseUselessOptions(ReadOptions options)
    {
        Require("--distances", options.DistancesFile, "--distances-sheet", options.DistancesSheet);
        Require("--durations", options.DurationsFile, "--durations-sheet", options.DurationsSheet);
        Require("--distances or --roads", options.DistancesFile ?? options.RoadsFile, "--distance-unit", options.DistanceUnit);
        Require("--durations or --roads", options.DurationsFile ?? options.RoadsFile, "--duration-unit", options.DurationUnit);

        static void Require(string fileOptions, string? file, string option, object? value)
        {
            if (value is not null && file is null)
            {
                throw new InputException(option, $"it describes a road matrix; give one with {fileOptions}");
            }
        }
    }

    public static Travel Apply(Travel travel, SiteList list, ReadOptions options, Remarks remarks) =>
        list.Sites.Count <= TravelMatrix.MaxSize
            ? new RoadReader(list, options, remarks).Apply(travel)
            : throw new InputException(
                "matrix", $"there are {list.Sites.Count} sites, and a matrix may have {TravelMatrix.MaxSize} rows at most");

    private Travel Apply(Travel travel)
    {
        ServiceReply? roads = _options.RoadsFile is { } path ? Reply(path) : null;
        if (roads is { Distances: null } && _options.DistancesFile is null)
        {
            _remarks.Notices.Add($"{roads.Name} has no distances. {roads.Service.HowToAsk}");
        }

        if (roads is { Durations: null } && _options.DurationsFile is null)
        {
            _remarks.Notices.Add($"{roads.Name} has no durations. {roads.Service.HowToAsk}");
        }

        ReadMatrix? distances = Read(
            _options.DistancesFile, roads, Request(Measure.Distances, RoadUnit.Of(_options.DistanceUnit), _options.DistancesSheet));
        ReadMatrix? durations = Read(
            _options.DurationsFile, roads, Request(Measure.Durations, RoadUnit.Of(_options.DurationUnit), _options.DurationsSheet));
        MatrixChecks.Run(_sites, distances, durations, _remarks);
        return travel with { Distances = distances?.Cells ?? travel.Distances, Durations = durations?.Cells ?? travel.Durations };
    }

    private MatrixRequest Request(Measure measure, RoadUnit? unit, string? sheet) =>
        new() { Measure = measure, Sites = _sites, Unit = unit, Sheet = sheet, DecimalMark = _options.DecimalMark };

    private ReadMatrix? Read(string? path, ServiceReply? roads, MatrixRequest request)
    {
        Measure measure = request.Measure;
        RoadTable? table = path is not null ? Table(path, request) : roads is null ? null : ReplyTable.Of(roads, request);
        if (table is null)
        {
            return null;
        }

        var remarks = new Remarks();
        var filling = new Remarks();
        TravelMatrix cells = MatrixFiller.Fill(table, _sites.Count, filling);
        table.Describe(remarks);
        DiagonalCheck.Run(table, _sites, remarks);
        if (table.StatedMeasure == measure.Other && request.Unit is null)
        {
            remarks.Notices.Add($"{table.Name} says that it holds {measure.Other.Plural}, but is read as {measure.Plural}. "
                + $"Give it with {measure.Other.FileOption}, or confirm with {measure.UnitOption}.");
        }

        if (table is PairList { OtherHeading: { } unused } && roads is null
            && (_options.DistancesFile is null || _options.DurationsFile is null))
        {
            remarks.Notices.Add(
                $"Column {unused} of {table.Name} is not used. To use it, also give the file with {measure.Other.FileOption}.");
        }

        // A reply's two matrices share their notices, as do a table's two sets of labels.
        string heading = measure == Measure.Distances ? "Distances" : "Durations";
        _remarks.Understood.Add($"{heading}: {table.Name}, {string.Join(", ", remarks.Understood.Concat(filling.Understood).Distinct())}");
        _remarks.Notices.AddRange([.. remarks.Notices.Concat(filling.Notices).Except(_remarks.Notices)]);
        return new ReadMatrix(table.Name, measure, cells) { Unit = table.Unit, IsKeptAsWritten = request.Unit == measure.BaseUnit };
    }

    private RoadTable Table(string path, MatrixRequest request)
    {
        Source? source = _replies.ContainsKey(path) ? null : Source.Open(path, _options.Encoding);
        if (request.Sheet is not null && source is not { IsZip: true })
        {
            throw new InputException(path, $"{request.Measure.SheetOption} is for a workbook, and this file is not one");
        }

        if (source is { IsJson: false })
        {
            return TableSearch.Find(source, request);
        }

        if (source is not null && ReplyParser.IsList(source))
        {
            return ReplyTable.Of(ReplyParser.ParseList(source), request)!;
        }

        ServiceReply reply = source is null ? _replies[path] : _replies[path] = ReplyParser.Parse(source);
        return ReplyTable.Of(reply, request) ?? throw new InputException(path, $"it has no {request.Measure.Plural}");
    }

    private ServiceReply Reply(string path)
    {
        var source = Source.Open(path, _options.Encoding);
        return _replies[path] = source.IsJson && !ReplyParser.IsList(source)
            ? ReplyParser.Parse(source)
            : throw source.Fault("it is not the JSON of a routing service's reply; give a table with --distances or --durations");
    }
}
