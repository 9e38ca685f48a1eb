using System.CommandLine;
using System.Net;
using WmcEvrp.Cli.Cluster;
using WmcEvrp.Cli.Input;
using WmcEvrp.Cli.Output;

namespace WmcEvrp.Cli.Commands;

/// <summary><c>wmcevrp worker</c>: lends this machine's cores to a cluster.</summary>
internal sealed class WorkerCommand
{
    private readonly Option<int?> _cores =
        NumberOption.Create("--cores", "N", "Solves at once. Default: one for each core.", 1, Environment.ProcessorCount);

    private readonly Option<string> _listen = new("--listen")
    {
        HelpName = "ADDRESS",
        Description = "This machine's IP address on a private network. Whoever can reach it is trusted. Default: 127.0.0.1.",
    };

    private readonly Option<bool> _verbose = new("--verbose") { Description = "Prints Orleans' log on standard error." };
    private readonly ClusterInput _cluster;

    private WorkerCommand(Command command)
    {
        _cluster = new ClusterInput(command, "The cluster to join. Default: local.");
        command.Add(_cores);
        command.Add(_listen);
        command.Add(_verbose);
    }

    public static Command Create()
    {
        var command = new Command("worker", "Solves the jobs of 'sweep --cluster' until Ctrl-C.");
        command.SetAction(new WorkerCommand(command).Run);
        return command;
    }

    private static IPAddress Address(string? text, ClusterAddress cluster)
    {
        if (!IPAddress.TryParse(text ?? "127.0.0.1", out IPAddress? address) || address.GetAddressBytes().All(part => part == 0))
        {
            throw new InputException("--listen", $"\"{text}\" is not one IP address at which the others can reach this machine");
        }

        return cluster.Redis is not null || address.Equals(IPAddress.Loopback)
            ? address
            : throw new InputException("--listen", "workers on other addresses find each other through Redis; give --redis");
    }

    private int Run(ParseResult arguments)
    {
        ClusterAddress cluster = _cluster.Read(arguments, "local")!;
        IPAddress address = Address(arguments.GetValue(_listen), cluster);
        int cores = arguments.GetValue(_cores) ?? Environment.ProcessorCount;
        bool isVerbose = arguments.GetValue(_verbose);
        CancellationToken stop = Interruption.Defer();
        try
        {
            new WorkerSilo(cluster, address, cores, isVerbose).RunAsync(Announce, Warn, stop).GetAwaiter().GetResult();
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            return ExitCode.Interrupted;
        }

        return ExitCode.Done;

        void Announce(IPEndPoint place) => StandardStreams.PrintIfPossible(
            $"Worker {place} is ready in cluster {cluster.Name}, with {Printable.Count(cores, "core")}{Environment.NewLine}");

        void Warn(string message) => arguments.InvocationConfiguration.Error.WriteLine($"warning: {Printable.Line(message)}");
    }
}
