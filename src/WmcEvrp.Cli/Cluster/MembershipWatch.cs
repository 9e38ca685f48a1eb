using Microsoft.Extensions.DependencyInjection;
using Orleans.Clustering.Redis;

namespace WmcEvrp.Cli.Cluster;

/// <summary>
/// Notices that a silo is out of its cluster. Orleans goes on in silence when the list of members is lost, as after Redis restarts, and
/// would abort the process when its peers write the silo off.
/// </summary>
/// <param name="keeper">What messages call the server that keeps the list of members.</param>
/// <param name="warn">Told when that server stops answering, and when it is back.</param>
internal sealed class MembershipWatch(string keeper, Action<string> warn) : IFatalErrorHandler
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(2), AnswerLimit = TimeSpan.FromSeconds(10);

    private volatile string? _fatalError;
    private bool _isSilent;
    private int _listVersion;

    private string LostEntry => $"{keeper} has lost this worker's entry, as after a restart";

    public bool IsUnexpected(Exception exception) => exception is not ThreadAbortException;

    public void OnFatalException(object? sender = null, string? context = null, Exception? exception = null) =>
        _fatalError ??= $"Orleans has stopped this worker ({exception?.Message ?? context})";

    /// <summary>Waits until the silo is out and gives the reason, or <see langword="null"/> once it is cancelled.</summary>
    public async Task<string?> WaitForLossAsync(IServiceProvider silo, CancellationToken stop)
    {
        IMembershipTable list = silo.GetRequiredService<IMembershipTable>();
        SiloAddress self = silo.GetRequiredService<ILocalSiloDetails>().SiloAddress;
        while (!stop.IsCancellationRequested)
        {
            if ((await LookUpAsync(list, self, stop) ?? _fatalError) is { } loss)
            {
                return loss;
            }

            await Task.Delay(Interval, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        return null;
    }

    /// <summary>Why the list no longer has the silo as a member, or <see langword="null"/> where it has, or cannot be read.</summary>
    private async Task<string?> LookUpAsync(IMembershipTable list, SiloAddress self, CancellationToken stop)
    {
        MembershipTableData found;
        try
        {
            found = await list.ReadRowAsync(self, stop).WaitAsync(AnswerLimit, stop);
        }
        catch (RedisClusteringException)
        {
            // Redis answers, and has no list.
            return LostEntry;
        }
        catch (Exception)
        {
            if (!_isSilent && !stop.IsCancellationRequested)
            {
                warn($"{keeper} does not answer; running jobs go on, but no new sweep finds this worker until it is back");
            }

            _isSilent = true;
            return null;
        }

        // A server that restarts from an old copy of its data has an older version of the list.
        if (found.Members.Count == 0 || found.Version.Version < _listVersion)
        {
            return LostEntry;
        }

        if (found.Members[0].Item1.Status == SiloStatus.Dead)
        {
            return "the other workers could not reach this one, and have written it off";
        }

        if (_isSilent)
        {
            warn($"{keeper} answers again, and still lists this worker");
        }

        _isSilent = false;
        _listVersion = found.Version.Version;
        return null;
    }
}
