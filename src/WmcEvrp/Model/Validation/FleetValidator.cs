using static System.FormattableString;
using static WmcEvrp.FieldFault;

namespace WmcEvrp;

/// <summary>Refuses the first type of vehicle or charger whose figures make no sense. The sites must be valid.</summary>
internal static class FleetValidator
{
    public static void Validate(Instance instance)
    {
        if (instance.Vehicles.Count == 0)
        {
            throw new InputException("vehicles", "there must be at least one type of vehicle");
        }

        Validate("vehicle", instance.Vehicles, instance.Vehicle, vehicle => vehicle.Name, vehicle => Fault(instance, vehicle));
        Validate("charger", instance.Chargers, instance.Charger, charger => charger.Name, charger => Fault(instance, charger));
    }

    private static void Validate<T>(string key, IReadOnlyList<T> types, T? first, Func<T, string?> name, Func<T, FieldFault?> findFault)
        where T : class
    {
        for (int index = 0; index < types.Count; index++)
        {
            string place = types.Count == 1 ? key : $"{key}s[{index}]";
            T type = types[index] ?? throw new InputException(place, "it is missing");
            if (findFault(type) is { } fault)
            {
                throw fault.At(place, name(type));
            }
        }

        if (types.Count > 1 && !types[0].Equals(first))
        {
            throw new InputException(key, $"it was set on an instance with {types.Count} types of {key}; set the list of {key}s instead");
        }
    }

    private static FieldFault? Fault(Instance instance, VehicleType vehicle) =>
        OfFigure("capacity", vehicle.Capacity) ?? OfFigure("battery", vehicle.Battery) ?? OfFigure("consumption", vehicle.Consumption)
        ?? OfFigure("distanceCost", vehicle.DistanceCost) ?? OfFigure("fixedCost", vehicle.FixedCost)
        ?? OfFigure("available", vehicle.Available)
        ?? DepotFault(instance, "start", vehicle.Start) ?? DepotFault(instance, "end", vehicle.End)
        ?? OfFigure("earliest", vehicle.Earliest) ?? OfLatest("latest", vehicle.Latest, vehicle.Earliest)
        ?? OfLatest("latestDeparture", vehicle.LatestDeparture, vehicle.Earliest) ?? OfFigure("maxDuration", vehicle.MaxDuration)
        ?? OfFigure("maxDistance", vehicle.MaxDistance) ?? OfFigure("timeCost", vehicle.TimeCost) ?? OfSkills(vehicle.Skills)
        ?? OfLoads("capacities", vehicle.Capacities) ?? OfFigure("initialCharge", vehicle.InitialCharge)
        ?? OfFigure("reserve", vehicle.Reserve) ?? Conflict(vehicle);

    /// <summary>A charge below the reserve is no conflict, since an escort on the first leg can make it up.</summary>
    private static FieldFault? Conflict(VehicleType vehicle) => vehicle switch
    {
        { InitialCharge: not null, Battery: null } => new("initialCharge", "it needs a battery, and none is given"),
        _ when vehicle.InitialCharge > vehicle.Battery =>
            new("initialCharge", Invariant($"{vehicle.InitialCharge} is more than the battery holds, {vehicle.Battery}")),
        _ when vehicle.Reserve > vehicle.Battery =>
            new("reserve", Invariant($"{vehicle.Reserve} is more than the battery holds, {vehicle.Battery}")),
        { Underway: true, Available: 0 } => new("available", "it is 0, but a type that is under way has exactly one route"),
        _ => null,
    };

    private static FieldFault? Fault(Instance instance, ChargerType charger) =>
        OfFigure("chargeRate", charger.ChargeRate) ?? OfFigure("battery", charger.Battery) ?? OfFigure("consumption", charger.Consumption)
        ?? OfFigure("escortConsumption", charger.EscortConsumption) ?? OfFigure("fixedCost", charger.FixedCost)
        ?? OfFigure("distanceCost", charger.DistanceCost) ?? OfFigure("available", charger.Available)
        ?? DepotFault(instance, "start", charger.Start) ?? DepotFault(instance, "end", charger.End)
        ?? OfFigure("earliest", charger.Earliest) ?? OfLatest("latest", charger.Latest, charger.Earliest)
        ?? OfFigure("margin", charger.Margin);

    private static FieldFault? DepotFault(Instance instance, string field, int? depot) => depot switch
    {
        { } site when site < 0 || site >= instance.Sites.Count =>
            new(field, Invariant($"there is no site {site}; sites run from 0 to {instance.Sites.Count - 1}")),
        { } site when instance.IsStop(site) => new(field, $"{instance.Label(site)} is a stop; give it the kind \"depot\", or name a depot"),
        { } site when instance.IsStation(site) => new(field, $"{instance.Label(site)} is not a depot; add a depot in the same place"),
        _ => null,
    };
}
