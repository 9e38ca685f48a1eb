using WmcEvrp.Formats.Fleet;
using WmcEvrp.Formats.Roads;
using WmcEvrp.Formats.Roads.Checks;
using WmcEvrp.Formats.Routing;
using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Tables;
using WmcEvrp.Formats.Text;
using WmcEvrp.Formats.Vroom;
using WmcEvrp.Json;

namespace WmcEvrp.Formats;

/// <summary>Reads an instance from a file of any supported format. The content decides the format, not the extension.</summary>
public static class InstanceReader
{
    /// <summary>Reads a file that needs no options.</summary>
    /// <exception cref="InputException">A file cannot be read, is ambiguous or past a limit, or does not give a valid instance.</exception>
    public static ReadResult Read(string path) => Read(path, new ReadOptions());

    /// <summary>Reads a file, and any others that the options name.</summary>
    /// <inheritdoc cref="Read(string)"/>
    public static ReadResult Read(string path, ReadOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return Read(Source.Open(path, options.Encoding), options);
    }

    /// <summary>Reads from a stream, which is left open. <paramref name="name"/> is what messages call it.</summary>
    /// <inheritdoc cref="Read(string)"/>
    public static ReadResult Read(Stream stream, string name) => Read(stream, name, new ReadOptions());

    /// <inheritdoc cref="Read(Stream, string)"/>
    public static ReadResult Read(Stream stream, string name, ReadOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return Read(Source.Read(stream, name, options.Encoding), options);
    }

    private static ReadResult Read(Source source, ReadOptions options)
    {
        InputFormat format = FormatOf(source);
        bool isSiteList = format is InputFormat.Csv or InputFormat.Workbook or InputFormat.GeoJson or InputFormat.Kml;
        RefuseUselessOptions(source, format, isSiteList, options);
        RoadReader.RefuseUselessOptions(options);

        var remarks = new Remarks();
        if (!source.IsZip && source.EncodingName == Decoding.Guess)
        {
            remarks.Notices.Add($"The text is not UTF-8, and is read as {Decoding.Guess}. If names look wrong, give --encoding.");
        }

        var steps = new InstanceSteps(options, remarks);
        Instance instance = format switch
        {
            InputFormat.InstanceJson => steps.Amend(InstanceFile.Read(source.OpenText(), source.Name)),
            InputFormat.Tsplib => steps.Amend(TsplibReader.Read(source, remarks)),
            InputFormat.Solomon => steps.Amend(SolomonReader.Read(source)),
            InputFormat.LiLim => steps.Amend(LiLimReader.Read(source, remarks)),
            InputFormat.Schneider => steps.Amend(SchneiderReader.Read(source, remarks)),
            InputFormat.Vroom => steps.ReadVroom(source),
            _ => steps.ReadSiteList(source, format),
        };

        // An instance file's own reader has validated it, and with line numbers.
        if (steps.AreAskedFor || format != InputFormat.InstanceJson)
        {
            Validate(source, instance);
        }

        // A request's distances may stand for its costs, and then say nothing of the positions.
        if (format != InputFormat.Vroom)
        {
            MatrixChecks.Run(instance, source.Name, options, remarks);
        }

        bool isEvrp = format == InputFormat.Tsplib
            && (instance.Vehicles.Any(type => type.Battery is not null) || instance.Sites.Any(site => site.Kind == SiteKind.Station));
        return new ReadResult
        {
            Instance = instance,
            Format = format,
            Understood = remarks.Understood,
            Notices = remarks.Notices,
            AsVersionOne = isEvrp ? ReadAsVersionOne : null,
        };

        Instance ReadAsVersionOne() => new InstanceSteps(options, new()).Amend(TsplibReader.Read(source, new(), asVersionOne: true));
    }

    private static InputFormat FormatOf(Source source) => source switch
    {
        _ when Kml.Recognises(source) => InputFormat.Kml,
        { IsZip: true } => InputFormat.Workbook,
        { IsJson: true } => JsonSource.KindOf(source) switch
        {
            JsonSource.Kind.GeoJson => InputFormat.GeoJson,
            JsonSource.Kind.Roads => throw source.Fault("this is a road matrix; give a site list, and this file with --roads"),
            _ when VroomRequest.Recognises(source) => InputFormat.Vroom,
            _ => UnlessAnotherFormat(source, InputFormat.InstanceJson),
        },
        _ when TsplibParser.Recognises(source) => InputFormat.Tsplib,
        _ when SchneiderReader.Recognises(source) => InputFormat.Schneider,
        _ when SolomonReader.Recognises(source) => InputFormat.Solomon,
        _ when LiLimReader.Recognises(source) => InputFormat.LiLim,
        _ => UnlessAnotherFormat(source, InputFormat.Csv),
    };

    private static InputFormat UnlessAnotherFormat(Source source, InputFormat format) =>
        OtherFormats.Refusal(source) is { } cause ? throw source.Fault(cause) : format;

    private static void RefuseUselessOptions(Source source, InputFormat format, bool isSiteList, ReadOptions options)
    {
        string? cause = options switch
        {
            { Sheet: not null } when format != InputFormat.Workbook => "--sheet is for a workbook",
            { VehiclesSheet: not null } when !HasWorkbook() => "--vehicles-sheet is for a workbook",
            { ChargersSheet: not null } when !HasWorkbook() => "--chargers-sheet is for a workbook",
            { ShipmentsSheet: not null, ShipmentsFile: null } when format != InputFormat.Workbook => "--shipments-sheet is for a workbook",
            _ when isSiteList => null,
            { ShipmentsFile: not null } => "--shipments is for a site list",
            { RideUnit: not null } => "--ride-unit is for a site list",
            { LoadColumns: not null } => "--load-column is for a site list",
            { Depot: not null } => "--depot is for a site list",
            { SkipInvalid: true } => "--skip-invalid is for a site list",
            { WindowUnit: not null } => "--window-unit is for a site list",
            { ServiceUnit: not null } => "--service-unit is for a site list",
            { Columns.Count: > 0 } => $"{Layout.OptionOf(options.Columns.Keys.First())} is for a site list",
            _ => null,
        };
        if (cause is not null)
        {
            throw source.Fault($"{cause}, and this file is not one");
        }

        bool HasWorkbook() => format == InputFormat.Workbook || FleetSettings.FilesOf(options).Any(path => Source.Open(path).IsZip);
    }

    private static void Validate(Source source, Instance instance)
    {
        try
        {
            instance.Validate();
        }
        catch (InputException fault)
        {
            throw new InputException($"{source.Name}, {fault.Place}", fault.Cause, fault);
        }
    }
}
