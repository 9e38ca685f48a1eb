namespace WmcEvrp.Formats.Roads.Checks;

/// <summary>Tells a wrong unit by legs that are nearly all too long, or too short, for their km.</summary>
internal static class UnitCheck
{
    /// <summary>On shorter legs, rounding and the way to the nearest road outweigh the drive.</summary>
    private const double ShortestLegKm = 0.05;

    /// <summary>Road km for each km of great circle. Roads are never shorter, but positions and figures are rounded.</summary>
    private static readonly Bounds _detour = new(Lowest: 0.95, Usual: 1.3, Highest: 6);

    /// <summary>Minutes for each km: 150, 30 and 2 km/h.</summary>
    private static readonly Bounds _pace = new(Lowest: 0.4, Usual: 2, Highest: 30);

    /// <summary>The median value for each km, where three quarters of the legs are out of bounds on one side. Else null.</summary>
    public static double? OddRatio(Leg[][] legs, Measure measure)
    {
        double[] ratios = [.. legs.SelectMany(row => row)
            .Where(leg => leg.Line >= ShortestLegKm && leg.Value > 0).Select(leg => leg.Value / leg.Line)];
        if (ratios.Length == 0)
        {
            return null;
        }

        Array.Sort(ratios);
        Bounds bounds = BoundsOf(measure);
        int quarter = (ratios.Length - 1) / 4;
        return ratios[^(quarter + 1)] < bounds.Lowest || ratios[quarter] > bounds.Highest ? ratios[ratios.Length / 2] : null;
    }

    /// <summary>The unit under which a ratio would be most ordinary, if any brings it within bounds.</summary>
    public static RoadUnit? LikelyUnit(double ratio, RoadUnit taken, Measure measure)
    {
        Bounds bounds = BoundsOf(measure);
        return measure.Units.Where(unit => Under(unit) >= bounds.Lowest && Under(unit) <= bounds.Highest)
            .MinBy(unit => Math.Abs(Math.Log(Under(unit) / bounds.Usual)));

        double Under(RoadUnit unit) => unit.Convert(ratio) / taken.Convert(1);
    }

    private static Bounds BoundsOf(Measure measure) => measure == Measure.Distances ? _detour : _pace;

    private sealed record Bounds(double Lowest, double Usual, double Highest);
}
