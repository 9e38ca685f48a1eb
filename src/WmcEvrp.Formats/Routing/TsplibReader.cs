using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Routing;

/// <summary>Makes an instance of a TSPLIB, VRPLIB or .evrp file. The first depot leads, and the other nodes keep their order.</summary>
internal static class TsplibReader
{
    /// <param name="source">The file.</param>
    /// <param name="remarks">Takes the notices.</param>
    /// <param name="asVersionOne">Whether to read an .evrp file as version 1.0 did, without stations and with rounded distances.</param>
    public static Instance Read(Source source, Remarks remarks, bool asVersionOne = false)
    {
        TsplibFile file = new TsplibParser(source).Parse();
        bool isTour = file.IsTour;
        bool isPlain = file.Type is null or "CVRP" or "ACVRP" or "DCVRP" or "VRP" or "CVRPTW" or "VRPTW" or "EVRP" or "ECVRP";
        if (!(isPlain || isTour || file.IsFleetSet || file.IsPrizeSet))
        {
            throw source.Fault($"TYPE {PlainText.Quote(file.Type!)} is not supported");
        }

        int firstNode = (file.Coordinates ?? file.Demands)?.Has(0) is true ? 0 : 1;
        bool keepsStations = !asVersionOne && EvrpStations.ArePlaced(file, firstNode);
        int[] nodes = SiteNodes(source, file, firstNode, keepsStations);
        Travel travel = TsplibTravel.Of(source, file, nodes, firstNode, isUnrounded: file.IsFleetSet || (file.IsEvrpSet && !asVersionOne));
        RequireWhole(source, file, isTour);

        var depots = new HashSet<int>(file.Depots) { nodes[0] };
        var stations = new HashSet<int>(file.StationNodes);
        var sites = new Site[nodes.Length];
        for (int index = 0; index < nodes.Length; index++)
        {
            int node = nodes[index];
            string? name = nodes[0] == firstNode ? null : $"node {node}";
            sites[index] = stations.Contains(node)
                ? EvrpStations.At(file, node, name)
                : SiteAt(source, file, node, isDepot: depots.Contains(node), name);
        }

        sites[0] = sites[0] with { Kind = SiteKind.Stop };

        bool isElectric = file.Battery is not null;
        IReadOnlyList<VehicleType> types =
            new TsplibFleet(source, file, nodes, sites).Types(isTour ? 1 : isElectric ? null : file.Vehicles);
        Remark(file, isTour, keepsStations, remarks);
        return new Instance
        {
            Name = file.Name,
            Description = file.Comment,
            Sites = sites,
            Travel = travel,
            Vehicles = types,
        };
    }

    /// <summary>The node numbers of the sites, with the first depot in front.</summary>
    private static int[] SiteNodes(Source source, TsplibFile file, int firstNode, bool keepsStations)
    {
        int count = file.Dimension is > 0 and int dimension ? dimension : throw source.Fault("DIMENSION is missing, or 0");
        var stations = new HashSet<int>(file.StationNodes);
        if (stations.Count != file.Stations)
        {
            throw source.Fault($"STATIONS is {file.Stations}, but STATIONS_COORD_SECTION lists {stations.Count}");
        }

        // One family of .evrp files counts the stations in DIMENSION, and another does not.
        count += file.Coordinates?.Count > count ? file.Stations : 0;
        int end = firstNode + count;
        int depot = file.Depots.Count > 0 ? file.Depots.Min() : firstNode;
        foreach (int node in file.Depots.Append(depot))
        {
            if (node < firstNode || node >= end || stations.Contains(node))
            {
                throw source.Fault($"DEPOT_SECTION names node {node}, which is not one of the sites");
            }
        }

        var nodes = new List<int>(count) { depot };
        for (int node = firstNode; node < end; node++)
        {
            if (node != depot && (keepsStations || !stations.Contains(node)))
            {
                nodes.Add(node);
            }
        }

        nodes.AddRange(stations.Where(node => keepsStations && node >= end).Order());
        foreach (NodeSection? section in new[] { file.Coordinates, file.Demands, file.Windows, file.ServiceTimes, file.Prizes })
        {
            if (section is not null && (section.Has(end) || section.Count > count))
            {
                throw source.Fault($"{section.Name} has more nodes than DIMENSION says");
            }
        }

        return [.. nodes];
    }

    private static void RequireWhole(Source source, TsplibFile file, bool isTour)
    {
        string? cause = file switch
        {
            { Demands: null } when (file.Capacity ?? file.Capacities?[0]) is not null => Missing("DEMAND_SECTION"),
            { Demands: not null, Capacity: null, Capacities: null } when !isTour => "CAPACITY is missing",
            { Windows: null, Type: [.., 'T', 'W'] } => Missing("TIME_WINDOW_SECTION"),
            { Prizes: null, IsPrizeSet: true } => Missing("PRIZE_SECTION"),
            { AllowedNodes: null, Type: "SDVRPTW" } => Missing("VEHICLES_ALLOWED_CLIENTS_SECTION"),
            { Depots.Count: 0, Type: "MDVRP" or "MDVRPTW" } => Missing("DEPOT_SECTION"),
            { Depots.Count: > 1, Homes: null } =>
                $"DEPOT_SECTION lists {file.Depots.Count} depots, but no VEHICLES_DEPOT_SECTION says which vehicles each has",
            { Windows: not null, RouteLimit: not null } => "DISTANCE is not supported together with time windows",
            _ => null,
        };
        if (cause is not null)
        {
            throw source.Fault(cause);
        }

        static string Missing(string section) => $"{section} is missing; is the file cut short?";
    }

    private static Site SiteAt(Source source, TsplibFile file, int node, bool isDepot, string? name)
    {
        var site = new Site
        {
            Name = name,
            Kind = isDepot ? SiteKind.Depot : SiteKind.Stop,
            X = Figure(file.Coordinates, 0),
            Y = Figure(file.Coordinates, 1),
            Demand = isDepot ? 0 : Figure(file.Demands, 0) ?? 0,
            Service = isDepot ? 0 : Figure(file.ServiceTimes, 0) ?? file.ServiceTime ?? 0,
            Earliest = Figure(file.Windows, 0) ?? 0,

            // With no windows nobody waits, so a limit on length plus service is a time to be back by.
            Latest = Figure(file.Windows, 1) ?? (isDepot && file.RouteLimit > 0 ? file.RouteLimit : null),

            // A prize is lost where the stop is left out. A stop with none is required.
            SkipCost = !isDepot && Figure(file.Prizes, 0) is > 0 and var prize ? prize : null,
        };
        return site.Latest < site.Earliest
            ? throw source.Fault(file.Windows!.LineOf(node), $"node {node}'s window ends before it starts")
            : site;

        double? Figure(NodeSection? section, int figure) =>
            section is null ? null
            : section.Has(node) ? section[node, figure]
            : throw source.Fault($"{section.Name} has no line for node {node}");
    }

    private static void Remark(TsplibFile file, bool isTour, bool keepsStations, Remarks remarks)
    {
        if (file.Stations > 0 && keepsStations)
        {
            remarks.Understood.Add($"Stations: {file.Stations}, which charge at once and for nothing");
        }
        else if (file.Stations > 0)
        {
            remarks.Notices.Add($"{Wording.Count(file.Stations, "fixed charging station")} left out: the file does not place them all.");
        }

        if (file is { Battery: not null, Vehicles: not null, ListsVehicles: false })
        {
            remarks.Notices.Add("VEHICLES is the least number of routes in an .evrp file, and is not taken as a limit.");
        }

        if (file.RouteLimit > 0)
        {
            remarks.Notices.Add("DISTANCE limits each route's length plus its service times, and is read as the depot's closing time.");
        }

        if (file.Depots.Count == 0 && !isTour)
        {
            remarks.Notices.Add("There is no DEPOT_SECTION, so the first node is the depot."
                + (file.HasEnd ? "" : " Is the file cut short?"));
        }
    }
}
