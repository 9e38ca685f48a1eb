namespace WmcEvrp;

/// <summary>The rules that take only counting: who is visited and in what order, what is escorted, and the fleet's size.</summary>
internal sealed class PlanStructure(Instance instance, Plan plan, List<Reason> faults)
{
    private readonly IReadOnlyList<VehicleType> _vehicles = instance.Vehicles;
    private readonly IReadOnlyList<ChargerType> _chargers = instance.Chargers;

    /// <summary>Whether it is no fault to leave out a required stop.</summary>
    public bool AllowsPartial { get; init; }

    /// <summary>Adds each broken rule, and returns whether everything that the plan names exists, so that it can be driven.</summary>
    public bool Check() =>
        CheckVisits() & CheckEscorts() & CheckVehicles() & CheckChargers() & new StationStructure(instance, plan, faults).Check();

    private VehicleType? TypeOf(int route) => _vehicles.ElementAtOrDefault(plan.Routes[route].Type);

    private bool CheckVisits()
    {
        bool allExist = true;
        int[] visits = new int[instance.Sites.Count];
        for (int route = 0; route < plan.Routes.Count; route++)
        {
            IReadOnlyList<int> stops = plan.Routes[route].Stops;
            if (stops.All(stop => (uint)stop < (uint)visits.Length && instance.IsStation(stop)) && TypeOf(route) is not { Underway: true })
            {
                Add(Rule.Visits, $"Route {route} {(stops.Count == 0 ? "is empty" : "calls only at stations, and serves nothing")}.");
            }

            foreach (int stop in stops)
            {
                if (stop < 1 || stop >= visits.Length)
                {
                    allExist = false;
                    Add(Rule.Visits, $"Route {route} stops at {stop}, but stops run from 1 to {visits.Length - 1}.");
                }
                else if (instance.IsStop(stop))
                {
                    visits[stop]++;
                }
                else if (!instance.IsStation(stop))
                {
                    allExist = false;
                    Add(Rule.Visits, $"Route {route} stops at {instance.Label(stop)}, which is not a stop.", stop);
                }
            }
        }

        for (int site = 1; site < visits.Length; site++)
        {
            if (visits[site] > 1)
            {
                Add(Rule.Visits, $"The plan visits {instance.Label(site)} {visits[site]} times.", site);
            }
            else if (visits[site] == 0 && instance.IsRequired(site) && !AllowsPartial)
            {
                Add(Rule.Visits, $"No route visits {instance.Label(site)}.", site);
            }
        }

        CheckShipments();
        return allExist;
    }

    private void CheckShipments()
    {
        if (instance.Shipments.Count == 0)
        {
            return;
        }

        var places = new Dictionary<int, (int Route, int Position)?>();
        for (int route = 0; route < plan.Routes.Count; route++)
        {
            for (int position = 0; position < plan.Routes[route].Stops.Count; position++)
            {
                places.TryAdd(plan.Routes[route].Stops[position], (route, position));
            }
        }

        foreach (Shipment shipment in instance.Shipments)
        {
            string? fault = (places.GetValueOrDefault(shipment.Pickup), places.GetValueOrDefault(shipment.Delivery)) switch
            {
                ({ } from, null) => $"is collected on route {from.Route}, and never delivered",
                (null, { } to) => $"is delivered on route {to.Route}, and never collected",
                ({ } from, { } to) when from.Route != to.Route => $"is collected on route {from.Route}, but delivered on route {to.Route}",
                ({ } from, { } to) when from.Position > to.Position => $"is delivered before it is collected, on route {to.Route}",
                _ => null,
            };
            if (fault is not null)
            {
                string label = instance.ShipmentLabel(shipment.Pickup, shipment.Delivery);
                Add(Rule.Shipment, $"{PlainText.Capitalised(label)} {fault}.", shipment.Pickup, shipment.Delivery);
            }
        }
    }

    private bool CheckEscorts()
    {
        bool allExist = true;
        var escorted = new HashSet<Escort>();
        for (int charger = 0; charger < plan.Chargers.Count; charger++)
        {
            if (plan.Chargers[charger].Escorts.Count == 0)
            {
                Add(Rule.Escorts, $"Charger {charger} has no escorts.");
            }

            foreach (Escort escort in plan.Chargers[charger].Escorts)
            {
                if ((uint)escort.Route >= (uint)plan.Routes.Count || (uint)escort.Leg >= (uint)Legs(escort.Route))
                {
                    allExist = false;
                    Add(Rule.Escorts, $"Charger {charger} escorts route {escort.Route}, leg {escort.Leg}, which does not exist.");
                }
                else if (!escorted.Add(escort))
                {
                    Add(Rule.Escorts, $"Route {escort.Route}, leg {escort.Leg} has more than one escort.");
                }
            }
        }

        return allExist;
    }

    private int Legs(int route) => plan.Routes[route].Stops.Count + (TypeOf(route) is { Returns: false } ? 0 : 1);

    private bool CheckVehicles()
    {
        int[] used = Count(plan.Routes.Select(route => route.Type), _vehicles.Count, Rule.VehiclesAvailable, "Route");
        for (int type = 0; type < used.Length; type++)
        {
            if (_vehicles[type].Underway && used[type] != 1)
            {
                string label = instance.VehicleLabel(type);
                Add(Rule.VehiclesAvailable, $"The plan has {used[type]} routes for {label}, which is under way and needs exactly one.");
            }
            else if (used[type] > _vehicles[type].Available)
            {
                string which = used.Length == 1 ? "vehicles" : $"of {instance.VehicleLabel(type)}";
                Add(Rule.VehiclesAvailable, $"The plan uses {used[type]} {which}, with {_vehicles[type].Available} available.");
            }
        }

        return used.Sum() == plan.Routes.Count;
    }

    private bool CheckChargers()
    {
        if (_chargers.Count == 0 && plan.Chargers.Count > 0)
        {
            Add(Rule.ChargersAvailable, $"The plan uses {plan.Chargers.Count} chargers, with 0 available.");
            return false;
        }

        int[] used = Count(plan.Chargers.Select(tour => tour.Type), _chargers.Count, Rule.ChargersAvailable, "Charger");
        for (int type = 0; type < used.Length; type++)
        {
            if (used[type] > _chargers[type].Available)
            {
                string which = used.Length == 1 ? "chargers" : $"of {instance.ChargerLabel(type)}";
                Add(Rule.ChargersAvailable, $"The plan uses {used[type]} {which}, with {_chargers[type].Available} available.");
            }
        }

        return used.Sum() == plan.Chargers.Count;
    }

    /// <summary>How many there are of each type. One of a type that does not exist is a fault, and is not counted.</summary>
    private int[] Count(IEnumerable<int> types, int known, Rule rule, string noun)
    {
        int[] used = new int[known];
        int index = 0;
        foreach (int type in types)
        {
            if ((uint)type < (uint)known)
            {
                used[type]++;
            }
            else
            {
                Add(rule, $"{noun} {index} is of type {type}, but types run from 0 to {known - 1}.");
            }

            index++;
        }

        return used;
    }

    private void Add(Rule rule, FormattableString message, params int[] sites) =>
        faults.Add(new Reason { Rule = rule, Message = FormattableString.Invariant(message), Sites = sites });
}
