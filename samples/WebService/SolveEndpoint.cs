using WmcEvrp;
using WmcEvrp.Json;

namespace WebService;

/// <summary>Takes an instance file as the request's body, and answers with a plan file.</summary>
internal static partial class SolveEndpoint
{
    private const double MostSeconds = 300;

    public static async Task<IResult> HandleAsync(HttpContext http, LnsSolver solver, ILogger<LnsSolver> log, double seconds = 1)
    {
        if (seconds is not (>= 0 and <= MostSeconds))
        {
            return Results.Problem($"seconds: it must be from 0 to {MostSeconds}", statusCode: StatusCodes.Status400BadRequest);
        }

        // The server allows no blocking reads or writes, so both files pass through memory.
        using MemoryStream request = new(), reply = new();
        await http.Request.Body.CopyToAsync(request, http.RequestAborted);
        request.Position = 0;
        try
        {
            Instance instance = InstanceFile.Read(request);
            var options = new SolveOptions { TimeLimit = TimeSpan.FromSeconds(seconds) };
            LogStart(log, instance.Sites.Count);
            SolveResult result = await solver.SolveAsync(instance, options, http.RequestAborted);
            LogEnd(log, result.StopReason, result.Plan.Cost);
            PlanFile.Write(reply, result.Plan, instance);
            return Results.Bytes(reply.ToArray(), "application/json");
        }
        catch (InputException fault)
        {
            return Results.Problem(fault.Message, statusCode: StatusCodes.Status400BadRequest);
        }
    }

    [LoggerMessage(LogLevel.Information, "Solving {Sites} sites")]
    private static partial void LogStart(ILogger log, int sites);

    [LoggerMessage(LogLevel.Information, "Solve ended: {Reason}, cost {Cost}")]
    private static partial void LogEnd(ILogger log, StopReason reason, double? cost);
}
