using System.Diagnostics;
using System.Runtime;

namespace WmcEvrp.Benchmarks.Kernel;

/// <summary>Runs code until the JIT has done with it. A hot method is compiled up to three times, with pauses between.</summary>
internal static class SettledJit
{
    /// <summary>Several times the runtime's own pause of 0.1 s between tiers.</summary>
    private static readonly TimeSpan _quiet = TimeSpan.FromSeconds(0.5);

    /// <summary>Something else in the process may never stop compiling.</summary>
    private static readonly TimeSpan _longest = TimeSpan.FromSeconds(20);

    public static void Run(Action work)
    {
        var total = Stopwatch.StartNew();
        var quiet = Stopwatch.StartNew();
        long compiled = JitInfo.GetCompiledMethodCount();
        while (quiet.Elapsed < _quiet && total.Elapsed < _longest)
        {
            work();
            if (JitInfo.GetCompiledMethodCount() is var now && now != compiled)
            {
                compiled = now;
                quiet.Restart();
            }
        }
    }
}
