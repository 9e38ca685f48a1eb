using WmcEvrp.Benchmarks.Rig;

namespace WmcEvrp.Benchmarks.Rates;

/// <summary>One CVRP instance, stated in each way that the search treats differently. All have the same good plans.</summary>
internal static class InstanceForms
{
    private const double KmPerDegree = 111.195;

    /// <summary>Where the depot lies on the globe: far enough from the equator that a degree of longitude is visibly shorter.</summary>
    private const double DepotLatitude = 45;

    /// <summary>The farthest site's distance from the depot: a day's deliveries, over which the globe is flat to within 1%.</summary>
    private const double RadiusKm = 30;

    /// <summary>A separate duration is its distance times a factor from 1 to this, drawn for each direction.</summary>
    private const double SlowestRoad = 1.5;

    /// <summary>The forms as problems named after them, the plane first.</summary>
    public static IReadOnlyList<Problem> Of(Problem problem)
    {
        Instance plane = problem.Instance;
        int size = plane.Sites.Count;
        if (!problem.IsPlainCvrp || plane.Sites[0].X is null || plane.Travel is not { Distances: null, Durations: null })
        {
            throw new InputException(problem.FilePath, "it must be a CVRP with distances from x and y, and no windows or batteries");
        }

        var random = new Random(1);
        var distances = new TravelMatrix(size, plane.Distance);
        var durations = new TravelMatrix(size, (from, to) => distances[from, to] * double.Lerp(1, SlowestRoad, random.NextDouble()));
        Instance matrix = plane with { Travel = new Travel { Distances = distances } };
        Instance timed = plane with { Travel = new Travel { Distances = distances, Durations = durations } };
        return
        [
            Form("plane", plane),
            Form("matrix", matrix),
            Form("latitudes", OnGlobe(plane)),
            Form("plane, windows", WithLooseWindows(plane)),
            Form("matrix, windows", WithLooseWindows(matrix)),
            Form("matrix, durations, windows", WithLooseWindows(timed)),
        ];
    }

    private static Problem Form(string name, Instance instance) => new($"{name}.json", instance, BestKnown: null);

    /// <summary>The detour factor turns kilometres back into the plane's units, so that the rounding has the same effect.</summary>
    private static Instance OnGlobe(Instance plane)
    {
        Site depot = plane.Sites[0];
        double radius = plane.Sites.Max(site => double.Hypot(site.X!.Value - depot.X!.Value, site.Y!.Value - depot.Y!.Value));
        double kmPerUnit = radius > 0 ? RadiusKm / radius : 1;
        double latitudePerUnit = kmPerUnit / KmPerDegree;
        double longitudePerUnit = latitudePerUnit / Math.Cos(double.DegreesToRadians(DepotLatitude));
        IEnumerable<Site> sites = plane.Sites.Select(site => site with
        {
            X = null,
            Y = null,
            Latitude = DepotLatitude + ((site.Y - depot.Y) * latitudePerUnit),
            Longitude = (site.X - depot.X) * longitudePerUnit,
        });
        return plane with { Sites = [.. sites], Travel = plane.Travel with { Detour = plane.Travel.Detour / kmPerUnit } };
    }

    /// <summary>Every site closes, but only after a route could have waited for, served and left each site by its slowest road.</summary>
    private static Instance WithLooseWindows(Instance instance)
    {
        IEnumerable<int> sites = Enumerable.Range(0, instance.Sites.Count);
        double closing = instance.Sites.Max(site => site.Earliest)
            + instance.Sites.Sum(site => site.Service)
            + sites.Sum(from => sites.Max(to => instance.Duration(from, to)));
        return instance with { Sites = [.. instance.Sites.Select(site => site with { Latest = closing })] };
    }
}
