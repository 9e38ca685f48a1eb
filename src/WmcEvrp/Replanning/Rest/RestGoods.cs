namespace WmcEvrp.Replanning;

/// <summary>Writes into the open stops where their goods are, and gives the rest of the day its shipments.</summary>
internal sealed class RestGoods
{
    private readonly Situation _situation;
    private readonly RestSites _sites;
    private readonly GoodsOnBoard?[] _onBoard;
    private readonly bool _isAnyoneOut;

    /// <summary>All that the rest of the day delivers as supplies.</summary>
    private readonly LoadSum _supplies = new();

    /// <summary>All that it collects.</summary>
    private readonly LoadSum _collected = new();
    private bool _tagsShipments;

    public RestGoods(Situation situation, RestSites sites)
    {
        _situation = situation;
        _sites = sites;
        _onBoard = Array.ConvertAll(
            situation.Vehicles, vehicle => vehicle is { HasLeft: true, HasEnded: false } ? new GoodsOnBoard(situation, vehicle) : null);
        _isAnyoneOut = Array.Exists(situation.Vehicles, vehicle => vehicle.IsOut);
        Instance day = situation.Day;
        Shipments = [.. day.Shipments.Where(shipment => situation.IsOpen(shipment.Pickup))
            .Select(shipment => Between(sites.IndexOf(shipment.Pickup), sites.IndexOf(shipment.Delivery), shipment))];
        foreach (VehicleProgress vehicle in situation.Vehicles.Where(vehicle => vehicle is { HasLeft: true, Change.BrokenDown: true }))
        {
            new BreakdownStops(situation, sites, vehicle, Shipments).Add(_onBoard[vehicle.Route]!);
        }

        SumCollections();
        foreach (int stop in Enumerable.Range(0, day.Sites.Count).Where(situation.IsOpen))
        {
            TieDelivery(stop);
        }

        foreach (VehicleProgress vehicle in situation.Vehicles.Where(vehicle => vehicle.IsOut))
        {
            _onBoard[vehicle.Route]!.Shipments.ForEach(goods => TieShipment(vehicle, goods.Shipment, goods.Deadline));
        }

        if (SharesSupplies)
        {
            TagCollections();
        }
    }

    public List<Shipment> Shipments { get; }

    /// <summary>Pickups added for shipments that are already on board, each with the vehicle that must call there first.</summary>
    public List<(VehicleProgress Vehicle, int Stop)> DummyPickups { get; } = [];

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
        Tagged(GoodsTags.Without(type), _isAnyoneOut ? GoodsTags.AtDepot : null, load => _supplies[load], load => _collected[load]);

    /// <summary>The type of a vehicle that is out, with the room and the time that its goods leave it.</summary>
    public VehicleType Loaded(VehicleType type, VehicleProgress vehicle)
    {
        GoodsOnBoard onBoard = _onBoard[vehicle.Route]!;
        type = GoodsTags.Without(type);
        type = type with
        {
            Capacity = type.Capacity is null ? null : onBoard.Room(LoadSum.Main),
            Capacities = type.Capacities.ToDictionary(room => room.Key, room => onBoard.Room(room.Key)),
            Latest = new[] { type.Latest, onBoard.EndDeadline }.Min(),
        };
        return Tagged(type, GoodsTags.OnBoard(vehicle.Route), onBoard.Stock, FreeRoom);

        double FreeRoom(string load) => onBoard.SharesSupplies ? Math.Min(onBoard.FreeRoom(load), _collected[load]) : _collected[load];
    }

    private static Shipment Between(int pickup, int delivery, Shipment goods) =>
        goods with { Pickup = pickup, Delivery = delivery, Amounts = GoodsTags.Without(goods.Amounts) };

    private static Site Needing(Site site, params string[] skills) => site with { Skills = [.. site.Skills.Union(skills)] };

    private VehicleType Tagged(VehicleType type, string? skill, Func<string, double> stock, Func<string, double> freeRoom)
    {
        var rooms = new Dictionary<string, double>(type.Capacities);
        foreach (string load in SharesSupplies ? _supplies.Names : [])
        {
            rooms[GoodsTags.Supplies(load)] = stock(load);
        }

        foreach (string load in SharesSupplies ? _collected.Names : [])
        {
            rooms[GoodsTags.Collected(load)] = freeRoom(load);
        }

        string?[] tags = [skill, _tagsShipments ? GoodsTags.Shipment : null];
        return type with { Skills = [.. type.Skills, .. tags.OfType<string>()], Capacities = rooms };
    }

    private void SumCollections()
    {
        for (int site = 0; site < _sites.Count; site++)
        {
            _collected.Add(LoadSum.CollectedAt(_sites[site]));
        }

        Shipments.ForEach(shipment => _collected.Add(LoadSum.Of(shipment)));
    }

    private void TagCollections()
    {
        for (int site = 0; site < _sites.Count; site++)
        {
            LoadSum collected = LoadSum.CollectedAt(_sites[site]);
            _sites[site] = _sites[site] with { Pickups = collected.TaggedIn(_sites[site].Pickups, GoodsTags.Collected) };
        }

        // A dummy pickup's goods are on board already, and are no part of the free room.
        HashSet<int> dummies = [.. DummyPickups.Select(dummy => dummy.Stop)];
        for (int index = 0; index < Shipments.Count; index++)
        {
            Shipment shipment = Shipments[index];
            LoadSum goods = dummies.Contains(shipment.Pickup) ? new() : LoadSum.Of(shipment);
            Shipments[index] = shipment with { Amounts = goods.TaggedIn(shipment.Amounts, GoodsTags.Collected) };
        }
    }

    /// <summary>Tags a stop with where its goods are. Goods with a ride limit are never interchangeable, as their age counts.</summary>
    private void TieDelivery(int stop)
    {
        int index = _sites.IndexOf(stop);
        Site site = _sites[index];
        LoadSum goods = LoadSum.DeliveredAt(site);
        bool isShipped = _situation.Day.Sites[stop].Skills.Contains(GoodsTags.Shipment);
        if (goods.IsEmpty && !isShipped)
        {
            return;
        }

        bool isCommon = SharesSupplies && !isShipped && site.MaxRide is null;
        if (_situation.DriverOf[stop] is { IsOut: true } vehicle)
        {
            GoodsOnBoard onBoard = _onBoard[vehicle.Route]!;
            site = Until(site, vehicle.Day.Departure + site.DeliveryRideLimit);
            site = isCommon && onBoard.SharesSupplies ? site : Needing(site, GoodsTags.OnBoard(vehicle.Route));
            site = isShipped ? Shipped(site) : site;

            // Goods that are left undelivered would take room which the rest of the day counts as free.
            if (!onBoard.SharesSupplies && !onBoard.HasRoomFor(_collected))
            {
                site = site with { SkipCost = null };
                RequireShipmentAt(index);
            }
        }
        else if (_isAnyoneOut && !isCommon && !goods.IsEmpty)
        {
            site = Needing(site, GoodsTags.AtDepot);
        }

        goods = SharesSupplies && !isShipped ? goods : new();
        _supplies.Add(goods);
        _sites[index] = site with { Demands = goods.TaggedIn(site.Demands, GoodsTags.Supplies) };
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
        _tagsShipments = true;
        return Needing(site, GoodsTags.Shipment);
    }

    /// <summary>A shipment on board becomes a demand of its delivery, which is then required.</summary>
    private void TieShipment(VehicleProgress vehicle, Shipment shipment, double? deadline)
    {
        int index = _sites.IndexOf(shipment.Delivery);
        Site site = Needing(Until(_sites[index], deadline), GoodsTags.OnBoard(vehicle.Route));
        if (site is { PickupRideLimit: not null, DeliveryRideLimit: null })
        {
            // A demand would come under the limit of the stop's pickup. So it stays a shipment, collected where the vehicle stands.
            var pickup = new Site { Name = $"on board for {site.Name}", Latest = vehicle.Departure };
            DummyPickups.Add((vehicle, _sites.Add(vehicle.Place, Needing(pickup, GoodsTags.OnBoard(vehicle.Route)))));
            Shipments.Add(Between(DummyPickups[^1].Stop, index, shipment) with { MaxRide = null, SkipCost = null });
            _sites[index] = site;
            return;
        }

        LoadSum goods = LoadSum.DeliveredAt(site).Add(LoadSum.Of(shipment));
        _sites[index] = Shipped(site) with
        {
            Demand = goods[LoadSum.Main],
            Demands = goods.Named.Concat(site.Demands.Where(load => GoodsTags.IsTag(load.Key))).ToDictionary(),
            MaxRide = site.DeliveryRideLimit,
        };
    }
}
