using System.Diagnostics;
using System.Net;
using System.Threading.Channels;
using WmcEvrp.Json;

namespace WmcEvrp.Samples.Tests;

/// <summary>Runs the web sample as its own process, on a free port of the loopback address.</summary>
public class WebServiceTests
{
    private readonly Channel<string> _log = Channel.CreateUnbounded<string>();
    private Process _service = null!;
    private Uri _address = null!;

    [OneTimeSetUp]
    public async Task Start()
    {
        string[] arguments = [Path.Combine(AppContext.BaseDirectory, "WebService.dll"), "--port", "0"];
        string dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        _service = Process.Start(new ProcessStartInfo(dotnet, arguments) { RedirectStandardOutput = true })!;
        _service.OutputDataReceived += (_, line) => _ = line.Data is null ? _log.Writer.TryComplete() : _log.Writer.TryWrite(line.Data);
        _service.BeginOutputReadLine();
        _address = new Uri(await Logged("Now listening on: "));
        Assert.That(_address.Host, Is.EqualTo("127.0.0.1"));
    }

    [OneTimeTearDown]
    public void Stop()
    {
        _service.Kill();
        _service.Dispose();
    }

    [Test]
    public async Task AnInstanceGetsAPlan()
    {
        using HttpResponseMessage reply = await Post("0.2", FileOf(Examples.TwoSites));

        Plan plan = PlanFile.Read(await reply.Content.ReadAsStreamAsync());
        Assert.That(PlanChecker.Check(Examples.TwoSites, plan).Violations, Is.Empty);
        Assert.That(await Logged("Solve ended: "), Is.EqualTo("TimeLimit, cost 270"));
    }

    [TestCase("1", """{ "format": "wmc-evrp/instance/1", "sites": [{ "x": 0, "y": 0, "demand": -1 }] }""", "sites[0].demand")]
    [TestCase("1", """{ "sites": [{ "x": 0, "y": 0, "demand": -1 }] }""", "sites[0].demand")]
    [TestCase("-1", """{ "sites": [] }""", "seconds: it must be from 0 to 300")]
    public async Task BadInputIsRefusedWithItsPlace(string seconds, string body, string place)
    {
        using HttpResponseMessage reply = await Post(seconds, body);

        Assert.That(reply.StatusCode, Is.EqualTo(HttpStatusCode.BadRequest));
        Assert.That(await reply.Content.ReadAsStringAsync(), Does.Contain(place));
    }

    [Test]
    public async Task TheSolveIsCancelledWhenTheClientLeaves()
    {
        using var leaving = new CancellationTokenSource();
        Task<HttpResponseMessage> call = Post("300", FileOf(Examples.TwoSites), leaving.Token);
        await Logged("Solving 3 ");

        await leaving.CancelAsync();

        await Assert.ThatAsync(() => call, Throws.InstanceOf<OperationCanceledException>());
        Assert.That(await Logged("Solve ended: "), Is.EqualTo("Canceled, cost 270"));
    }

    private static string FileOf(Instance instance)
    {
        using var file = new MemoryStream();
        InstanceFile.Write(file, instance);
        return System.Text.Encoding.UTF8.GetString(file.ToArray());
    }

    private async Task<HttpResponseMessage> Post(string seconds, string body, CancellationToken cancellationToken = default)
    {
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        using var content = new StringContent(body, System.Text.Encoding.UTF8, "application/json");
        return await client.PostAsync(new Uri(_address, $"solve?seconds={seconds}"), content, cancellationToken);
    }

    /// <summary>Waits for the next line of the log with these words, and returns what follows them.</summary>
    private async Task<string> Logged(string words)
    {
        using var giveUp = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        while (true)
        {
            if ((await _log.Reader.ReadAsync(giveUp.Token)).Split(words) is [_, string rest])
            {
                return rest;
            }
        }
    }
}
