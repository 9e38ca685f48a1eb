namespace WmcEvrp;

/// <summary>Limits with the checker's tolerance, so that a day that does not vary breaks none. No limit is infinity.</summary>
internal static class Tolerated
{
    public static double Amount(double? limit) => limit is { } most ? most + Tolerance.Of(most) : double.PositiveInfinity;

    public static double Time(Instance instance, double? limit) => instance.Sites[0].Earliest + Amount(limit - instance.Sites[0].Earliest);
}
