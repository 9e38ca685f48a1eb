using System.Collections.Concurrent;
using PuppeteerSharp;

namespace WmcEvrp.Reports.Tests;

/// <summary>A fixture that opens reports in headless Chromium, and fails any test whose page logs an error or makes a request.</summary>
public abstract class Chromium
{
    private readonly ConcurrentQueue<string> _faults = new();
    private ScratchFolder? _folder;
    private IBrowser? _browser;

    protected IPage Page { get; private set; } = null!;

    [OneTimeSetUp]
    public async Task Launch()
    {
        string? program = Environment.GetEnvironmentVariable("CHROMIUM") ?? Environment.GetEnvironmentVariable("PATH")?
            .Split(Path.PathSeparator).Select(folder => Path.Combine(folder, "chromium")).FirstOrDefault(File.Exists);
        if (program is null)
        {
            Assert.Ignore("Needs Chromium: put 'chromium' on the PATH, or name its program in the CHROMIUM variable.");
        }

        _folder = new ScratchFolder();

        // Chromium's sandbox does not start for root, which a build container usually is.
        _browser = await Puppeteer.LaunchAsync(
            new() { ExecutablePath = program, Args = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [], Timeout = 120_000 });
    }

    [OneTimeTearDown]
    public void Close()
    {
        _browser?.CloseAsync().GetAwaiter().GetResult();
        _browser?.Dispose();
        _folder?.Dispose();
    }

    [SetUp]
    public async Task NewPage()
    {
        _faults.Clear();
        Page = await _browser!.NewPageAsync();
        Page.Console += (_, console) => _faults.Enqueue($"console: {console.Message.Text}");
        Page.PageError += (_, error) => _faults.Enqueue($"script: {error.Message}");
        Page.Request += (_, sent) =>
        {
            if (!sent.Request.IsNavigationRequest && sent.Request.Url != "data:,")
            {
                _faults.Enqueue($"request: {sent.Request.Url}");
            }
        };
    }

    [TearDown]
    public async Task ClosePage()
    {
        await Page.DisposeAsync();
        Assert.That(_faults, Is.Empty);
    }

    protected async Task Open(Instance instance, Plan plan, ReportOptions? options = null, int width = 1280)
    {
        string path = _folder!.PathOf($"{Guid.NewGuid()}.html");
        HtmlReport.Write(path, plan, instance, options ?? new());
        await Page.SetViewportAsync(new() { Width = width, Height = 1000 });
        await Page.GoToAsync(new Uri(path).AbsoluteUri);
    }

    protected Task<string[]> Texts(string selector) =>
        Page.EvaluateFunctionAsync<string[]>("selector => [...document.querySelectorAll(selector)].map(e => e.textContent)", selector);

    protected async Task<string> Text(string selector) => (await Texts(selector)).Single();

    /// <summary>Moves the slider to so many thousandths of the day.</summary>
    protected Task Slide(int thousandths) => Page.EvaluateFunctionAsync(
        "value => { const slider = document.getElementById('time'); slider.value = value; slider.dispatchEvent(new Event('input')); }",
        thousandths);
}
