using System.Collections.ObjectModel;
using System.Text;

namespace WmcEvrp.Formats;

/// <summary>What a file does not say, or says ambiguously. Messages name each option as the wmcevrp tool spells it.</summary>
public sealed record ReadOptions
{
    /// <summary>The name of a site list's depot. The default is the row that a column such as "type" marks, or else the first.</summary>
    public string? Depot { get; init; }

    /// <summary>The workbook's sheet. The default is the one visible sheet that holds a site list.</summary>
    public string? Sheet { get; init; }

    /// <summary>Whether a site list's bad rows are left out with a notice, rather than refused.</summary>
    public bool SkipInvalid { get; init; }

    /// <summary>Headers that replace the guessed ones. An empty header means that the list has no such column.</summary>
    public IReadOnlyDictionary<SiteColumn, string> Columns
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(value));
    } = ReadOnlyDictionary<SiteColumn, string>.Empty;

    /// <summary>
    /// The header of each named load, by the load's name. They replace the guessed ones, and an empty dictionary means none.
    /// </summary>
    public IReadOnlyDictionary<string, string>? LoadColumns { get; init; }

    /// <summary>The sheet with the vehicle types. The default is the visible sheet that holds some, and an empty name means none.</summary>
    public string? VehiclesSheet { get; init; }

    /// <summary>The sheet with the charger types. The default is the visible sheet that holds some, and an empty name means none.</summary>
    public string? ChargersSheet { get; init; }

    /// <summary>The path of a table of shipments between a site list's sites, as CSV or a workbook.</summary>
    public string? ShipmentsFile { get; init; }

    /// <summary>The sheet with the shipments. The default is the visible sheet that holds some, and an empty name means none.</summary>
    public string? ShipmentsSheet { get; init; }

    /// <summary>The decimal mark in tables. The default is to tell it from the numbers.</summary>
    public DecimalMark? DecimalMark { get; init; }

    /// <summary>What plain numbers mean in a site list's windows. The default is what the file states or shows, or else minutes.</summary>
    public TimeUnit? WindowUnit { get; init; }

    /// <summary>What plain numbers mean in a site list's service times. The default is what the heading states, or else minutes.</summary>
    public TimeUnit? ServiceUnit { get; init; }

    /// <summary>What plain numbers mean in a table's ride limits. The default is what the heading states, or else minutes.</summary>
    public TimeUnit? RideUnit { get; init; }

    /// <summary>The encoding of text that is not Unicode. The default is Windows-1252, with a notice.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The path of a matrix reply of OSRM, OpenRouteService, GraphHopper or Valhalla, which becomes km and minutes.</summary>
    public string? RoadsFile { get; init; }

    /// <summary>The path of a table of distances, as CSV or a workbook, or of a routing service's reply to take them from.</summary>
    public string? DistancesFile { get; init; }

    /// <summary>The path of a table of driving times, as CSV or a workbook, or of a routing service's reply to take them from.</summary>
    public string? DurationsFile { get; init; }

    /// <summary>The sheet with the distances, where they are in a workbook. The default is the one that holds such a matrix.</summary>
    public string? DistancesSheet { get; init; }

    /// <summary>The sheet with the driving times, where they are in a workbook. The default is the one that holds such a matrix.</summary>
    public string? DurationsSheet { get; init; }

    /// <summary>The unit of a road matrix's distances. The default is the one that its file states, or else km.</summary>
    public DistanceUnit? DistanceUnit { get; init; }

    /// <summary>The unit of a road matrix's driving times. The default is the one that its file states, or else minutes.</summary>
    public DurationUnit? DurationUnit { get; init; }

    /// <summary>
    /// The path of a table of vehicles or chargers, as CSV or a workbook, or of a JSON file with an instance file's <c>vehicle</c> or
    /// <c>vehicles</c>, <c>charger</c> or <c>chargers</c>, and <c>travel</c>.
    /// </summary>
    public string? FleetFile { get; init; }

    /// <summary>The paths of more such files, as where vehicles and chargers have one each. Each wins over those before it.</summary>
    public IReadOnlyList<string> MoreFleetFiles
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(value));
    } = [];

    /// <summary>Figures that replace those of the instance and the fleet file, on every type. Infinity lifts a limit.</summary>
    public IReadOnlyDictionary<Figure, double> Figures
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(value));
    } = ReadOnlyDictionary<Figure, double>.Empty;

    /// <summary>Replaces <see cref="Travel.Rounding"/>.</summary>
    public Rounding? Rounding { get; init; }
}

/// <summary>What separates a number's whole part from its fraction. The other mark then groups thousands.</summary>
public enum DecimalMark
{
    /// <summary>As in 1,234.5.</summary>
    Point,

    /// <summary>As in 1.234,5.</summary>
    Comma,
}
