namespace WmcEvrp.Replanning;

/// <summary>What a vehicle that has left has on board now, sorted by what may become of it.</summary>
internal sealed class GoodsOnBoard
{
    private readonly VehicleProgress _vehicle;

    /// <summary>What the old plan has it collect from now on.</summary>
    private readonly LoadSum _toCollect = new();

    /// <summary>The goods of the shipments that it still delivers.</summary>
    private readonly LoadSum _shipped = new();

    /// <summary>Supplies for which it has no stop any more.</summary>
    private readonly LoadSum _surplus = new();

    /// <summary>What stays on board to the end: pickups, and shipments whose delivery is cancelled.</summary>
    private readonly LoadSum _stowed = new();

    public GoodsOnBoard(Situation situation, VehicleProgress vehicle)
    {
        _vehicle = vehicle;
        Instance day = situation.Day;
        foreach (Visit visit in vehicle.Done.Where(visit => day.IsStop(visit.Site)))
        {
            TakeOn(situation, visit);
        }

        foreach (int stop in vehicle.Ahead.Select(visit => visit.Site).Where(day.IsStop))
        {
            Site site = day.Sites[stop];
            bool isShipped = site.Skills.Contains(GoodsTags.Shipment);
            LoadSum held = situation.IsCancelled[stop] ? (isShipped ? _stowed : _surplus) : (isShipped ? _shipped : Supplies);
            held.Add(LoadSum.DeliveredAt(site));
            if (!situation.IsCancelled[stop])
            {
                _toCollect.Add(LoadSum.CollectedAt(site));
                _toCollect.Add(day.ShipmentAt(stop) is { } shipment && shipment.Pickup == stop ? LoadSum.Of(shipment) : new());
            }
        }

        AddEarlierSurplus();
        SharesSupplies = situation.IsInterchangeable && HasRoomFor(_toCollect);
    }

    /// <summary>The deliveries for its open stops.</summary>
    public LoadSum Supplies { get; } = new();

    /// <summary>The shipments that it has collected and still delivers, each with the last moment for that.</summary>
    public List<(Shipment Shipment, double? Deadline)> Shipments { get; } = [];

    /// <summary>The stops whose pickups it has collected.</summary>
    public List<Site> Pickups { get; } = [];

    /// <summary>The last moment at which those may reach the route's end.</summary>
    public double? EndDeadline { get; private set; }

    /// <summary>
    /// Whether its supplies may go to any stop. Those that it then does not deliver still take room, so it must be able to keep them all
    /// and collect what was planned.
    /// </summary>
    public bool SharesSupplies { get; }

    /// <summary>The most that it can deliver of a load, beside shipments.</summary>
    public double Stock(string load) => Supplies[load] + (SharesSupplies ? _surplus[load] : 0);

    /// <summary>Its room for what is still to be delivered or collected.</summary>
    public double Room(string load) => Math.Max(
        LoadSum.Room(_vehicle.Type, load) - _stowed[load] - (SharesSupplies ? 0 : _surplus[load]), Supplies[load] + _shipped[load]);

    /// <summary>Its room for a load even if it delivers nothing.</summary>
    public double FreeRoom(string load) => Math.Max(0, Room(load) - Stock(load) - _shipped[load]);

    public bool HasRoomFor(LoadSum more) => more.Names.All(
        load => more[load] + Supplies[load] + _surplus[load] + _shipped[load] + _stowed[load] <= LoadSum.Room(_vehicle.Type, load));

    private void TakeOn(Situation situation, Visit visit)
    {
        Site site = situation.Day.Sites[visit.Site];
        if (LoadSum.CollectedAt(site) is { IsEmpty: false } collected)
        {
            _stowed.Add(collected);
            Pickups.Add(site);
            EndDeadline = new[] { EndDeadline, visit.Departure + site.PickupRideLimit }.Min();
        }

        if (situation.Day.ShipmentAt(visit.Site) is { } shipment && !situation.IsServed[shipment.Delivery])
        {
            bool isCancelled = situation.IsCancelled[shipment.Delivery];
            (isCancelled ? _stowed : _shipped).Add(LoadSum.Of(shipment));
            if (!isCancelled)
            {
                Shipments.Add((shipment, visit.Departure + shipment.MaxRide));
            }
        }
    }

    /// <summary>Where the day is itself the rest of one, the vehicle may have had more stock than its route delivers.</summary>
    private void AddEarlierSurplus()
    {
        VehicleType type = _vehicle.Type;
        foreach (string load in type.Underway ? type.Capacities.Keys.Prepend(LoadSum.Main) : [])
        {
            string stock = GoodsTags.Supplies(load);
            _surplus.Add(load, type.Capacities.GetValueOrDefault(stock) - _vehicle.Day.Loads.GetValueOrDefault(stock));
        }
    }
}
