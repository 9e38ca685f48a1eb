namespace WmcEvrp.Search;

/// <summary>The threads of one solve. They work side by side, and their results come back in a fixed order.</summary>
internal sealed class WorkerPool(Worker[] workers, Budget budget)
{
    public Worker[] Workers => workers;

    /// <summary>The iterations of the thread that has done most.</summary>
    public long Done => workers.Max(worker => worker.Iterations);

    public long DoneInAll => workers.Sum(worker => worker.Iterations);

    /// <summary>Whether the solve is over. It ends the solve once no thread can go on.</summary>
    public bool HasEnded()
    {
        if (!budget.Poll() && !Array.Exists(workers, worker => worker.CanGoOn))
        {
            budget.End(Array.Exists(workers, worker => worker.Iterations >= budget.Iterations)
                ? StopReason.Iterations
                : StopReason.Stalled);
        }

        return budget.HasEnded;
    }

    public TaskResult[] Run(SearchTask[] tasks) => Run(tasks.Length, (worker, index) => worker.Run(tasks[index]));

    /// <summary>Does numbered jobs, one on each thread. With fewer jobs, the threads take turns at using up their iterations.</summary>
    public T[] Run<T>(int jobs, Func<Worker, int, T> work)
    {
        Worker[] chosen = jobs == workers.Length ? workers : [.. workers.OrderBy(worker => (!worker.CanGoOn, worker.Iterations))];
        Task<T>[] others = [.. Enumerable.Range(1, jobs - 1).Select(job => Task.Factory.StartNew(
            () => work(chosen[job], job), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default))];
        T first = work(chosen[0], 0);
        return [first, .. others.Select(task => task.GetAwaiter().GetResult())];
    }
}
