namespace WmcEvrp.Charging;

/// <summary>Arithmetic for the planners' inner loops, with no branch to mispredict.</summary>
internal static class Amount
{
    /// <summary>The value or 0, whichever is more.</summary>
#if NET9_0_OR_GREATER
    public static double Above(double value) => double.MaxNative(value, 0);

    public static double Least(double one, double other) => double.MinNative(one, other);
#else
    public static double Above(double value) => Math.Max(value, 0);

    public static double Least(double one, double other) => Math.Min(one, other);
#endif
}
