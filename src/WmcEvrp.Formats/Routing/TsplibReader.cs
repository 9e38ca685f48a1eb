using WmcEvrp.Formats.Text;
using WmcEvrp.Json;

namespace WmcEvrp.Formats.Routing;

/// <summary>Makes an instance of a TSPLIB, CVRPLIB or .evrp file. The depot comes first, and the other nodes keep their order.</summary>
internal static class TsplibReader
{
    public static Instance Read(Source source, Remarks remarks)
    {
        TsplibFile file = new TsplibParser(source).Parse();
        bool isTour = file.Type is "TSP" or "ATSP" or "TSPTW";
        if (!isTour && file.Type is not (null or "CVRP" or "ACVRP" or "DCVRP" or "VRP" or "CVRPTW" or "VRPTW" or "EVRP" or "ECVRP"))
        {
            throw source.Fault($"TYPE {Words.Quote(file.Type)} is not supported");
        }

        int firstNode = (file.Coordinates ?? file.Demands)?.Has(0) is true ? 0 : 1;
        int[] nodes = SiteNodes(source, file, firstNode);
        Travel travel = TsplibTravel.Of(source, file, nodes, firstNode);
        RequireWhole(source, file, isTour);

        var sites = new Site[nodes.Length];
        for (int index = 0; index < nodes.Length; index++)
        {
            sites[index] = SiteAt(source, file, nodes[index], isDepot: index == 0, isNamed: nodes[0] != firstNode);
        }

        bool isElectric = file.Battery is not null;
        Remark(file, isTour, remarks);
        return new Instance
        {
            Name = file.Name,
            Description = file.Comment,
            Sites = sites,
            Travel = travel,
            Vehicle = new VehicleType
            {
                Capacity = file.Capacity,
                Battery = file.Battery,
                Consumption = file.Consumption ?? 1,
                Available = isTour ? 1 : isElectric ? null : file.Vehicles,
            },
        };
    }

    /// <summary>The node numbers of the depot and the sites, without the fixed stations.</summary>
    private static int[] SiteNodes(Source source, TsplibFile file, int firstNode)
    {
        int count = file.Dimension is > 0 and int dimension ? dimension : throw source.Fault("DIMENSION is missing, or 0");
        var stations = new HashSet<int>(file.StationNodes);
        if (stations.Count != file.Stations)
        {
            throw source.Fault($"STATIONS is {file.Stations}, but STATIONS_COORD_SECTION lists {stations.Count}");
        }

        // One family of .evrp files counts the stations in DIMENSION, and another does not.
        count += file.Coordinates?.Count > count ? file.Stations : 0;
        if (file.Depots.Count > 1)
        {
            throw source.Fault($"DEPOT_SECTION lists {file.Depots.Count} depots, and only one is supported");
        }

        int depot = file.Depots is [int only] ? only : firstNode, end = firstNode + count;
        if (depot < firstNode || depot >= end || stations.Contains(depot))
        {
            throw source.Fault($"DEPOT_SECTION names node {depot}, which is not one of the sites");
        }

        var nodes = new List<int>(count) { depot };
        for (int node = firstNode; node < end; node++)
        {
            if (node != depot && !stations.Contains(node))
            {
                nodes.Add(node);
            }
        }

        foreach (NodeSection? section in new[] { file.Coordinates, file.Demands, file.Windows, file.ServiceTimes })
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
            { Demands: null, Capacity: not null } => "DEMAND_SECTION is missing; is the file cut short?",
            { Demands: not null, Capacity: null } when !isTour => "CAPACITY is missing",
            { Windows: null, Type: "VRPTW" or "CVRPTW" or "TSPTW" } => "TIME_WINDOW_SECTION is missing; is the file cut short?",
            { Windows: not null, RouteLimit: not null } => "DISTANCE is not supported together with time windows",
            _ => null,
        };
        if (cause is not null)
        {
            throw source.Fault(cause);
        }
    }

    private static Site SiteAt(Source source, TsplibFile file, int node, bool isDepot, bool isNamed)
    {
        var site = new Site
        {
            Name = isNamed ? $"node {node}" : null,
            X = Figure(file.Coordinates, 0),
            Y = Figure(file.Coordinates, 1),
            Demand = isDepot ? 0 : Figure(file.Demands, 0) ?? 0,
            Service = isDepot ? 0 : Figure(file.ServiceTimes, 0) ?? file.ServiceTime ?? 0,
            Earliest = Figure(file.Windows, 0) ?? 0,

            // With no windows nobody waits, so a limit on length plus service is a time to be back by.
            Latest = Figure(file.Windows, 1) ?? (isDepot && file.RouteLimit > 0 ? file.RouteLimit : null),
        };
        return site.Latest < site.Earliest
            ? throw source.Fault(file.Windows!.LineOf(node), $"node {node}'s window ends before it starts")
            : site;

        double? Figure(NodeSection? section, int figure) =>
            section is null ? null
            : section.Has(node) ? section[node, figure]
            : throw source.Fault($"{section.Name} has no line for node {node}");
    }

    private static void Remark(TsplibFile file, bool isTour, Remarks remarks)
    {
        if (file.Stations > 0)
        {
            remarks.Notices.Add($"{Wording.Count(file.Stations, "fixed charging station")} left out: only moving chargers are supported.");
        }

        if (file is { Battery: not null, Vehicles: not null })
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
