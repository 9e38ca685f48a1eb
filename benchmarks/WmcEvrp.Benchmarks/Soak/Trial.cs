namespace WmcEvrp.Benchmarks.Soak;

/// <summary>Makes a case's solves, and says what is wrong with them.</summary>
internal static class Trial
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    public static async Task<Outcome> RunAsync(SoakCase task)
    {
        try
        {
            Outcome first = await SolveAsync(task);
            if (first is not { Fault: null, Result.Plan: { IsFeasible: true } plan } || task.Sequel == Sequel.None)
            {
                return first;
            }

            bool resumes = task.Sequel == Sequel.Resume;
            Outcome second = await SolveAsync(resumes ? task with { Options = task.Options with { Start = plan } } : task);
            string? fault = second.Fault ?? (resumes || AreSame(plan, second.Result!.Plan) ? null : "it gives another plan");
            return first with { Fault = fault is null ? null : $"in the second solve, {fault}" };
        }
        catch (TimeoutException)
        {
            return new(null, $"it has not ended after {Patience.TotalSeconds} s");
        }
        catch (Exception error)
        {
            return new(null, $"it threw {error}");
        }
    }

    private static async Task<Outcome> SolveAsync(SoakCase task)
    {
        using var cancellation = new CancellationTokenSource(task.CancelAfter ?? Timeout.InfiniteTimeSpan);
        var listener = new Listener(task.CancelAtBest, cancellation);
        SolveOptions options = task.Options with { Progress = listener };
        (LnsSolver solver, CancellationToken token) = (task.Preset.Solver, cancellation.Token);

        // A blocking solve gets a thread of its own, which leaves the pool free to fire the timers.
        Task<SolveResult> solve = task.IsAsync
            ? solver.SolveAsync(task.Instance, options, token)
            : Task.Factory.StartNew(() => solver.Solve(task.Instance, options, token), TaskCreationOptions.LongRunning);
        SolveResult result = await solve.WaitAsync(Patience);
        return new(result, Judge.FaultOf(task, result, listener.BestCost, token.IsCancellationRequested));
    }

    private static bool AreSame(Plan one, Plan other) =>
        one.Cost == other.Cost
        && one.Routes.Count == other.Routes.Count
        && one.Routes.Zip(other.Routes, AreSame).All(same => same)
        && one.Chargers.Select(tour => tour.Type).SequenceEqual(other.Chargers.Select(tour => tour.Type))
        && one.Chargers.SelectMany(tour => tour.Escorts).SequenceEqual(other.Chargers.SelectMany(tour => tour.Escorts))
        && one.Chargers.SelectMany(tour => tour.Refills).SequenceEqual(other.Chargers.SelectMany(tour => tour.Refills));

    private static bool AreSame(VehicleRoute one, VehicleRoute other) =>
        one.Type == other.Type && one.Departure == other.Departure && one.Stops.SequenceEqual(other.Stops)
        && one.Charges.SequenceEqual(other.Charges);

    private sealed class Listener(int? cancelAtBest, CancellationTokenSource cancellation) : IProgress<SolveProgress>
    {
        private int _bests;

        public double? BestCost { get; private set; }

        public void Report(SolveProgress value)
        {
            BestCost = value.Cost;
            if (++_bests == cancelAtBest)
            {
                cancellation.Cancel();
            }
        }
    }
}

/// <summary>How a case went. It has no result where a solve threw or hung.</summary>
internal sealed record Outcome(SolveResult? Result, string? Fault);
