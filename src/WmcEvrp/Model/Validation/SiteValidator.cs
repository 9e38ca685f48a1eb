using static System.FormattableString;
using static WmcEvrp.FieldFault;

namespace WmcEvrp;

/// <summary>Refuses the first site whose figures make no sense.</summary>
internal static class SiteValidator
{
    /// <summary><paramref name="loadNames"/> gains the names of the sites' loads.</summary>
    public static void Validate(Instance instance, HashSet<string> loadNames)
    {
        for (int index = 0; index < instance.Sites.Count; index++)
        {
            Site site = instance.Sites[index] ?? throw new InputException($"sites[{index}]", "it is missing");
            FieldFault? fault = FigureFault(site) ?? WindowsFault(site) ?? KindFault(site, index == 0 ? SiteKind.Depot : site.Kind)
                ?? PositionFault(site) ?? MixedPositionFault(site, instance)
                ?? OfLoadNames("demands", site.Demands, loadNames) ?? OfLoadNames("pickups", site.Pickups, loadNames);
            if (fault is not null)
            {
                throw fault.At($"sites[{index}]", site.Name);
            }
        }
    }

    private static FieldFault? FigureFault(Site site) =>
        OfFigure("demand", site.Demand) ?? OfFigure("service", site.Service) ?? OfFigure("earliest", site.Earliest)
        ?? OfLatest("latest", site.Latest, site.Earliest) ?? OfFigure("skipCost", site.SkipCost) ?? OfSkills(site.Skills)
        ?? OfLoads("demands", site.Demands) ?? OfFigure("pickup", site.Pickup) ?? OfLoads("pickups", site.Pickups)
        ?? OfFigure("maxRide", site.MaxRide) ?? OfFigure("chargeRate", site.ChargeRate) ?? OfFigure("energyCost", site.EnergyCost);

    private static FieldFault? WindowsFault(Site site)
    {
        if (site.Windows is null)
        {
            return new("windows", "it is null; for none, give an empty list");
        }

        if (site.Windows.Count > 0 && (site.Earliest != 0 || site.Latest is not null))
        {
            return new("windows", "it takes the place of earliest and latest; give one or the other");
        }

        for (int index = 0; index < site.Windows.Count; index++)
        {
            TimeWindow window = site.Windows[index];
            double? before = index > 0 ? site.Windows[index - 1].Closes : null;
            string? cause = (OfFigure("", window.Opens) ?? OfFigure("", window.Closes))?.Cause
                ?? (window.Closes < window.Opens ? Invariant($"it closes at {window.Closes}, before it opens at {window.Opens}") : null)
                ?? (window.Opens <= before
                    ? Invariant($"it opens at {window.Opens}, and the one before closes at {before}; windows must be ascending and apart")
                    : null);
            if (cause is not null)
            {
                return new($"windows[{index}]", cause);
            }
        }

        return null;
    }

    private static FieldFault? KindFault(Site site, SiteKind kind) => kind switch
    {
        _ when !Enum.IsDefined(site.Kind) => new("kind", "it must be stop, depot or station"),
        SiteKind.Stop => ChargingFault(site, "this is a stop; give it the kind \"station\", or add a station in the same place"),
        SiteKind.Station => StationFault(site) ?? GoodsFault(site, "a station"),
        _ => ChargingFault(site, "this is a depot; to charge there, add a station in the same place")
            ?? DepotFault(site) ?? GoodsFault(site, "a depot"),
    };

    private static FieldFault? ChargingFault(Site site, string advice) => site switch
    {
        { ChargeRate: not null } => new("chargeRate", $"only a station may have a charge rate, and {advice}"),
        { EnergyCost: > 0 } => new("energyCost", $"only a station may have a cost of energy, and {advice}"),
        _ => null,
    };

    private static FieldFault? StationFault(Site site) => site switch
    {
        { ChargeRate: null } => new("chargeRate", "it is missing; a station needs the energy that it hands over in a unit of time"),
        { ChargeRate: < 1 / LargestFigure } => new("chargeRate", "it must be above 0"),
        { Demand: > 0 } => new("demand", "only a stop may have a demand, and this is a station; add a stop in the same place"),
        _ => null,
    };

    private static FieldFault? DepotFault(Site site) => site switch
    {
        { Windows.Count: > 0 } => new("windows", "only a stop or a station may have windows; give a depot earliest and latest"),
        { Skills.Count: > 0 } => new("skills", "only a stop or a station may need skills, and this is a depot"),
        _ => null,
    };

    private static FieldFault? GoodsFault(Site site, string noun) => site switch
    {
        { SkipCost: not null } => new("skipCost", $"only a stop may be left out, and this is {noun}"),
        { Demands.Count: > 0 } => new("demands", $"only a stop may have named loads, and this is {noun}"),
        { Pickup: > 0 } => new("pickup", $"only a stop may have a pickup, and this is {noun}"),
        { Pickups.Count: > 0 } => new("pickups", $"only a stop may have pickups, and this is {noun}"),
        { MaxRide: not null } => new("maxRide", $"only a stop may limit the ride of its goods, and this is {noun}"),
        _ => null,
    };

    private static FieldFault? PositionFault(Site site) => site switch
    {
        { X: null, Y: not null } => new("x", "it is missing, but y is given"),
        { X: not null, Y: null } => new("y", "it is missing, but x is given"),
        { Latitude: null, Longitude: not null } => new("latitude", "it is missing, but longitude is given"),
        { Latitude: not null, Longitude: null } => new("longitude", "it is missing, but latitude is given"),
        { Latitude: { } latitude } when !(Math.Abs(latitude) <= 90) => new("latitude", Invariant($"{latitude} is not between -90 and 90")
            + (Math.Abs(latitude) <= 180 && Math.Abs(site.Longitude!.Value) <= 90 ? "; are latitude and longitude swapped?" : "")),
        { Longitude: { } longitude } when !(Math.Abs(longitude) <= 180) =>
            new("longitude", Invariant($"{longitude} is not between -180 and 180")),
        { X: { } x, Y: { } y } => OfFigure("x", Math.Abs(x)) ?? OfFigure("y", Math.Abs(y)),
        _ => null,
    };

    private static FieldFault? MixedPositionFault(Site site, Instance instance) => site switch
    {
        _ when instance.Travel.Distances is not null => null,
        { X: null, Latitude: null } => new("x", "the site has no position; give x and y, latitude and longitude, or travel.distances"),
        _ when site.X.HasValue != instance.Sites[0].X.HasValue =>
            new("x", "some sites have x and y, and others only latitude and longitude; use one kind for all"),
        _ => null,
    };
}
