using System.Diagnostics;
using WmcEvrp.Benchmarks.Experiments.Output;
using WmcEvrp.Benchmarks.Kernel;
using WmcEvrp.Benchmarks.Rig.Reports;

namespace WmcEvrp.Benchmarks.Experiments.Studies;

/// <summary>The time to list a route's minimal masks, by the route's length. Each seed draws another route.</summary>
internal static class KernelAgainstNaive
{
    private const double Seconds = 30;
    private const int BatteryPercent = 60;

    private static readonly (string Name, Func<BdpKernelBenchmarks, int> List)[] _methods =
        [("naive", route => route.Naive()), ("article's BDP", route => route.Article()), ("tuned BDP", route => route.Tuned())];

    public static Findings Conduct(Setting setting)
    {
        Scale scale = setting.Scale;
        int[] lengths = scale.Each(6, 8, 10, 12, 14, 16, 18, 20);
        TimeSpan each = scale.TimeFor(Seconds, lengths.Length * scale.Seeds.Count * _methods.Length) ?? TimeSpan.FromSeconds(1);
        if (!scale.IsTrial)
        {
            BdpKernelBenchmarks[] routes = [Route(lengths[0], seed: 0), Route(legs: 14, seed: 0)];
            SettledJit.Run(() => Times(routes, TimeSpan.FromMilliseconds(1)));
        }

        Spread?[][] times = [.. lengths.Select(legs => Times([.. scale.Seeds.Select(seed => Route(legs, seed))], each))];
        string table = Markdown.Table(
        [
            ["Legs", .. _methods.Select(method => method.Name), .. _methods.Skip(1).Select(method => $"naive / {method.Name}")],
            .. lengths.Zip(times, Row),
        ]);
        Series[] series = [.. _methods.Select((method, column) => new Series(method.Name, times.Select(row => row[column])))];
        return new Findings(
            $"Medians over {scale.Seeds.Count} routes, with a battery of {BatteryPercent}% of a route's energy.\n\n{table}",
            [new Chart("kernel", "Legs", "Time (µs)", [.. lengths.Select(legs => $"{legs}")], series) { IsLogarithmic = true }],
            []);
    }

    /// <summary>Drawing a route also checks that the three methods agree on it.</summary>
    private static BdpKernelBenchmarks Route(int legs, int seed)
    {
        var route = new BdpKernelBenchmarks { Legs = legs, BatteryPercent = BatteryPercent, Seed = seed };
        route.DrawRoute();
        return route;
    }

    private static Spread?[] Times(BdpKernelBenchmarks[] routes, TimeSpan each) =>
        [.. _methods.Select(method => Spread.OfTimes(routes.Select(route => Measure(method.List, route, each))))];

    /// <summary>Microseconds a call. The batches double, so that reading the clock costs next to nothing.</summary>
    private static double Measure(Func<BdpKernelBenchmarks, int> list, BdpKernelBenchmarks route, TimeSpan time)
    {
        Stopwatch clock = Stopwatch.StartNew();
        long calls = 0;
        do
        {
            for (long end = (2 * calls) + 1; calls < end; calls++)
            {
                list(route);
            }
        }
        while (clock.Elapsed < time * 0.7);

        return clock.Elapsed.TotalMicroseconds / calls;
    }

    private static IEnumerable<string> Row(int legs, Spread?[] times) =>
    [
        $"{legs}",
        .. times.Select(time => Figures.Time(time?.Middle / 1e6)),
        .. times.Skip(1).Select(time => Figures.Digits(times[0]!.Value.Middle / time!.Value.Middle)),
    ];
}
