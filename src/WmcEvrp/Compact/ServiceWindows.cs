using System.Runtime.CompilerServices;

namespace WmcEvrp.Compact;

/// <summary>When service may start at each site, on the search's clock. A depot is always open: its hours belong to the shifts.</summary>
internal sealed class ServiceWindows
{
    private readonly Clock _clock;

    // Each site's windows, where any site has several.
    private readonly TimeWindow[][]? _split;

    public ServiceWindows(Instance instance, Clock clock)
    {
        int size = instance.Sites.Count;
        _clock = clock;
        Opens = new double[size + 1];
        Closes = new double[size + 1];
        for (int node = 0; node <= size; node++)
        {
            Site? stop = node < size && (instance.IsStop(node) || instance.IsStation(node)) ? instance.Sites[node] : null;
            Opens[node] = stop is null ? 0 : clock.Of(stop.Windows is [var first, ..] ? first.Opens : stop.Earliest);
            Closes[node] = clock.Of(stop?.Windows is [.., var last] ? last.Closes : stop?.Latest);
            HasGaps |= stop?.Windows.Count > 1;
        }

        Deadlines = Array.ConvertAll(Closes, clock.Allowing);
        _split = HasGaps ? [.. Enumerable.Range(0, size + 1).Select(Split)] : null;

        TimeWindow[] Split(int node) => node < size && instance.Sites[node].Windows is { Count: > 1 } windows
            ? [.. windows.Select(window => new TimeWindow(clock.Of(window.Opens), clock.Of(window.Closes)))]
            : [new TimeWindow(Opens[node], Closes[node])];
    }

    /// <summary>When each site's first window opens.</summary>
    public double[] Opens { get; }

    /// <summary>When each site's last window closes.</summary>
    public double[] Closes { get; }

    /// <summary>The same, with the search's tolerance.</summary>
    public double[] Deadlines { get; }

    /// <summary>Whether any site has several windows.</summary>
    public bool HasGaps { get; }

    /// <summary>The number of a site's windows.</summary>
    public int CountOf(int site) => _split?[site].Length ?? 1;

    public TimeWindow Of(int site, int index) => _split?[site][index] ?? new TimeWindow(Opens[site], Closes[site]);

    /// <summary>The first window that an arrival has not missed, or else the last. It takes the checker's whole tolerance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TimeWindow At(int site, double arrival) => _split is null ? new(Opens[site], Closes[site]) : FirstOpen(_split[site], arrival);

    /// <summary>The last arrival after which service starts by the given time. It is never before the first window opens.</summary>
    public double LastArrival(int site, double latestStart)
    {
        int index = CountOf(site) - 1;
        while (index > 0 && Of(site, index).Opens > latestStart)
        {
            index--;
        }

        TimeWindow window = Of(site, index);
        return Lanes.Max(Lanes.Min(latestStart, _clock.Allowing(window.Closes)), window.Opens);
    }

    private TimeWindow FirstOpen(TimeWindow[] windows, double arrival)
    {
        int index = 0;
        while (index < windows.Length - 1 && arrival > windows[index].Closes + _clock.ToleranceAt(windows[index].Closes))
        {
            index++;
        }

        return windows[index];
    }
}
