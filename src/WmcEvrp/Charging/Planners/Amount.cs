namespace WmcEvrp.Charging;

/// <summary>Arithmetic for the planners' inner loops.</summary>
internal static class Amount
{
    /// <summary>The value or 0, whichever is more, with no branch to mispredict.</summary>
#if NET9_0_OR_GREATER
    public static double Above(double value) => double.MaxNative(value, 0);
#else
    public static double Above(double value) => Math.Max(value, 0);
#endif
}
