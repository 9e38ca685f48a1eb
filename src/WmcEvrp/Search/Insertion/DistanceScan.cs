using System.Numerics;
using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>Measures the drives between one site and many nodes, in vectors. No other part of the scan knows the roads.</summary>
internal abstract class DistanceScan
{
    /// <summary>The scan for the instance's roads, or <see langword="null"/> where its numbers do not fit single precision.</summary>
    public static DistanceScan? For(RouteSet routes)
    {
        Problem problem = routes.Problem;
        Roads roads = problem.Roads;
        double longest = roads.HasMatrix ? roads.Far : problem.RoundTrip.Max();
        if (longest > ScanParameters.LargestValue || roads.TypicalDistance < ScanParameters.SmallestDistance)
        {
            return null;
        }

        Rounding rounding = problem.Instance.Travel.Rounding;
        if (!roads.HasMatrix && roads.Plane is { } plane)
        {
            return new PlaneScan(plane, rounding, routes.Columns);
        }

        if (!roads.HasMatrix && roads.Globe is { } globe
            && (longest / 2 < ScanParameters.WidestGlobeShare * globe.Radius || roads.Size > RoadParameters.LargestCopiedMatrix))
        {
            return new GlobeScan(globe, rounding, routes.Columns);
        }

        return new MatrixScan(problem.DistanceRows, routes);
    }

    public abstract void Measure(int site, InsertionPlaces places, NodeDrives drives);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static Vector<float> Round(Vector<float> distances, Rounding rounding) =>
        rounding == Rounding.Nearest ? Vector.Floor(distances + new Vector<float>(0.5f))
        : rounding == Rounding.None ? distances
        : rounding == Rounding.Up ? Vector.Ceiling(distances)
        : Vector.Floor(distances * 10f) * 0.1f;
}
