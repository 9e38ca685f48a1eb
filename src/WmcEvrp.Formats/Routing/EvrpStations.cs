namespace WmcEvrp.Formats.Routing;

/// <summary>The fixed stations of an .evrp file.</summary>
internal static class EvrpStations
{
    /// <summary>The charge rate in a set where charging takes no time.</summary>
    public const double AtOnce = 1e6;

    /// <summary>Whether the file says where each station is: by a row of its matrix, or else by coordinates.</summary>
    public static bool ArePlaced(TsplibFile file, int firstNode) => file.StationNodes.TrueForAll(node =>
        node >= firstNode && (file.Weights is { } weights ? node - firstNode < weights.Size : file.Coordinates?.Has(node) is true));

    /// <summary>A station needs no line in any section but that of the positions.</summary>
    public static Site At(TsplibFile file, int node, string? name) => new()
    {
        Name = name,
        Kind = SiteKind.Station,
        ChargeRate = AtOnce,
        X = Figure(file.Coordinates, node, 0),
        Y = Figure(file.Coordinates, node, 1),
        Service = Figure(file.ServiceTimes, node, 0) ?? 0,
        Earliest = Figure(file.Windows, node, 0) ?? 0,
        Latest = Figure(file.Windows, node, 1),
    };

    private static double? Figure(NodeSection? section, int node, int figure) => section?.Has(node) is true ? section[node, figure] : null;
}
