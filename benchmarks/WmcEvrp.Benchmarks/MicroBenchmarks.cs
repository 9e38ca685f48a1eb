using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;

namespace WmcEvrp.Benchmarks;

/// <summary>Runs the BenchmarkDotNet classes.</summary>
internal static class MicroBenchmarks
{
    /// <summary>Options that say where the benchmarks run, or that need a process for each.</summary>
    private static readonly string[] _placing =
        ["-i", "--inProcess", "-r", "--runtimes", "--envVars", "--coreRun", "-d", "--disasm", "-p", "--profiler"];

    /// <summary>BenchmarkDotNet's own two minutes are too few to build all the projects again on two cores.</summary>
    private static readonly TimeSpan _buildTimeout = TimeSpan.FromMinutes(30);

    public static int Run(string[] args)
    {
        // As a plain ratio, a thousand times faster would show as 0.00.
        SummaryStyle style = SummaryStyle.Default.WithRatioStyle(RatioStyle.Trend).WithMaxParameterColumnWidth(30);
        IConfig config = DefaultConfig.Instance.WithSummaryStyle(style).WithBuildTimeout(_buildTimeout);
        bool isPlaced = args.Any(argument => _placing.Contains(argument.Split('=')[0], StringComparer.OrdinalIgnoreCase));
        IEnumerable<Summary> summaries =
            BenchmarkSwitcher.FromAssembly(typeof(MicroBenchmarks).Assembly).Run(isPlaced ? args : ["--inProcess", .. args], config);
        return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)) ? 1 : 0;
    }
}
