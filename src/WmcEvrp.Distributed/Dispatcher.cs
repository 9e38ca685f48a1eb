using WmcEvrp.Distributed.Workers;

namespace WmcEvrp.Distributed;

/// <summary>Keeps a <see cref="CoreFeeder"/> running for each core of each active silo, however late that joins.</summary>
internal sealed class Dispatcher(IGrainFactory cluster, JobTracker tracker, TimeSpan patience, Action<SiloAddress[]>? silosSeen)
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    private readonly JobSender _sender = new();
    private readonly Dictionary<SiloAddress, Task<int>> _cores = [];
    private readonly Dictionary<(SiloAddress Silo, int Core), Task> _feeders = [];

    /// <summary>Runs until it is stopped or no worker answers, and ends once every feeder has.</summary>
    public async Task RunAsync(CancellationToken stop)
    {
        Exception? lastFault = null;
        while (!stop.IsCancellationRequested && tracker.Silence < patience)
        {
            Task pause = Task.Delay(Interval, stop);
            try
            {
                IWorkerGrain anyWorker = cluster.GetGrain<IWorkerGrain>(PinnedPlacement.AnySilo);
                SiloAddress[] silos = await anyWorker.Silos().WaitAsync(stop).ConfigureAwait(false);
                silosSeen?.Invoke(silos);
                await Task.WhenAny(Task.WhenAll(silos.Select(CoresOf)), Task.Delay(Interval, stop)).ConfigureAwait(false);
                Array.ForEach(silos, silo => StartFeeders(silo, stop));
            }
            catch (Exception fault)
            {
                lastFault = fault;
            }

            await pause.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        tracker.Abandon(stop.IsCancellationRequested
            ? new OperationCanceledException(stop)
            : new IOException($"no worker of the cluster has answered for {patience.TotalSeconds:0} s", lastFault));
        await Task.WhenAll(_feeders.Values).ConfigureAwait(false);
    }

    private IWorkerGrain WorkerOn(SiloAddress silo) => cluster.GetGrain<IWorkerGrain>(silo.ToParsableString());

    private Task<int> CoresOf(SiloAddress silo) =>
        _cores.GetValueOrDefault(silo) is { IsFaulted: false, IsCanceled: false } asked ? asked : _cores[silo] = WorkerOn(silo).Cores();

    private void StartFeeders(SiloAddress silo, CancellationToken stop)
    {
        for (int core = 0; _cores[silo].IsCompletedSuccessfully && core < _cores[silo].Result; core++)
        {
            if (_feeders.GetValueOrDefault((silo, core)) is not { IsCompleted: false })
            {
                _feeders[(silo, core)] = new CoreFeeder(WorkerOn(silo), silo.Endpoint.ToString(), tracker, _sender, stop).RunAsync();
            }
        }
    }
}
