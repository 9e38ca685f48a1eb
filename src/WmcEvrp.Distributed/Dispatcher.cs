using WmcEvrp.Distributed.Workers;

namespace WmcEvrp.Distributed;

/// <summary>Keeps a <see cref="Lane"/> running for each core of each silo that Orleans lists as active, however late it joins.</summary>
internal sealed class Dispatcher(IGrainFactory cluster, Ledger ledger, TimeSpan patience, Action<SiloAddress[]>? silosSeen)
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    private readonly JobSender _sender = new();
    private readonly Dictionary<SiloAddress, Task<int>> _cores = [];
    private readonly Dictionary<(SiloAddress Silo, int Core), Task> _lanes = [];

    /// <summary>Runs until it is stopped or no worker answers, and ends once every lane has.</summary>
    public async Task RunAsync(CancellationToken stop)
    {
        Exception? lastFault = null;
        while (!stop.IsCancellationRequested && ledger.Silence < patience)
        {
            Task pause = Task.Delay(Interval, stop);
            try
            {
                IWorkerGrain anyWorker = cluster.GetGrain<IWorkerGrain>(PinnedPlacement.AnySilo);
                SiloAddress[] silos = await anyWorker.Silos().WaitAsync(stop).ConfigureAwait(false);
                silosSeen?.Invoke(silos);
                await Task.WhenAny(Task.WhenAll(silos.Select(CoresOf)), Task.Delay(Interval, stop)).ConfigureAwait(false);
                Array.ForEach(silos, silo => StartLanes(silo, stop));
            }
            catch (Exception fault)
            {
                lastFault = fault;
            }

            await pause.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        ledger.Abandon(stop.IsCancellationRequested
            ? new OperationCanceledException(stop)
            : new IOException($"no worker of the cluster has answered for {patience.TotalSeconds:0} s", lastFault));
        await Task.WhenAll(_lanes.Values).ConfigureAwait(false);
    }

    private IWorkerGrain WorkerOn(SiloAddress silo) => cluster.GetGrain<IWorkerGrain>(silo.ToParsableString());

    private Task<int> CoresOf(SiloAddress silo) =>
        _cores.GetValueOrDefault(silo) is { IsFaulted: false, IsCanceled: false } asked ? asked : _cores[silo] = WorkerOn(silo).Cores();

    private void StartLanes(SiloAddress silo, CancellationToken stop)
    {
        for (int core = 0; _cores[silo].IsCompletedSuccessfully && core < _cores[silo].Result; core++)
        {
            if (_lanes.GetValueOrDefault((silo, core)) is not { IsCompleted: false })
            {
                _lanes[(silo, core)] = new Lane(WorkerOn(silo), silo.Endpoint.ToString(), ledger, _sender, stop).RunAsync();
            }
        }
    }
}
