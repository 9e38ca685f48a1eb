namespace WmcEvrp;

/// <summary>How far past a limit a plan may be and still keep it: a millionth of the limit, and at least a millionth.</summary>
internal static class Tolerance
{
    public const double Share = 1e-6;

    public static double Of(double limit) => Share * Math.Max(1, Math.Abs(limit));

    public static bool Exceeds(double value, double? limit) => limit is { } most && value > most + Of(most);
}
