using System.Diagnostics;

namespace WmcEvrp.Cli;

/// <summary>The time since the process began, which is what a user's time limit counts.</summary>
internal static class ProcessClock
{
    /// <summary>About the time that it takes to write and sum up a plan, and the time that each site adds.</summary>
    private const double WritingSeconds = 0.08, WritingSecondsPerSite = 1.2e-5;

    /// <summary>At most this share of a limit is set aside for that.</summary>
    private const double MostWritingShare = 0.3;

    private static readonly Stopwatch SinceMain = new();

    /// <summary>The runtime's own start. It comes from the wall clock, which can jump, so it is held to what is plausible.</summary>
    private static readonly Lazy<TimeSpan> BeforeMain = new(() =>
    {
        using var process = Process.GetCurrentProcess();
        TimeSpan age = DateTime.Now - process.StartTime;
        return TimeSpan.FromSeconds(Math.Clamp((age - SinceMain.Elapsed).TotalSeconds, 0, 0.5));
    });

    public static TimeSpan Elapsed => BeforeMain.Value + SinceMain.Elapsed;

    public static void Start() => SinceMain.Start();

    /// <summary>What remains of a limit for solving, with time set aside to write the plan. It is never less than a millisecond.</summary>
    public static TimeSpan Left(double limitSeconds, Instance instance)
    {
        double writing = Math.Min(MostWritingShare * limitSeconds, WritingSeconds + (WritingSecondsPerSite * instance.Sites.Count));
        return TimeSpan.FromSeconds(Math.Max(0.001, limitSeconds - writing - Elapsed.TotalSeconds));
    }
}
