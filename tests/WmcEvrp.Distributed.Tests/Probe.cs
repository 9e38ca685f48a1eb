using WmcEvrp.Search;

namespace WmcEvrp.Distributed.Tests;

/// <summary>A service of the silo's, which counts the solves that run a <see cref="ProbeMove"/>.</summary>
internal sealed class Probe
{
    private readonly Lock _lock = new();
    private int _running;

    public int Started { get; private set; }

    public int MostAtOnce { get; private set; }

    public bool RanOnThePool { get; private set; }

    public bool Throws { get; set; }

    public int Running => Volatile.Read(ref _running);

    public static async Task Until(Func<bool> condition)
    {
        using var limit = new CancellationTokenSource(TimeSpan.FromSeconds(25));
        while (!condition())
        {
            await Task.Delay(20, limit.Token);
        }
    }

    public void Enter()
    {
        lock (_lock)
        {
            Started++;
            MostAtOnce = Math.Max(MostAtOnce, Interlocked.Increment(ref _running));
            RanOnThePool |= Thread.CurrentThread.IsThreadPoolThread;
        }
    }

    public void Leave() => Interlocked.Decrement(ref _running);
}

/// <summary>A move that only sleeps, so that a long solve costs the tests no processor time.</summary>
internal sealed class ProbeMove(Probe probe) : IRouteOperator, IDisposable
{
    private bool _isRunning;

    public string Name => "probe";

    public OperatorKind Kind => OperatorKind.Move;

    public void Apply(RouteEditor editor)
    {
        if (!_isRunning)
        {
            _isRunning = true;
            probe.Enter();
        }

        Thread.Sleep(probe.Throws ? throw new InvalidOperationException("it is broken") : 2);
    }

    public void Dispose()
    {
        if (_isRunning)
        {
            probe.Leave();
        }
    }
}
