using BenchmarkDotNet.Attributes;
using WmcEvrp.Charging;
using WmcEvrp.Compact;
using WmcEvrp.Testing;

namespace WmcEvrp.Benchmarks.Kernel;

/// <summary>Finds the cheapest stations and amounts for one seeded route with windows, by enumeration and by labels.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class StationBenchmarks
{
    private const int Stations = 4;

    private Problem? _problem;
    private StationListing? _listing;
    private StationPlacement? _exact;
    private StationPlacement? _shortlisted;

    [Params(4, 8, 16)]
    public int Stops { get; set; }

    [GlobalSetup]
    public void DrawRoute()
    {
        Instance instance = Enumerable.Range(1, int.MaxValue - 1)
            .Select(seed => StationListing.Draw(seed, Stops, Stations, hasWindows: true, ratesDiffer: false, pricesDiffer: false))
            .First(drawn => double.IsFinite(new StationListing(drawn).Cheapest()));
        _problem = new Problem(instance);
        _listing = new StationListing(instance);
        _exact = new StationPlacement(_problem, new StationShortlist(_problem), isExact: true);
        _shortlisted = new StationPlacement(_problem, new StationShortlist(_problem), isExact: false);
        if (Math.Abs(Enumeration() - Labels()) > 1e-6)
        {
            throw new InvalidOperationException("Enumeration and labels do not find the same cost.");
        }
    }

    [Benchmark(Baseline = true)]
    public double Enumeration() => _listing!.Cheapest();

    [Benchmark]
    public double Labels() => CostBy(_exact!);

    /// <summary>As the search places stations on larger instances.</summary>
    [Benchmark]
    public double LabelsOnShortlists() => CostBy(_shortlisted!);

    private double CostBy(StationPlacement placement)
    {
        placement.Place(_problem!.Vehicles[0], _problem.Stops, EscortOffer.None);
        return _problem.Roads.LengthOf(_problem.Stops) + placement.Cost;
    }
}
