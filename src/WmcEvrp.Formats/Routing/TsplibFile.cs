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

    public double? FixedCost { get; set; }

    public double? DistanceCost { get; set; }

    public double? MaxDistance { get; set; }

    public double? MaxDuration { get; set; }

    public double[]? Capacities { get; set; }

    public double[]? FixedCosts { get; set; }

    public double[]? DistanceCosts { get; set; }

    public double[]? MaxDistances { get; set; }

    public double[]? MaxDurations { get; set; }

    /// <summary>The node of each vehicle's depot.</summary>
    public int[]? Homes { get; set; }

    /// <summary>The nodes that each vehicle may serve.</summary>
    public List<int>[]? AllowedNodes { get; set; }

    /// <summary>Whether a section has a line for each vehicle.</summary>
    public bool ListsVehicles { get; set; }

    public NodeSection? Prizes { get; set; }

    public NodeSection? Coordinates { get; set; }

    public NodeSection? Demands { get; set; }

    public NodeSection? Windows { get; set; }

    public NodeSection? ServiceTimes { get; set; }

    public EdgeWeights? Weights { get; set; }

    public List<int> Depots { get; } = [];

    public List<int> StationNodes { get; } = [];

    public bool HasEnd { get; set; }

    public bool IsTour => Type is "TSP" or "ATSP" or "TSPTW";

    /// <summary>Whether it is of the sets with mixed fleets, several depots or site dependencies, which do not round EUC_2D.</summary>
    public bool IsFleetSet => Type is "HFVRP" or "HFVRPTW" or "MDVRP" or "MDVRPTW" or "SDVRPTW";

    /// <summary>Whether it is of the electric sets, which do not round EUC_2D either.</summary>
    public bool IsEvrpSet => Type is "EVRP" or "ECVRP";

    /// <summary>Whether it is of the prize-collecting set with windows, which cuts EUC_2D to one decimal.</summary>
    public bool IsPrizeSet => Type is "PCVRPTW" or "PC-VRPTW";
}
