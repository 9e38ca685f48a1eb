namespace WmcEvrp;

/// <summary>Refuses an instance whose figures make no sense, naming the first such figure as the instance file would.</summary>
internal static class InstanceValidator
{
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
        var loadNames = new HashSet<string>();
        SiteValidator.Validate(instance, loadNames);
        ShipmentValidator.Validate(instance, loadNames);
        FleetValidator.Validate(instance);
    }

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

    private static void RequirePositive(string place, double value)
    {
        Require(place, value);
        if (value < 1 / FieldFault.LargestFigure)
        {
            throw new InputException(place, "it must be above 0");
        }
    }

    private static void Require(string place, double? value)
    {
        if (FieldFault.OfFigure(place, value) is { } fault)
        {
            throw new InputException(place, fault.Cause);
        }
    }
}
