using static System.FormattableString;

namespace WmcEvrp;

/// <summary>Refuses an instance whose figures make no sense, naming the first such figure as the instance file would.</summary>
internal static class InstanceValidator
{
    /// <summary>Larger figures could overflow once they are multiplied and summed.</summary>
    private const double LargestFigure = 1e30;

    public static void Validate(Instance instance)
    {
        if (instance.Sites is not { Count: > 0 } sites)
        {
            throw new InputException("sites", "there must be at least one site, the depot");
        }

        if (sites.Count > Instance.MaxSites)
        {
            throw new InputException("sites", $"there are {sites.Count} sites, and the limit is {Instance.MaxSites}");
        }

        ValidateTravel(instance.Travel ?? throw new InputException("travel", "it is missing"), sites.Count);
        ValidateVehicle(instance.Vehicle ?? throw new InputException("vehicle", "it is missing"));
        if (instance.Charger is { } charger)
        {
            ValidateCharger(charger);
        }

        for (int index = 0; index < sites.Count; index++)
        {
            Site site = sites[index] ?? throw new InputException($"sites[{index}]", "it is missing");
            if ((FigureFault(site) ?? PositionFault(site) ?? KindFault(site, instance)) is var (field, cause))
            {
                throw new InputException($"sites[{index}].{field}" + (site.Name is { Length: > 0 } name ? $" ({name})" : ""), cause);
            }
        }
    }

    private static (string Field, string Cause)? FigureFault(Site site) =>
        Fault("demand", site.Demand) ?? Fault("service", site.Service) ?? Fault("earliest", site.Earliest) ?? Fault("latest", site.Latest)
        ?? (site.Latest < site.Earliest ? ("latest", Invariant($"{site.Latest} is before earliest, {site.Earliest}")) : null);

    private static (string Field, string Cause)? PositionFault(Site site) => site switch
    {
        { X: null, Y: not null } => ("x", "it is missing, but y is given"),
        { X: not null, Y: null } => ("y", "it is missing, but x is given"),
        { Latitude: null, Longitude: not null } => ("latitude", "it is missing, but longitude is given"),
        { Latitude: not null, Longitude: null } => ("longitude", "it is missing, but latitude is given"),
        { Latitude: { } latitude } when !(Math.Abs(latitude) <= 90) => ("latitude", Invariant($"{latitude} is not between -90 and 90")
            + (Math.Abs(latitude) <= 180 && Math.Abs(site.Longitude!.Value) <= 90 ? "; are latitude and longitude swapped?" : "")),
        { Longitude: { } longitude } when !(Math.Abs(longitude) <= 180) =>
            ("longitude", Invariant($"{longitude} is not between -180 and 180")),
        { X: { } x, Y: { } y } => Fault("x", Math.Abs(x)) ?? Fault("y", Math.Abs(y)),
        _ => null,
    };

    private static (string Field, string Cause)? KindFault(Site site, Instance instance) => site switch
    {
        _ when instance.Travel.Distances is not null => null,
        { X: null, Latitude: null } => ("x", "the site has no position; give x and y, latitude and longitude, or travel.distances"),
        _ when site.X.HasValue != instance.Sites[0].X.HasValue =>
            ("x", "some sites have x and y, and others only latitude and longitude; use one kind for all"),
        _ => null,
    };

    private static void ValidateTravel(Travel travel, int sites)
    {
        RequirePositive("travel.detour", travel.Detour);
        RequirePositive("travel.speed", travel.Speed);
        if (!Enum.IsDefined(travel.Rounding))
        {
            throw new InputException("travel.rounding", "it must be none, nearest, up or dimacs");
        }

        ValidateMatrix("travel.distances", travel.Distances, sites);
        ValidateMatrix("travel.durations", travel.Durations, sites);
    }

    private static void ValidateMatrix(string place, TravelMatrix? matrix, int sites)
    {
        if (matrix is null)
        {
            return;
        }

        if (matrix.Size != sites)
        {
            throw new InputException(place, $"it has {matrix.Size} rows, but there are {sites} sites");
        }

        // Any huge number is let through here, since people type one for "no road".
        if (matrix.FirstBadCell is var (from, to))
        {
            Require($"{place}[{from}][{to}]", matrix[from, to]);
        }
    }

    private static void ValidateVehicle(VehicleType vehicle)
    {
        Require("vehicle.capacity", vehicle.Capacity);
        Require("vehicle.battery", vehicle.Battery);
        Require("vehicle.consumption", vehicle.Consumption);
        Require("vehicle.distanceCost", vehicle.DistanceCost);
        Require("vehicle.fixedCost", vehicle.FixedCost);
        Require("vehicle.available", vehicle.Available);
    }

    private static void ValidateCharger(ChargerType charger)
    {
        Require("charger.chargeRate", charger.ChargeRate);
        Require("charger.battery", charger.Battery);
        Require("charger.consumption", charger.Consumption);
        Require("charger.escortConsumption", charger.EscortConsumption);
        Require("charger.fixedCost", charger.FixedCost);
        Require("charger.distanceCost", charger.DistanceCost);
        Require("charger.available", charger.Available);
    }

    private static void RequirePositive(string place, double value)
    {
        Require(place, value);
        if (value < 1 / LargestFigure)
        {
            throw new InputException(place, "it must be above 0");
        }
    }

    private static void Require(string place, double? value)
    {
        if (Fault(place, value) is var (_, cause))
        {
            throw new InputException(place, cause);
        }
    }

    private static (string Field, string Cause)? Fault(string field, double? value) => value switch
    {
        double.NaN => (field, "it is not a number"),
        < 0 => (field, Invariant($"{value} is negative")),
        > LargestFigure => (field, Invariant($"{value} is too large; the limit is {LargestFigure}")),
        _ => null,
    };
}
