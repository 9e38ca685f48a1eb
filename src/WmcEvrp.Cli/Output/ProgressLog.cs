using System.Diagnostics;
using static WmcEvrp.Cli.Output.Printable;

namespace WmcEvrp.Cli.Output;

/// <summary>
/// Keeps the search's new bests, and tells of them on standard error: on one live line in a terminal, and else on at most one line a
/// second. It ends with the best plan and why the search stopped.
/// </summary>
internal sealed class ProgressLog(TextWriter log, bool quiet) : IProgress<SolveProgress>
{
    private readonly List<SolveProgress> _bests = [];
    private readonly bool _isLive = !quiet && LiveLine.IsPossible;
    private TimeSpan _quietUntil;
    private int _told;

    /// <summary>Every new best, to be read once the search has ended.</summary>
    public IReadOnlyList<SolveProgress> Bests => _bests;

    /// <summary>How long the search took, once it has ended.</summary>
    public TimeSpan Elapsed { get; private set; }

    /// <summary>Shows the live line, where there is one, until the result is disposed of.</summary>
    public LiveLine? Watch()
    {
        long began = Stopwatch.GetTimestamp();
        return !_isLive ? null : new LiveLine(log, () =>
        {
            lock (_bests)
            {
                return Line(Stopwatch.GetElapsedTime(began), _bests.Count == 0 ? "no plan yet" : Describe(_bests[^1]));
            }
        });
    }

    public void Report(SolveProgress value)
    {
        lock (_bests)
        {
            _bests.Add(value);
        }

        if (!quiet && !_isLive && value.Elapsed >= _quietUntil)
        {
            _quietUntil = value.Elapsed + TimeSpan.FromSeconds(1);
            TellBest();
        }
    }

    public void Finish(SolveResult result)
    {
        Elapsed = result.Elapsed;
        if (quiet)
        {
            return;
        }

        TellBest();
        string why = result.StopReason switch
        {
            StopReason.Settled => "there was nothing to search",
            StopReason.TimeLimit => "the time was up",
            StopReason.Iterations => "the iterations were used up",
            StopReason.Stalled => "the search stalled",
            StopReason.TargetCost => "the target cost was reached",
            StopReason.Canceled => "it was interrupted",
            StopReason.Failed => "a part of the search failed",
            _ => $"{result.StopReason}",
        };
        log.WriteLine(Line(result.Elapsed, $"stopped after {Count(result.Iterations, "iteration")}: {why}"));
    }

    /// <summary>Each operator's calls, time and new bests.</summary>
    public void ListOperators(SolveResult result)
    {
        var table = new TextTable();
        table.Add("calls", "seconds", "new bests", "operator");
        foreach (OperatorStatistics work in result.Operators)
        {
            table.Add($"{work.Calls}", $"{work.Time.TotalSeconds:0.000}", $"{work.NewBests}", work.Name);
        }

        log.Write(table.ToString());
    }

    private static string Line(TimeSpan elapsed, string news) => $"{elapsed.TotalSeconds,7:0.00} s  {news}";

    private static string Describe(SolveProgress best) =>
        $"cost {Number(best.Cost)}, {Count(best.Vehicles, "vehicle")}, {Count(best.Chargers, "charger")}"
        + (best.Unserved > 0 ? $", {Count(best.Unserved, "required stop")} left out" : "");

    private void TellBest()
    {
        if (_told < _bests.Count)
        {
            _told = _bests.Count;
            log.WriteLine(Line(_bests[^1].Elapsed, Describe(_bests[^1])));
        }
    }
}
