using System.Net;
using WebService;

WebApplicationBuilder builder = WebApplication.CreateBuilder(args);
builder.WebHost.ConfigureKestrel(server => server.Listen(IPAddress.Loopback, builder.Configuration.GetValue("port", 5080)));
builder.Services.AddWmcEvrp(builder.Configuration.GetSection("WmcEvrp"));
builder.Services.Configure<RouteHandlerOptions>(handlers => handlers.ThrowOnBadRequest = true);
builder.Services.AddProblemDetails().AddExceptionHandler<BadInputHandler>();

WebApplication app = builder.Build();
app.UseExceptionHandler();
app.MapPost("/solve", SolveEndpoint.HandleAsync);
app.Run();
