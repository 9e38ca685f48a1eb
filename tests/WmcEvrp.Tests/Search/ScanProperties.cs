using System.Diagnostics;
using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using FsCheck;
using WmcEvrp.Charging;
using WmcEvrp.Compact;
using WmcEvrp.Search;

namespace WmcEvrp.Tests.Search;

/// <summary>The vector scan against its scalar form, which prices each leg in double precision.</summary>
public class ScanProperties
{
    private const string ExpectedLanes = "WMCEVRP_TEST_LANES";

    [Property(Replay = "1234,5679", MaxTest = 300)]
    public void TheScanFindsTheCheapestPlace(DoNotSize<int> seed)
    {
        Assert.That(Environment.GetEnvironmentVariable(ExpectedLanes) ?? Text(Lanes.Count), Is.EqualTo(Text(Lanes.Count)));
        var random = new Random(seed.Item);
        Instance instance = InstanceOf(random);
        SearchState state = StateOf(instance, random);
        var finder = new InsertionFinder(state);
        var scan = new InsertionScan(state, state.DistanceScan!);
        for (int step = 0; step < 20; step++)
        {
            new RouteEditor(state).Begin(double.PositiveInfinity, guesses: true);
            int site = random.Next(1, instance.Sites.Count);
            int own = state.Routes.RouteOf[site];
            state.Remove(own, state.Routes[own].Stops.IndexOf(site), 1);
            int[] routes = [.. Enumerable.Range(0, state.Routes.Count)];

            Assert.That(scan.TryFind(site, routes, float.MaxValue, 0, out ScannedPlace place), instance.Name);

            // On a late route the scan may overprice a place, so there it need only beat those on punctual routes.
            double cheapest = routes.Where(other => state.Routes[other].Count > 0 && IsPunctual(state, other))
                .Select(other => finder.BestOn(site, other).Cost).Append(double.PositiveInfinity).Min();
            double slack = 0.01 + (1e-3 * Math.Abs(cheapest));
            Assert.That(finder.At(site, place.Route, place.Leg).Cost, Is.AtMost(cheapest + slack), instance.Name);
            state.Insert(site, place.Route, place.Leg);
            state.Judge(random.Next(3) == 0 ? -1 : double.PositiveInfinity);
        }
    }

    [TestCase("DOTNET_EnableHWIntrinsic", "0", 4)]
    [TestCase("DOTNET_MaxVectorTBitWidth", "128", 4)]
    [TestCase("DOTNET_MaxVectorTBitWidth", "256", 8)]
#if NET9_0_OR_GREATER // Vector<T> has at most 256 bits in .NET 8.
    [TestCase("DOTNET_MaxVectorTBitWidth", "512", 16)]
#endif
    public void ItDoesSoAtEachVectorWidth(string setting, string value, int lanes)
    {
        if ((lanes == 8 && !Avx2.IsSupported) || (lanes == 16 && !System.Runtime.Intrinsics.Vector512.IsHardwareAccelerated))
        {
            Assert.Ignore($"This processor has no vectors of {value} bits.");
        }

        string[] arguments = ["test", typeof(ScanProperties).Assembly.Location, "--filter", $"Name~{nameof(TheScanFindsTheCheapestPlace)}"];

        // The child runs on this runtime, whose host may have no SDK. A bare name would start that host, and not the one on the path.
        string dotnet = OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet";
        string sdk = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, dotnet)).First(File.Exists);
        string host = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", dotnet));
        string hostSetting = $"RunConfiguration.DotNetHostPath={host}";
        var start = new ProcessStartInfo(sdk, arguments)
        {
            RedirectStandardOutput = true,
            ArgumentList = { "-e", $"{setting}={value}", "-e", $"{ExpectedLanes}={lanes}", "--", hostSetting },
            Environment = { ["DOTNET_CLI_UI_LANGUAGE"] = "en" },
        };
        using Process child = Process.Start(start)!;
        string output = child.StandardOutput.ReadToEnd();
        child.WaitForExit();

        Assert.That(output, Does.Match(@"Failed:\s+0, Passed:\s+3,"));
    }

    [Test]
    public void OverlookingPlacesGivesThemInOrderOfCost()
    {
        Instance instance = Cases.Plane([.. Enumerable.Range(1, (2 * Vector<float>.Count) + 2).Select(site => (site * site, 50.0))]);
        var state = new SearchState(new Problem(instance), new IncrementalChargingPlanner(), new SearchRandom(1));
        state.Load(Solution.Of([[.. Enumerable.Range(2, instance.Sites.Count - 2)]]), Fleet.Open(state.Problem), [1]);
        var scan = new InsertionScan(state, state.DistanceScan!);
        int legs = state.Routes[0].Count + 1;

        int[] chosen = [.. Enumerable.Range(0, legs + 1)
            .Select(overlooked => scan.TryFind(1, [0], 0, overlooked, out ScannedPlace place) ? place.Leg : -1)];

        int[] expected = [.. Enumerable.Range(0, legs).OrderBy(leg => new InsertionFinder(state).At(1, 0, leg).Cost)];
        Assert.That(chosen, Is.EqualTo(expected.Append(expected[^1])));
    }

    [TestCase("plane", typeof(PlaneScan))]
    [TestCase("city", typeof(GlobeScan))]
    [TestCase("world", typeof(MatrixScan))]
    [TestCase("one-way", typeof(MatrixScan))]
    [TestCase("beyond single precision", null)]
    public void EachKindOfRoadHasItsScan(string kind, Type? expected)
    {
        Instance plane = Cases.Plane((10, 0), (0, 80));
        Instance instance = kind switch
        {
            "city" => OnGlobe(plane, 0.001),
            "world" => OnGlobe(plane, 0.5),
            "one-way" => Cases.Roads(2, (from, to) => from > to + 1 ? double.PositiveInfinity : 5),
            "beyond single precision" => Cases.Plane((1e17, 0), (0, 1e17)),
            _ => plane,
        };

        Assert.That(DistanceScan.For(new RouteSet(new Problem(instance)))?.GetType(), Is.EqualTo(expected));
    }

    [Property(Replay = "1234,5679", MaxTest = 100)]
    public void ChordsGiveTheGreatCircle(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        Instance instance = OnGlobe(RandomInstances.Create(seed.Item, 5) with { Travel = new() }, 0.8 * Math.Pow(10, -random.Next(6)));
        var roads = new Roads(instance);

        for (int to = 0; to < instance.Sites.Count; to++)
        {
            Assert.That(roads.Distance(1, to), Is.EqualTo(instance.Distance(1, to)).Within(1e-9));
        }
    }

    private static string Text(int number) => number.ToString(CultureInfo.InvariantCulture);

    private static bool IsPunctual(SearchState state, int route) =>
        state.Rules.OfRoutes.OfType<TimeRule>().All(rule => rule.ViolationOf(state.Routes[route]) == 0);

    private static Instance OnGlobe(Instance plane, double degreesPerUnit) => plane with
    {
        Sites = [.. plane.Sites.Select(site =>
            site with { X = null, Y = null, Latitude = site.Y * degreesPerUnit, Longitude = site.X * degreesPerUnit })],
    };

    private static Instance InstanceOf(Random random)
    {
        Instance instance = RandomInstances.Create(random.Next(), random.Next(4) == 0 ? 150 : random.Next(2, 30));
        double stretch = random.Next(2) == 0 ? 1 : instance.Sites.Count / 2.0;
        instance = instance with
        {
            Sites = [.. instance.Sites.Select(site => site with { Latest = site.Latest * stretch })],
            Vehicle = instance.Vehicle with { Available = null },
        };
        return instance.Travel.Distances is null && random.Next(3) == 0
            ? OnGlobe(instance, 0.01) with { Travel = instance.Travel with { Rounding = Rounding.None } }
            : instance;
    }

    private static SearchState StateOf(Instance instance, Random random)
    {
        int sites = instance.Sites.Count - 1;
        int routes = 1 + random.Next(1 + (sites / random.Next(2, 20)));
        int[][] stops = [.. Enumerable.Range(1, sites).OrderBy(site => instance.Sites[site].Earliest)
            .GroupBy(_ => random.Next(routes)).Select(route => route.ToArray())];
        var state = new SearchState(new Problem(instance), new IncrementalChargingPlanner(), new SearchRandom(random.Next()));
        state.Load(Solution.Of(stops), Fleet.Open(state.Problem));
        return state;
    }
}
