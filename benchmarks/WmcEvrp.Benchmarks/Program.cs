using System.CommandLine;
using BenchmarkDotNet.Running;
using WmcEvrp;
using WmcEvrp.Benchmarks.Rig.Commands;

RootCommand rig = new("Measures WmcEvrp. Options with no command go to BenchmarkDotNet: try --list flat, or --filter '*BdpKernel*'.")
{
    GapsCommand.Create(),
    TargetCommand.Create(),
    LargeCommand.Create(),
};

if (args is [['-', ..] and not ("--help" or "-h"), ..])
{
    var summaries = BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args);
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
