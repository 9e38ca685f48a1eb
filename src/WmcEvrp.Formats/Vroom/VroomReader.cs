using WmcEvrp.Formats.Text;
using static System.FormattableString;

namespace WmcEvrp.Formats.Vroom;

/// <summary>
/// Makes an instance of a VROOM request, in km and minutes. It goes in steps, since options may change the roads and the fleet.
/// </summary>
internal sealed class VroomReader
{
    private readonly Source _source;
    private readonly VroomRequest _request;
    private readonly VroomClock _clock;
    private readonly VroomSites _sites;
    private readonly Remarks _remarks;

    public VroomReader(Source source, Remarks remarks)
    {
        _source = source;
        _remarks = remarks;
        _request = new VroomRequest(source);
        _clock = new VroomClock(_request);
        _sites = new VroomSites(_request, _clock);
        if (_request.Durations is not null || HasFreeStarts)
        {
            RequireRoomForAMatrix();
        }
    }

    private bool HasFreeStarts => _request.Vehicles.Exists(vehicle => vehicle.Start is null);

    /// <summary>The sites, and the roads as the request has them.</summary>
    public Instance Roads() => new()
    {
        Name = Path.GetFileNameWithoutExtension(_source.Name),
        Sites = _sites.Sites,
        Shipments = _sites.Shipments,
        Travel = new Travel { Distances = _sites.Matrix(_request.Distances, 1000), Durations = _sites.Matrix(_request.Durations, 60) },
    };

    /// <summary>Adds the vehicles, once the roads are final.</summary>
    public Instance WithVehicles(Instance roads)
    {
        if (roads.Travel == new Travel())
        {
            _remarks.Notices.Add("The request has no matrices, for which VROOM would ask a routing service. Distances are great circles, "
                + "driven at 60 km/h; give --roads, or --detour and --speed.");
        }

        roads = roads with { Travel = AtSpeedFactor(roads.Travel) };
        var pricing = new VroomPricing(_request, roads, _sites.Matrix(_request.Costs, 1));
        List<VehicleType> types = Types(pricing);
        int shipments = _request.Shipments.Count;
        _remarks.Understood.Add($"VROOM request: {Wording.Count(_request.Jobs.Count - (2 * shipments), "job")}, "
            + (shipments > 0 ? $"{Wording.Count(shipments, "shipment")}, " : "")
            + $"{Wording.Count(_request.Vehicles.Count, "vehicle")} of {Wording.Count(types.Count, "type")}");
        _remarks.Understood.Add($"Times: {_clock.Description}");
        if (pricing.Meaning is { } meaning)
        {
            bool losesKm = roads.Travel.Distances is not null || _request.Durations is null;
            (losesKm ? _remarks.Notices : _remarks.Understood).Add($"Distances: {meaning}, since the request prices that, and so "
                + "--consumption is for each of those."
                + (losesKm ? " To keep km, price them alone: \"per_hour\": 0, with a \"per_km\"." : ""));
        }

        Instance instance = roads with { Travel = pricing.Travel, Vehicles = types };
        return HasFreeStarts ? WithFreeStart(instance) : instance;
    }

    /// <summary>Adds the skip costs, once the prices are final.</summary>
    public Instance WithPriorities(Instance instance) =>
        _request.Jobs.Count > 0 ? VroomPriorities.Apply(instance, _request.Jobs, _remarks) : instance;

    /// <summary>A route with no start begins at its first job, and so at a last depot from which every job is no distance away.</summary>
    private static Instance WithFreeStart(Instance instance)
    {
        int free = instance.Sites.Count;
        return instance with
        {
            Sites = [.. instance.Sites, new Site { Name = "anywhere", Kind = SiteKind.Depot }],
            Travel = new Travel { Distances = Extended(instance.Distance), Durations = Extended(instance.Duration) },
        };

        TravelMatrix Extended(Func<int, int, double> cell) =>
            new(free + 1, (from, to) => from == free ? 0 : to == free ? double.PositiveInfinity : cell(from, to));
    }

    private void RequireRoomForAMatrix()
    {
        if (_sites.Sites.Count + (HasFreeStarts ? 1 : 0) > TravelMatrix.MaxSize)
        {
            throw _source.Fault($"its {_sites.Sites.Count} sites need a matrix, which may have {TravelMatrix.MaxSize} rows at most");
        }
    }

    /// <summary>VROOM multiplies travel times by the inverse of the factor, to two decimals.</summary>
    private Travel AtSpeedFactor(Travel travel)
    {
        double slowness = Math.Round(100 / _request.Vehicles[0].SpeedFactor, MidpointRounding.AwayFromZero) / 100;
        return slowness == 1 ? travel
            : travel.Durations is { } durations
                ? travel with { Durations = new(durations.Size, (from, to) => durations[from, to] * slowness) }
            : travel with { Speed = travel.Speed / slowness };
    }

    /// <summary>Vehicles that differ only in their ids form one type.</summary>
    private List<VehicleType> Types(VroomPricing pricing)
    {
        bool countsTasks = _request.Vehicles.Exists(vehicle => vehicle.MaxTasks is not null);
        return
        [
            .. _request.Vehicles
                .GroupBy(vehicle => (
                    Type: pricing.Price(TypeOf(vehicle), vehicle),
                    vehicle.Description,
                    Room: Invariant($"{vehicle.MaxTasks} {string.Join(' ', vehicle.Capacity.Select(amount => Invariant($"{amount}")))}"),
                    Skills: string.Join('\n', vehicle.Skills)))
                .Select(alike => alike.Key.Type with
                {
                    Name = NameOf([.. alike]),
                    Available = alike.Count(),
                    Skills = alike.First().Skills,
                    Capacities = RoomOf(alike.First(), countsTasks),
                }),
        ];
    }

    private static string NameOf(List<VroomVehicle> alike)
    {
        string ids = $"{(alike.Count > 1 ? "vehicles" : "vehicle")} {Wording.List(alike.ConvertAll(vehicle => vehicle.Id))}";
        return alike[0].Description is { Length: > 0 } text ? $"{text} ({ids})" : ids;
    }

    private Dictionary<string, double> RoomOf(VroomVehicle vehicle, bool countsTasks) =>
        vehicle.Capacity.Select((amount, dimension) => (VroomSites.LoadName(dimension), amount)).Skip(1)
            .Concat(countsTasks ? [(VroomSites.Tasks, vehicle.MaxTasks ?? _request.Jobs.Count)] : []).ToDictionary();

    private VehicleType TypeOf(VroomVehicle vehicle)
    {
        int dimensions = _request.Vehicles[0].Capacity.Length;
        if (vehicle.Capacity.Length != dimensions)
        {
            throw vehicle.Fault("capacity", $"it has {vehicle.Capacity.Length} amounts, and the first vehicle's has {dimensions}");
        }

        int start = vehicle.Start is { } home ? _sites.DepotAt(home) : _sites.Sites.Count;
        int? end = vehicle.End is { } last ? _sites.DepotAt(last) : null;
        return new VehicleType
        {
            Capacity = dimensions > 0 ? vehicle.Capacity[0] : null,
            Start = start,
            End = end == start ? null : end,
            Returns = end is not null,
            Earliest = _clock.Minutes(vehicle.Shift?.Opens ?? 0),
            Latest = vehicle.Shift is { } shift ? _clock.Limit(shift.Closes) : null,
        };
    }
}
