namespace WmcEvrp.Replanning;

/// <summary>
/// Adds the stops at which others fetch from a broken-down vehicle what cannot be replaced: its shipments and its pickups. Its deliveries
/// are made with other supplies.
/// </summary>
internal sealed class BreakdownStops(Situation situation, RestSites sites, VehicleProgress vehicle, List<Shipment> shipments)
{
    public void Add(GoodsOnBoard onBoard)
    {
        Instance day = situation.Day;
        foreach ((Shipment shipment, double? deadline) in onBoard.Shipments)
        {
            int delivery = sites.IndexOf(shipment.Delivery);
            sites[delivery] = RestGoods.Until(sites[delivery], deadline);
            Ship(LoadSum.Of(shipment), day.Sites[shipment.Pickup].Skills, delivery);
        }

        // An earlier replan has made a demand of each shipment that was on board then.
        foreach (int stop in vehicle.Ahead.Select(visit => visit.Site).Where(situation.IsOpen))
        {
            if (day.Sites[stop].Skills.Contains(GoodsTags.Shipment))
            {
                int delivery = sites.IndexOf(stop);
                Ship(LoadSum.DeliveredAt(sites[delivery]), sites[delivery].Skills, delivery);
                sites[delivery] = sites[delivery] with { Demand = 0, Demands = new LoadSum().Named };
            }
        }

        if (onBoard.Pickups.Count > 0)
        {
            AddPickups(onBoard);
        }
    }

    /// <summary>A ride limit has become a time of day, which only a stop at the depot can state.</summary>
    private void AddPickups(GoodsOnBoard onBoard)
    {
        LoadSum goods = onBoard.Pickups.Aggregate(new LoadSum(), (sum, site) => sum.Add(LoadSum.CollectedAt(site)));
        string[] skills = [.. onBoard.Pickups.SelectMany(site => site.Skills).Distinct()];
        if (onBoard.EndDeadline is { } deadline)
        {
            int depot = vehicle.Type.End ?? vehicle.Type.Start;
            var handOver = new Site { Name = $"pickups of vehicle {vehicle.Route} to {sites.NameOf(depot)}", Latest = deadline };
            Ship(goods, skills, sites.Add(depot, handOver));
        }
        else
        {
            sites.Add(vehicle.Place, Fetch("pickups", skills) with { Pickup = goods[LoadSum.Main], Pickups = goods.Named });
        }
    }

    private void Ship(LoadSum goods, IReadOnlyList<string> skills, int delivery)
    {
        int pickup = sites.Add(vehicle.Place, Fetch($"goods for {sites[delivery].Name}", skills));
        shipments.Add(new Shipment { Pickup = pickup, Delivery = delivery, Amount = goods[LoadSum.Main], Amounts = goods.Named });
    }

    private Site Fetch(string goods, IReadOnlyList<string> skills) => new()
    {
        Name = $"vehicle {vehicle.Route} at {sites.NameOf(vehicle.Place)}: {goods}",
        Earliest = vehicle.Departure,
        Skills = GoodsTags.Without(skills),
    };
}
