using System.CommandLine;
using WmcEvrp;
using WmcEvrp.Benchmarks;
using WmcEvrp.Benchmarks.Cluster;
using WmcEvrp.Benchmarks.Experiments;
using WmcEvrp.Benchmarks.Limits;
using WmcEvrp.Benchmarks.Optima;
using WmcEvrp.Benchmarks.OwnRules;
using WmcEvrp.Benchmarks.Rates;
using WmcEvrp.Benchmarks.Reliability;
using WmcEvrp.Benchmarks.Replan;
using WmcEvrp.Benchmarks.Rig.Commands;
using WmcEvrp.Benchmarks.Soak;

RootCommand rig = new("Measures WmcEvrp. Options with no command go to BenchmarkDotNet: try --list flat, or --filter '*BdpKernel*'.")
{
    GapsCommand.Create(),
    TargetCommand.Create(),
    LargeCommand.Create(),
    RatesCommand.Create(),
    ReliabilityCommand.Create(),
    ReplanCommand.Create(),
    RulesCommand.Create(),
    LimitsCommand.Create(),
    OptimaCommand.Create(),
    ExperimentsCommand.Create(),
    ClusterCommand.Create(),
    SoakCommand.Create(),
};

if (args is [['-', ..] and not ("--help" or "-h"), ..])
{
    return MicroBenchmarks.Run(args);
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
