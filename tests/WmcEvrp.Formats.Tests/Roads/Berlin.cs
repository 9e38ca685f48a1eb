using static WmcEvrp.Formats.Tests.Files;

namespace WmcEvrp.Formats.Tests.Roads;

/// <summary>Three sites whose great circles are 4.05, 6.81 and 6.50 km, and matrices that fit them.</summary>
internal static class Berlin
{
    public const double NoRoad = double.PositiveInfinity;
    public const string Places = "name,lat,lon,demand\nDepot,52.50,13.40,0\nAlder,52.52,13.45,1\nBirch,52.56,13.38,1";
    public const string PlacesWithIds = "id,name,lat,lon,demand\n3,Depot,52.50,13.40,0\n1,Alder,52.52,13.45,1\n2,Birch,52.56,13.38,1";

    public static double[][] BothWays => [[0, 5, 8], [5, 0, 7], [8, 7, 0]];

    public static double[][] Kilometres => [[0, 5.1, 8.2], [4.9, 0, 7.3], [8.1, 7.2, 0]];

    public static double[][] Minutes => [[0, 12, 20], [12, 0, 15], [20, 15, 0]];

    public static ReadResult WithDistances(string table, string sites = Places) => Read(sites, new() { DistancesFile = Save(table) });

    public static ReadResult WithDurations(string table, string sites = Places) => Read(sites, new() { DurationsFile = Save(table) });

    public static ReadResult WithReply(string reply, string sites = Places) => Read(sites, new() { RoadsFile = Save(reply) });

    public static double[][] Distances(this ReadResult result) => Rows(result.Instance.Travel.Distances);

    public static double[][] Durations(this ReadResult result) => Rows(result.Instance.Travel.Durations);

    /// <summary>Asserts the distances, and that there is no notice.</summary>
    public static void AssertClean(this ReadResult result, double[][] distances)
    {
        Assert.That(result.Distances(), Is.EqualTo(distances).Within(1e-9));
        Assert.That(result.Notices, Is.Empty);
    }
}
