using Microsoft.AspNetCore.Diagnostics;
using WmcEvrp;

namespace WebService;

/// <summary>Tells the client where its input is wrong. The framework alone answers a body that it cannot read with a bare 400.</summary>
internal sealed class BadInputHandler : IExceptionHandler
{
    public async ValueTask<bool> TryHandleAsync(HttpContext httpContext, Exception exception, CancellationToken cancellationToken)
    {
        IResult? problem = exception switch
        {
            InputException => Results.Problem(exception.Message, statusCode: StatusCodes.Status400BadRequest),
            BadHttpRequestException bad => Results.Problem((bad.InnerException ?? bad).Message, statusCode: bad.StatusCode),
            _ => null,
        };
        await (problem?.ExecuteAsync(httpContext) ?? Task.CompletedTask);
        return problem is not null;
    }
}
