using System.CommandLine;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using WmcEvrp;
using WmcEvrp.Benchmarks.Cluster;
using WmcEvrp.Benchmarks.Experiments;
using WmcEvrp.Benchmarks.Limits;
using WmcEvrp.Benchmarks.Optima;
using WmcEvrp.Benchmarks.Rates;
using WmcEvrp.Benchmarks.Rig.Commands;
using WmcEvrp.Benchmarks.Soak;

RootCommand rig = new("Measures WmcEvrp. Options with no command go to BenchmarkDotNet: try --list flat, or --filter '*BdpKernel*'.")
{
    GapsCommand.Create(),
    TargetCommand.Create(),
    LargeCommand.Create(),
    RatesCommand.Create(),
    LimitsCommand.Create(),
    OptimaCommand.Create(),
    ExperimentsCommand.Create(),
    ClusterCommand.Create(),
    SoakCommand.Create(),
};

if (args is [['-', ..] and not ("--help" or "-h"), ..])
{
    // As a plain ratio, a thousand times faster would show as 0.00.
    SummaryStyle style = SummaryStyle.Default.WithRatioStyle(RatioStyle.Trend).WithMaxParameterColumnWidth(30);
    IConfig config = DefaultConfig.Instance.WithSummaryStyle(style);
    IEnumerable<Summary> summaries = BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, config);
    return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)) ? 1 : 0;
}

try
{
    ParseResult parsed = rig.Parse(args);
    int exitCode = parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
    return parsed.Errors.Count > 0 ? 2 : exitCode;
}
catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}
