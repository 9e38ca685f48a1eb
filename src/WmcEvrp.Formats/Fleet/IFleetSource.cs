using WmcEvrp.Formats.Sites;

namespace WmcEvrp.Formats.Fleet;

/// <summary>A file or sheet that describes the fleet. It is read in two steps, since sites and vehicles each explain the other.</summary>
internal interface IFleetSource
{
    /// <summary>Tells what helps to find a site list's columns.</summary>
    void Offer(FleetHints hints);

    /// <summary>Reads the rest, once the sites are known.</summary>
    FleetPart Read(FleetContext context);
}
