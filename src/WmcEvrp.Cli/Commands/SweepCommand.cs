using System.CommandLine;
using WmcEvrp.Batches;
using WmcEvrp.Cli.Cluster;
using WmcEvrp.Cli.Input;
using WmcEvrp.Cli.Output;
using WmcEvrp.Reports;

namespace WmcEvrp.Cli.Commands;

/// <summary><c>wmcevrp sweep</c>: solves an instance, or a folder of them, at many values of its figures.</summary>
internal sealed class SweepCommand
{
    private readonly Option<string[]> _vary = new("--vary")
    {
        HelpName = "FIGURE=VALUES",
        Description = "A figure and its values: vehicle.battery=400:1600:200, charger.available=1,2,none, "
            + "charging=stations,trucks,both, reliability=0,0.9,0.99, or for one type vehicles[NAME].reserve=0,5. It may be repeated.",
    };

    private readonly Option<int?> _seeds = NumberOption.Create("--seeds", "N", "Runs each row with seeds 1 to N. Default: 1.", 1, 100_000);
    private readonly Option<double?> _timeLimit = NumberOption.TimeLimit("How long each solve may take.");
    private readonly Option<long?> _iterations = NumberOption.Create("--iterations", "N", "Iterations for each solve.", 0, long.MaxValue);
    private readonly Option<int?> _threads = NumberOption.Create("--threads", "N", "Solves at once. Default: one for each core.", 1, 1024);
    private readonly Option<string> _output = new("--output", "-o")
    {
        HelpName = "FOLDER",
        Description = "Takes the plans, the CSV and the chart. Default: FILE's name with .sweep, in the current folder.",
    };

    private readonly Option<bool> _serveMost = new("--serve-most")
    {
        Description = "Where a row's required stops cannot all be served, counts those left out of the plan that serves most.",
    };

    private readonly Option<bool> _quiet = new("--quiet", "-q") { Description = "Prints no progress." };
    private readonly ReliabilityInput _reliability;
    private readonly ClusterInput _cluster;
    private readonly SolverInput _solver;
    private readonly InstanceInput _instances;

    private SweepCommand(Command command)
    {
        foreach (Option option in (Option[])[_vary, _seeds, _timeLimit, _iterations, _threads, _output, _serveMost, _quiet])
        {
            command.Add(option);
        }

        _reliability = new ReliabilityInput(command);
        _cluster = new ClusterInput(command, "Runs the jobs on the workers of this cluster. See 'wmcevrp worker'.");
        _solver = new SolverInput(command);
        _instances = new InstanceInput(command);
    }

    public static Command Create()
    {
        var command = new Command("sweep", "Solves FILE, or each file in a folder, at many values of its figures. Run it again to resume.");
        command.SetAction(new SweepCommand(command).Run);
        return command;
    }

    private IBatchRunner Runner(ParseResult arguments, SweepLog log) => (_cluster.Read(arguments), arguments.GetValue(_threads)) switch
    {
        (null, var threads) => new LocalBatchRunner(SolverInput.Named) { Threads = threads ?? Environment.ProcessorCount },
        (var cluster, null) => new ClusterConnection(cluster, () => log.Connected(cluster.Name)),
        _ => throw new InputException("--threads", "on a cluster, each worker's --cores sets how many solves run at once"),
    };

    private int Run(ParseResult arguments)
    {
        TextWriter error = arguments.InvocationConfiguration.Error;
        var log = new SweepLog(error, arguments.GetValue(_quiet));
        Instance[] instances = _instances.ReadAll(arguments);
        string source = Path.TrimEndingDirectorySeparator(Path.GetFullPath(_instances.Paths(arguments).First()));
        string folder = arguments.GetValue(_output) ?? $"{Path.GetFileNameWithoutExtension(source)}.sweep";
        var sweep = new Sweep
        {
            Runner = Runner(arguments, log),
            Folder = folder,
            Progress = log,
            Axes = [.. (arguments.GetValue(_vary) ?? []).Select(SweepAxis.Parse)],
            SolverName = _solver.ReadName(arguments),
            Instances = instances,
            Seeds = arguments.GetValue(_seeds) ?? 1,
            Options = new()
            {
                ServeMost = arguments.GetValue(_serveMost),
                Iterations = arguments.GetValue(_iterations),
                TimeLimit = arguments.GetValue(_timeLimit) is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
            },
        };
        bool variesReliability = sweep.Axes.Any(axis => axis.Figure == Figure.Reliability);
        sweep = sweep with { Options = _reliability.Read(arguments, sweep.Options, variesReliability) };

        CancellationToken stop = Interruption.Defer();
        SweepResult result;
        try
        {
            result = sweep.RunAsync(stop).GetAwaiter().GetResult();
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            error.WriteLine($"Interrupted. The finished jobs are saved in {Printable.Line(folder)}; the same command goes on from there.");
            return ExitCode.Interrupted;
        }

        var outputs = new OutputQueue();
        outputs.Add(Path.Combine(folder, "sweep.csv"), stream => SweepReport.WriteCsv(stream, result));
        outputs.Add(Path.Combine(folder, "sweep.svg"), stream => SweepReport.WriteChart(stream, result));
        outputs.Print(() => SweepTable.Of(result), isSaved: true);
        outputs.WriteAll();
        log.Finish(folder);
        return result.Rows.Any(row => row.Runs.Any(run => run.Error is not null)) ? ExitCode.JobFailed : ExitCode.Done;
    }
}
