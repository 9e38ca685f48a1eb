using static WmcEvrp.Cli.Output.Printable;

namespace WmcEvrp.Cli.Output;

/// <summary>Tells of the search on standard error: the first plan, then at most one new best a second, then why it stopped.</summary>
internal sealed class ProgressLog(TextWriter log) : IProgress<SolveProgress>
{
    private TimeSpan _quietUntil;

    public void Report(SolveProgress value)
    {
        if (value.Elapsed >= _quietUntil)
        {
            _quietUntil = value.Elapsed + TimeSpan.FromSeconds(1);
            string fleet = $"{Count(value.Vehicles, "vehicle")}, {Count(value.Chargers, "charger")}";
            log.WriteLine($"{value.Elapsed.TotalSeconds,7:0.00} s  cost {Number(value.Cost)}, {fleet}");
        }
    }

    public void Finish(SolveResult result)
    {
        string why = result.StopReason switch
        {
            StopReason.Settled => "there was nothing to search",
            StopReason.TimeLimit => "the time was up",
            StopReason.Iterations => "the iterations were used up",
            StopReason.Stalled => "the search stalled",
            StopReason.TargetCost => "the target cost was reached",
            StopReason.Cancelled => "it was interrupted",
            StopReason.Failed => "a part of the search failed",
            _ => $"{result.StopReason}",
        };
        log.WriteLine($"{result.Elapsed.TotalSeconds,7:0.00} s  stopped after {Count(result.Iterations, "iteration")}: {why}");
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
}
