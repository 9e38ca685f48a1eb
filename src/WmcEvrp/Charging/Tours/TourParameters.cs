namespace WmcEvrp.Charging;

/// <summary>The sizes above which the charging side changes to methods that scale better.</summary>
internal static class TourParameters
{
    /// <summary>A route with more legs is covered in one sweep, and its escorts are dropped tour by tour.</summary>
    public const int LongRouteLegs = 256;

    /// <summary>A tour with more jobs is searched by bisection, and its jobs are moved in blocks.</summary>
    public const int LongTourJobs = 64;
}
