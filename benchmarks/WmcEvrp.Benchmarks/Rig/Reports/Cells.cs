namespace WmcEvrp.Benchmarks.Rig.Reports;

/// <summary>Figures as the tables show them.</summary>
internal static class Cells
{
    public const string None = "-";

    public static string Cost(double? cost) => cost is null ? None : $"{cost:0.##}";

    public static string Percent(double? gap) => gap is null ? None : $"{gap:0.000;-0.000;0.000}%";

    public static string Megabytes(long? bytes) => bytes is null ? None : $"{bytes / 1e6:F0} MB";

    public static string Milliseconds(double time) => double.IsFinite(time) ? $"{time:F2} ms" : "missed";
}
