using System.Net;
using WebService;

WebApplicationBuilder builder = WebApplication.CreateBuilder(args);
builder.WebHost.ConfigureKestrel(server => server.Listen(IPAddress.Loopback, builder.Configuration.GetValue("port", 5080)));
builder.Services.AddWmcEvrp();

WebApplication app = builder.Build();
app.MapPost("/solve", SolveEndpoint.HandleAsync);
app.Run();
