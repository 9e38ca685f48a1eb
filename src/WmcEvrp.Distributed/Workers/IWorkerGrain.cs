using Orleans.Concurrency;
using WmcEvrp.Distributed.Messages;

namespace WmcEvrp.Distributed.Workers;

/// <summary>One silo's cores. Its key is the silo's address. Every call is short, however long a solve takes.</summary>
[Alias("wmcevrp.worker")]
internal interface IWorkerGrain : IGrainWithStringKey
{
    /// <summary>Well above <see cref="SolveHost.LongestWait"/>, and short enough to notice a lost worker soon.</summary>
    private const string Timeout = "00:00:08";

    /// <summary>The cluster's active silos.</summary>
    [Alias("silos"), ResponseTimeout(Timeout)]
    Task<SiloAddress[]> Silos();

    [Alias("cores"), ResponseTimeout(Timeout)]
    Task<int> Cores();

    /// <summary>Waits a moment for a free core, and leases it to the ticket.</summary>
    [Alias("reserve"), ResponseTimeout(Timeout)]
    Task<bool> Reserve(Guid ticket);

    /// <summary>Takes the next piece of a large instance. The job that <see cref="Start"/> then gets holds only the last piece.</summary>
    [Alias("append")]
    Task Append(Guid ticket, Immutable<byte[]> piece);

    [Alias("start")]
    Task Start(Guid ticket, JobMessage job);

    /// <summary>Renews the lease, and waits a moment for the result. It gives <see langword="null"/> while the solve goes on.</summary>
    [Alias("poll"), ResponseTimeout(Timeout)]
    Task<ResultMessage?> Poll(Guid ticket);

    /// <summary>Ends the lease, and its solve if that still runs.</summary>
    [Alias("release"), ResponseTimeout(Timeout)]
    Task Release(Guid ticket);
}
