using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Routing;

/// <summary>
/// Makes vehicle types of a VRPLIB file's vehicles. Those that are alike form one type, in the order of their first lines.
/// </summary>
internal sealed class TsplibFleet
{
    private readonly Source _source;
    private readonly TsplibFile _file;
    private readonly Dictionary<int, int> _siteOfNode = [];
    private readonly Site[] _sites;

    public TsplibFleet(Source source, TsplibFile file, int[] nodes, Site[] sites)
    {
        _source = source;
        _file = file;
        _sites = sites;
        for (int site = 0; site < nodes.Length && file.ListsVehicles; site++)
        {
            _siteOfNode[nodes[site]] = site;
        }
    }

    /// <summary>Gives the types. Where vehicles may serve only some stops, it also writes the skills into the sites.</summary>
    /// <param name="available">The limit on routes where the file does not list its vehicles.</param>
    public IReadOnlyList<VehicleType> Types(int? available)
    {
        bool limitsDuration = _file.MaxDuration is not null || _file.MaxDurations is not null;
        var common = new VehicleType
        {
            Capacity = _file.Capacity,
            Battery = _file.Battery,
            Consumption = _file.Consumption ?? 1,
            FixedCost = _file.FixedCost ?? 0,
            DistanceCost = _file.DistanceCost ?? 1,
            MaxDistance = _file.MaxDistance,
            MaxDuration = _file.MaxDuration,

            // The duration counts from a departure that the route is free to choose.
            LatestDeparture = limitsDuration ? _sites.Max(site => site.Latest) : null,
        };
        return _file.ListsVehicles ? Group(common) : [common with { Available = available }];
    }

    private NumberedFleet Group(VehicleType common)
    {
        var indexes = new Dictionary<(VehicleType Type, string Allowed), int>();
        var types = new List<VehicleType>();
        var allowed = new List<int[]>();
        int[] typeOfVehicle = new int[_file.Vehicles!.Value];
        for (int vehicle = 0; vehicle < typeOfVehicle.Length; vehicle++)
        {
            VehicleType type = TypeOf(vehicle, common);
            int[] stops = AllowedStops(vehicle);
            (VehicleType, string) key = (type, string.Join(' ', stops));
            if (indexes.TryAdd(key, types.Count))
            {
                types.Add(type with { Available = 0 });
                allowed.Add(stops);
            }

            int index = typeOfVehicle[vehicle] = indexes[key];
            types[index] = types[index] with { Available = types[index].Available + 1 };
        }

        if (_file.AllowedNodes is not null)
        {
            GiveSkills(types, allowed);
        }

        return new NumberedFleet(types, typeOfVehicle);
    }

    private VehicleType TypeOf(int vehicle, VehicleType common) => common with
    {
        Capacity = _file.Capacities?[vehicle] ?? common.Capacity,
        FixedCost = _file.FixedCosts?[vehicle] ?? common.FixedCost,
        DistanceCost = _file.DistanceCosts?[vehicle] ?? common.DistanceCost,
        MaxDistance = _file.MaxDistances?[vehicle] ?? common.MaxDistance,
        MaxDuration = _file.MaxDurations?[vehicle] ?? common.MaxDuration,
        Start = _file.Homes?[vehicle] is { } node ? DepotAt(node, vehicle) : 0,
    };

    private int DepotAt(int node, int vehicle) => _siteOfNode.TryGetValue(node, out int site) && IsDepot(site)
        ? site
        : throw _source.Fault($"VEHICLES_DEPOT_SECTION starts vehicle {vehicle + 1} at node {node}, which DEPOT_SECTION does not list");

    private int[] AllowedStops(int vehicle) =>
    [
        .. (_file.AllowedNodes?[vehicle] ?? [])
            .Select(node => _siteOfNode.TryGetValue(node, out int site)
                ? site
                : throw _source.Fault($"VEHICLES_ALLOWED_CLIENTS_SECTION gives vehicle {vehicle + 1} node {node}, which is not a site"))
            .Where(IsStop).Distinct().Order(),
    ];

    /// <summary>Each stop needs one skill, such as "types-0-2", which the types that may serve it have.</summary>
    private void GiveSkills(List<VehicleType> types, List<int[]> allowed)
    {
        ILookup<int, int> servers = allowed
            .SelectMany((stops, type) => stops.Select(stop => (Stop: stop, Type: type)))
            .ToLookup(pair => pair.Stop, pair => pair.Type);
        foreach (int stop in Enumerable.Range(0, _sites.Length).Where(IsStop))
        {
            _sites[stop] = _sites[stop] with { Skills = [$"types-{string.Join('-', servers[stop])}"] };
        }

        for (int type = 0; type < types.Count; type++)
        {
            IEnumerable<string> skills = allowed[type].Select(stop => _sites[stop].Skills[0]);
            types[type] = types[type] with { Skills = [.. skills.Distinct().Order(StringComparer.Ordinal)] };
        }
    }

    private bool IsDepot(int site) => site == 0 || _sites[site].Kind == SiteKind.Depot;

    private bool IsStop(int site) => site > 0 && _sites[site].Kind == SiteKind.Stop;
}
