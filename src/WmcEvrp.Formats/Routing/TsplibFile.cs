namespace WmcEvrp.Formats.Routing;

/// <summary>The keys and sections of a TSPLIB file as written. Nodes are in the order of their numbers.</summary>
internal sealed class TsplibFile
{
    public string? Name { get; set; }

    public string? Comment { get; set; }

    public string? Type { get; set; }

    public string? WeightType { get; set; }

    public string? WeightFormat { get; set; }

    public int? Dimension { get; set; }

    public int? Vehicles { get; set; }

    public int Stations { get; set; }

    public double? Capacity { get; set; }

    public double? Battery { get; set; }

    public double? Consumption { get; set; }

    /// <summary>The DISTANCE key: the most that a route's length and service times may add up to.</summary>
    public double? RouteLimit { get; set; }

    public double? ServiceTime { get; set; }

    public NodeSection? Coordinates { get; set; }

    public NodeSection? Demands { get; set; }

    public NodeSection? Windows { get; set; }

    public NodeSection? ServiceTimes { get; set; }

    public EdgeWeights? Weights { get; set; }

    public List<int> Depots { get; } = [];

    public List<int> StationNodes { get; } = [];

    public bool HasEnd { get; set; }
}
