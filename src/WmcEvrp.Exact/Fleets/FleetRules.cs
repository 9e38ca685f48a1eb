namespace WmcEvrp.Exact.Fleets;

/// <summary>Tells which rules of a mixed fleet an instance uses, so that no method ignores one.</summary>
internal static class FleetRules
{
    /// <summary>Whether the instance needs more than one depot, one type of each kind, and one window and load for each site.</summary>
    public static bool AreUsedBy(Instance instance) => Uses(instance).Any();

    /// <summary>The rules that an instance uses, in words.</summary>
    public static string NamesIn(Instance instance) => string.Join(", ", Uses(instance).Select(use => use.Rule).Distinct());

    /// <summary>Refuses a choice of departure, which no method can prove: it takes any value, and moves every meeting.</summary>
    public static void RequireFixedDepartures(Instance instance)
    {
        for (int type = 0; type < instance.Vehicles.Count; type++)
        {
            VehicleType vehicle = instance.Vehicles[type];
            if (vehicle.LatestDeparture > Math.Max(vehicle.Earliest, instance.Sites[vehicle.Start].Earliest))
            {
                throw new InputException(
                    $"{(instance.Vehicles.Count == 1 ? "vehicle" : $"vehicles[{type}]")}.latestDeparture",
                    "no exact method can prove a choice of departure. Leave the key out, or search with 'wmcevrp solve' or LnsSolver");
            }
        }
    }

    /// <summary>Refuses pickups, shipments and ride limits. Every method assumes that loads only fall, and earlier is better.</summary>
    public static void RequireDeliveriesOnly(Instance instance)
    {
        (Func<Site, bool> IsUsed, string Key, string Rule)[] rules =
        [
            (site => site.Pickup > 0, "pickup", "pickups"),
            (site => site.Pickups.Values.Any(amount => amount > 0), "pickups", "pickups"),
            (site => site.MaxRide is not null, "maxRide", "ride limits"),
        ];
        (bool IsUsed, string Place, string Rule)[] shipments =
        [
            (instance.Shipments.Count > 0, "shipments", "shipments"),
            (instance.Shipments.Any(shipment => shipment.MaxRide is not null), "shipments", "ride limits"),
        ];
        (string Place, string Rule)[] uses =
            [.. shipments.Where(rule => rule.IsUsed).Select(rule => (rule.Place, rule.Rule)), .. UsesAtSites(instance, rules)];
        if (uses.Length > 0)
        {
            string names = string.Join(" or ", uses.Select(use => use.Rule).Distinct());
            throw new InputException(uses[0].Place, $"no exact method models {names}. Search with 'wmcevrp solve' or LnsSolver");
        }
    }

    /// <summary>Refuses stations, whose amounts take any value, as a choice of departure does.</summary>
    public static void RequireNoStations(Instance instance)
    {
        if (UsesAtSites(instance, [(site => site.Kind == SiteKind.Station, "kind", "stations")]).FirstOrDefault() is ({ } place, _))
        {
            throw new InputException(
                place, "no exact method models charging stations. Leave them out, or search with 'wmcevrp solve' or LnsSolver");
        }
    }

    /// <summary>Refuses each of these rules, since the MILP has none of them.</summary>
    public static void RequireNone(Instance instance)
    {
        if (Uses(instance).FirstOrDefault() is { Place: { } place })
        {
            throw new InputException(place, $"the MILP does not model {NamesIn(instance)}. Use the default method, branch-and-bound");
        }
    }

    private static IEnumerable<(string Place, string Rule)> Uses(Instance instance)
    {
        VehicleType vehicle = instance.Vehicle;
        ChargerType? charger = instance.Charger;
        (bool IsUsed, string Place, string Rule)[] fleet =
        [
            (instance.Vehicles.Count > 1, "vehicles", "several types of vehicle"),
            (instance.Chargers.Count > 1, "chargers", "several types of charger"),
            (!vehicle.Returns, "vehicle.returns", "routes that do not return"),
            (vehicle.Earliest > instance.Sites[0].Earliest, "vehicle.earliest", "shifts"),
            (vehicle.Latest is not null, "vehicle.latest", "shifts"),
            (vehicle.MaxDuration is not null, "vehicle.maxDuration", "a longest duration"),
            (vehicle.MaxDistance is not null, "vehicle.maxDistance", "a longest distance"),
            (vehicle.TimeCost > 0, "vehicle.timeCost", "a cost of time"),
            (vehicle.InitialCharge < vehicle.Battery, "vehicle.initialCharge", "an initial charge"),
            (vehicle is { Reserve: > 0, Battery: not null }, "vehicle.reserve", "a reserve"),
            (vehicle.Underway, "vehicle.underway", "vehicles under way"),
            (charger?.Earliest > instance.Sites[0].Earliest, "charger.earliest", "shifts"),
            (charger?.Latest is not null, "charger.latest", "shifts"),
            (charger?.Margin > 0, "charger.margin", "a margin"),
        ];
        (Func<Site, bool> IsUsed, string Key, string Rule)[] sites =
        [
            (site => site.Kind != SiteKind.Stop, "kind", "several depots"),
            (site => site.Windows.Count > 0, "windows", "lists of windows"),
            (site => site.Skills.Count > 0, "skills", "skills"),
            (site => site.SkipCost is not null, "skipCost", "optional stops"),
            (site => site.Demands.Count > 0, "demands", "named loads"),
        ];
        return fleet.Where(rule => rule.IsUsed).Select(rule => (rule.Place, rule.Rule)).Concat(UsesAtSites(instance, sites));
    }

    private static IEnumerable<(string, string)> UsesAtSites(
        Instance instance, (Func<Site, bool> IsUsed, string Key, string Rule)[] rules) =>
        from index in Enumerable.Range(1, instance.Sites.Count - 1)
        from rule in rules
        where rule.IsUsed(instance.Sites[index])
        select ($"sites[{index}].{rule.Key}", rule.Rule);
}
