namespace WmcEvrp.Diagnosis;

/// <summary>Proofs that no type of vehicle can serve a stop, or that a vehicle under way cannot reach its end.</summary>
internal sealed class SiteObstacles
{
    private readonly Instance _instance;
    private readonly FleetEquipment _fleet;
    private readonly TypeProofs[] _types;

    public SiteObstacles(Instance instance)
    {
        _instance = instance;
        _fleet = new FleetEquipment(instance);
        var trips = new FleetTrips(instance, _fleet.Usable);
        int[] stations = instance.FindStations();
        var help = new ChargerHelp(instance, stations);
        var drives = new ShipmentDrives(instance);
        _types =
        [
            .. from type in _fleet.Usable
               let travel = new TravelObstacles(instance, type, trips)
               let goods = new GoodsObstacles(instance, type, trips, travel, drives)
               let usable = Array.FindAll(stations, station => _fleet[type].HasSkillsFor(instance.Sites[station]))
               select new TypeProofs(type, travel, goods, new BatteryObstacles(instance, type, trips, help, usable, stations.Length > 0)),
        ];
    }

    /// <summary>What rules a stop out for every type: nothing, or one or more proofs.</summary>
    public IEnumerable<Obstacle> Of(int stop)
    {
        var request = Request.Of(_instance, stop);
        Site needs = request.Needs(_instance);
        foreach (TypeProofs type in _types)
        {
            if (_fleet[type.Index].Suits(needs) && type.Travel.DirectTripWillDo(stop) && type.Goods.DirectTripWillDo(stop)
                && type.Battery.DirectTripWillDo(stop))
            {
                return [];
            }
        }

        Obstacle? misfit = stop == request.Last ? Misfit(request, needs) : null;
        if (_types is [var only])
        {
            return new[] { misfit, only.Travel.Of(stop) ?? only.Goods.Of(stop), only.Battery.Of(stop) }.OfType<Obstacle>();
        }

        return (misfit ?? OfEveryType(stop, needs)) is { } obstacle ? [obstacle] : [];
    }

    /// <summary>A reason for each vehicle under way that cannot reach its end depot, whichever stops it serves.</summary>
    public IEnumerable<Reason> Stranded() =>
        from type in _types
        let vehicle = _instance.Vehicles[type.Index]
        where vehicle.Underway
        let end = WorkingDay.Of(_instance, vehicle).End
        let obstacle = type.Travel.Of(end ?? vehicle.Start) ?? (end is { } depot ? type.Battery.Of(depot) : null)
        where obstacle is not null
        let cause = Wording.Sentence(obstacle.Message())
        let label = _instance.VehicleLabel(type.Index)
        select Wording.Say(obstacle.Rule, $"{label} is under way, and cannot finish. {cause}", [obstacle.Site]);

    private Obstacle? Misfit(Request request, Site needs) => _types.Length > 0 && _fleet.Misfit(request.Last) is { } misfit
        ? new(misfit.Rule == Rule.Skills ? ObstacleKind.Skills : ObstacleKind.Load, request.Last, needs.Demand, () => $"{misfit}")
        {
            Pickup = request.IsShipment ? request.First : null,
        }
        : null;

    /// <summary>The proof for the type that comes closest, where each type that suits the stop has one.</summary>
    private Obstacle? OfEveryType(int stop, Site needs)
    {
        Obstacle? closest = null;
        int closestType = 0;
        foreach (TypeProofs type in _types.Where(type => _fleet[type.Index].Suits(needs)))
        {
            if ((type.Travel.Of(stop) ?? type.Goods.Of(stop) ?? type.Battery.Of(stop)) is not { } obstacle)
            {
                return null;
            }

            if (closest is null || obstacle.Kind > closest.Kind || (obstacle.Kind == closest.Kind && obstacle.Figure < closest.Figure))
            {
                closest = obstacle;
                closestType = type.Index;
            }
        }

        return closest is null ? null : closest with { Message = Message };

        FormattableString Message() =>
            $"{Wording.Sentence(closest.Message())} That is for {_instance.VehicleLabel(closestType)}, and no other type can serve it.";
    }

    private sealed record TypeProofs(int Index, TravelObstacles Travel, GoodsObstacles Goods, BatteryObstacles Battery);
}
