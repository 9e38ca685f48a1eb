namespace WmcEvrp.Replanning;

/// <summary>Writes into the open stops where their goods are, and gives the rest of the day its shipments.</summary>
internal sealed class RestGoods
{
    private readonly Situation _situation;
    private readonly RestSites _sites;
    private readonly Hold?[] _holds;
    private readonly bool _isAnyoneOut;

    /// <summary>All that the rest of the day delivers as supplies, and all that it collects.</summary>
    private readonly Loads _supplies = new(), _collected = new();
    private bool _marksShipments;

    public RestGoods(Situation situation, RestSites sites)
    {
        _situation = situation;
        _sites = sites;
        _holds = Array.ConvertAll(
            situation.Vehicles, vehicle => vehicle is { HasLeft: true, HasEnded: false } ? new Hold(situation, vehicle) : null);
        _isAnyoneOut = Array.Exists(situation.Vehicles, vehicle => vehicle.IsOut);
        Instance day = situation.Day;
        Shipments = [.. day.Shipments.Where(shipment => situation.IsOpen(shipment.Pickup))
            .Select(shipment => Between(sites.IndexOf(shipment.Pickup), sites.IndexOf(shipment.Delivery), shipment))];
        foreach (VehicleProgress vehicle in situation.Vehicles.Where(vehicle => vehicle is { HasLeft: true, Change.BrokenDown: true }))
        {
            new Salvage(situation, sites, vehicle, Shipments).Add(_holds[vehicle.Route]!);
        }

        SumCollections();
        foreach (int stop in Enumerable.Range(0, day.Sites.Count).Where(situation.IsOpen))
        {
            TieDelivery(stop);
        }

        foreach (VehicleProgress vehicle in situation.Vehicles.Where(vehicle => vehicle.IsOut))
        {
            _holds[vehicle.Route]!.Shipments.ForEach(goods => TieShipment(vehicle, goods.Shipment, goods.Deadline));
        }

        if (SharesSupplies)
        {
            MarkCollections();
        }
    }

    public List<Shipment> Shipments { get; }

    /// <summary>The stops that stand for a shipment's being on board, with the vehicle that must call there first.</summary>
    public List<(VehicleProgress Vehicle, int Stop)> Formalities { get; } = [];

    private bool SharesSupplies => _situation.IsInterchangeable && _isAnyoneOut;

    /// <summary>A stop that must also be served by a deadline, which the old plan keeps.</summary>
    public static Site Until(Site site, double? deadline) => deadline is not { } last ? site
        : site.Windows.Count == 0 ? site with { Latest = Math.Max(site.Earliest, Math.Min(site.Latest ?? last, last)) }
        : site with
        {
            Windows = [.. site.Windows.TakeWhile((window, index) => index == 0 || !Tolerance.Exceeds(window.Opens, last))
                .Select(window => window with { Closes = Math.Clamp(last, window.Opens, window.Closes) })],
        };

    /// <summary>A type whose vehicles have yet to be loaded.</summary>
    public VehicleType AtDepot(VehicleType type) =>
        Marked(Marks.Without(type), _isAnyoneOut ? Marks.AtDepot : null, load => _supplies[load], load => _collected[load]);

    /// <summary>The type of a vehicle that is out, with the room and the time that its goods leave it.</summary>
    public VehicleType Loaded(VehicleType type, VehicleProgress vehicle)
    {
        Hold hold = _holds[vehicle.Route]!;
        type = Marks.Without(type);
        type = type with
        {
            Capacity = type.Capacity is null ? null : hold.Room(Loads.Main),
            Capacities = type.Capacities.ToDictionary(room => room.Key, room => hold.Room(room.Key)),
            Latest = new[] { type.Latest, hold.EndDeadline }.Min(),
        };
        return Marked(type, Marks.OnBoard(vehicle.Route), hold.Stock, FreeRoom);

        double FreeRoom(string load) => hold.SharesSupplies ? Math.Min(hold.FreeRoom(load), _collected[load]) : _collected[load];
    }

    private static Shipment Between(int pickup, int delivery, Shipment goods) =>
        goods with { Pickup = pickup, Delivery = delivery, Amounts = Marks.Without(goods.Amounts) };

    private static Site Needing(Site site, params string[] skills) => site with { Skills = [.. site.Skills.Union(skills)] };

    private VehicleType Marked(VehicleType type, string? skill, Func<string, double> stock, Func<string, double> freeRoom)
    {
        var rooms = new Dictionary<string, double>(type.Capacities);
        foreach (string load in SharesSupplies ? _supplies.Names : [])
        {
            rooms[Marks.Supplies(load)] = stock(load);
        }

        foreach (string load in SharesSupplies ? _collected.Names : [])
        {
            rooms[Marks.Collected(load)] = freeRoom(load);
        }

        string?[] marks = [skill, _marksShipments ? Marks.Shipment : null];
        return type with { Skills = [.. type.Skills, .. marks.OfType<string>()], Capacities = rooms };
    }

    private void SumCollections()
    {
        for (int site = 0; site < _sites.Count; site++)
        {
            _collected.Add(Loads.CollectedAt(_sites[site]));
        }

        Shipments.ForEach(shipment => _collected.Add(Loads.Of(shipment)));
    }

    private void MarkCollections()
    {
        for (int site = 0; site < _sites.Count; site++)
        {
            _sites[site] = _sites[site] with { Pickups = Loads.CollectedAt(_sites[site]).MarkedIn(_sites[site].Pickups, Marks.Collected) };
        }

        // A formality's goods are on board already, and are no part of the free room.
        HashSet<int> formalities = [.. Formalities.Select(formality => formality.Stop)];
        for (int index = 0; index < Shipments.Count; index++)
        {
            Shipment shipment = Shipments[index];
            Loads goods = formalities.Contains(shipment.Pickup) ? new() : Loads.Of(shipment);
            Shipments[index] = shipment with { Amounts = goods.MarkedIn(shipment.Amounts, Marks.Collected) };
        }
    }

    /// <summary>Goods with a ride limit are of an age of their own, so they are never interchangeable.</summary>
    private void TieDelivery(int stop)
    {
        int index = _sites.IndexOf(stop);
        Site site = _sites[index];
        Loads goods = Loads.DeliveredAt(site);
        bool isShipped = _situation.Day.Sites[stop].Skills.Contains(Marks.Shipment);
        if (goods.IsEmpty && !isShipped)
        {
            return;
        }

        bool isCommon = SharesSupplies && !isShipped && site.MaxRide is null;
        if (_situation.DriverOf[stop] is { IsOut: true } vehicle)
        {
            Hold hold = _holds[vehicle.Route]!;
            site = Until(site, vehicle.Day.Departure + site.DeliveryRideLimit);
            site = isCommon && hold.SharesSupplies ? site : Needing(site, Marks.OnBoard(vehicle.Route));
            site = isShipped ? Shipped(site) : site;

            // Goods that are left undelivered would take room which the rest of the day counts as free.
            if (!hold.SharesSupplies && !hold.HasRoomFor(_collected))
            {
                site = site with { SkipCost = null };
                RequireShipmentAt(index);
            }
        }
        else if (_isAnyoneOut && !isCommon && !goods.IsEmpty)
        {
            site = Needing(site, Marks.AtDepot);
        }

        goods = SharesSupplies && !isShipped ? goods : new();
        _supplies.Add(goods);
        _sites[index] = site with { Demands = goods.MarkedIn(site.Demands, Marks.Supplies) };
    }

    private void RequireShipmentAt(int stop)
    {
        if (_situation.Day.ShipmentAt(_sites.OriginOf(stop)!.Value) is { SkipCost: not null }
            && Shipments.FindIndex(shipment => shipment.Pickup == stop || shipment.Delivery == stop) is >= 0 and int index)
        {
            Shipments[index] = Shipments[index] with { SkipCost = null };
        }
    }

    private Site Shipped(Site site)
    {
        _marksShipments = true;
        return Needing(site, Marks.Shipment);
    }

    /// <summary>A shipment on board becomes a demand of its delivery, which is then required.</summary>
    private void TieShipment(VehicleProgress vehicle, Shipment shipment, double? deadline)
    {
        int index = _sites.IndexOf(shipment.Delivery);
        Site site = Needing(Until(_sites[index], deadline), Marks.OnBoard(vehicle.Route));
        if (site is { PickupRideLimit: not null, DeliveryRideLimit: null })
        {
            // A demand would come under the limit of the stop's pickup. So it stays a shipment, collected where the vehicle stands.
            var onBoard = new Site { Name = $"on board for {site.Name}", Latest = vehicle.Departure };
            Formalities.Add((vehicle, _sites.Add(vehicle.Place, Needing(onBoard, Marks.OnBoard(vehicle.Route)))));
            Shipments.Add(Between(Formalities[^1].Stop, index, shipment) with { MaxRide = null, SkipCost = null });
            _sites[index] = site;
            return;
        }

        Loads goods = Loads.DeliveredAt(site).Add(Loads.Of(shipment));
        _sites[index] = Shipped(site) with
        {
            Demand = goods[Loads.Main],
            Demands = goods.Named.Concat(site.Demands.Where(load => Marks.IsMark(load.Key))).ToDictionary(),
            MaxRide = site.DeliveryRideLimit,
        };
    }
}
