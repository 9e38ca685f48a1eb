using System.Runtime.InteropServices;
using Google.OrTools.LinearSolver;

namespace WmcEvrp.Exact.Proofs;

/// <summary>The one place that loads OR-Tools' native libraries.</summary>
internal static class NativeSolvers
{
    public static Solver Create(string name)
    {
        try
        {
            return Solver.CreateSolver(name) ?? throw Unavailable(null);
        }
        catch (Exception exception) when (exception is TypeInitializationException or DllNotFoundException)
        {
            throw Unavailable(exception);
        }

        PlatformNotSupportedException Unavailable(Exception? cause) =>
            new($"OR-Tools' {name} solver could not be loaded on {RuntimeInformation.RuntimeIdentifier}.", cause);
    }

    /// <summary>
    /// Runs a solve that cancellation interrupts. A solver forgets an interruption that comes too early, so it is repeated.
    /// </summary>
    public static Solver.ResultStatus Interruptibly(Solver solver, Func<Solver.ResultStatus> solve, CancellationToken cancellationToken)
    {
        var gate = new object();
        bool isRunning = true;
        using var timer = new Timer(_ =>
        {
            lock (gate)
            {
                _ = isRunning && solver.InterruptSolve();
            }
        });
        using CancellationTokenRegistration registration = cancellationToken.Register(() => timer.Change(dueTime: 0, period: 50));
        try
        {
            return solve();
        }
        finally
        {
            lock (gate)
            {
                isRunning = false;
            }
        }
    }
}
