using Microsoft.Extensions.Options;
using WmcEvrp;

namespace WebService;

/// <summary>Takes an instance file as the request's body, and answers with a plan file.</summary>
internal static partial class SolveEndpoint
{
    private const double MostSeconds = 300;

    public static async Task<Plan> HandleAsync(
        Instance instance, double? seconds, ILnsSolver solver, IOptions<SolveOptions> usual, ILogger<Plan> log, CancellationToken leaving)
    {
        if (seconds is not (null or (>= 0 and <= MostSeconds)))
        {
            throw new InputException("seconds", $"it must be from 0 to {MostSeconds}");
        }

        SolveOptions options = seconds is { } limit ? usual.Value with { TimeLimit = TimeSpan.FromSeconds(limit) } : usual.Value;
        LogStart(log, instance.Sites.Count);
        SolveResult result = await solver.SolveAsync(instance, options, leaving);
        LogEnd(log, result.StopReason, result.Plan.Cost);
        return result.Plan;
    }

    [LoggerMessage(LogLevel.Information, "Solving {Sites} sites")]
    private static partial void LogStart(ILogger log, int sites);

    [LoggerMessage(LogLevel.Information, "Solve ended: {Reason}, cost {Cost}")]
    private static partial void LogEnd(ILogger log, StopReason reason, double? cost);
}
