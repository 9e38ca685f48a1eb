using WmcEvrp.Exact;
using static WmcEvrp.Cli.Output.Printable;

namespace WmcEvrp.Cli.Output;

/// <summary>Tells of a proof on standard error: the best cost and the bound at most once a second, then why it stopped.</summary>
internal sealed class ProofLog(TextWriter log) : IProgress<ExactProgress>
{
    private TimeSpan _quietUntil;

    public void Report(ExactProgress value)
    {
        if (value.Elapsed >= _quietUntil && double.IsFinite(value.LowerBound))
        {
            _quietUntil = value.Elapsed + TimeSpan.FromSeconds(1);
            string best = value.Cost is { } cost ? $"cost {Number(cost)}" : "no plan yet";
            log.WriteLine($"{value.Elapsed.TotalSeconds,7:0.00} s  {best}, lower bound {Number(value.LowerBound)}");
        }
    }

    public void Finish(ExactResult result)
    {
        string why = result.StopReason switch
        {
            ExactStopReason.Proved => "the proof is complete",
            ExactStopReason.TimeLimit => "the time was up",
            ExactStopReason.Canceled => "it was interrupted",
            ExactStopReason.OutOfReach => "a proof is out of this method's reach, however long it runs",
            _ => $"{result.StopReason}",
        };
        log.WriteLine($"{result.Elapsed.TotalSeconds,7:0.00} s  stopped: {why}");
    }
}
