namespace WmcEvrp.Formats.Sites;

/// <summary>Finds the sites that lie far from the rest, and the slip of the pen that would explain each.</summary>
internal static class StraySites
{
    private const double EarthRadiusKm = 6371.0088;

    /// <summary>No site within an ordinary drive of the middle is a stray.</summary>
    private const double NearKm = 100;

    /// <summary>How many times farther from the middle a stray is than the site before it, when sorted by that distance.</summary>
    private const double Gap = 10;

    /// <summary>The globe has no room for so wide a gap beside a whole country, so past this distance a smaller one counts.</summary>
    private const double OverseasKm = 1500, OverseasGap = 4;

    /// <summary>A plane has no scale to go by, so it needs a wider gap and more sites.</summary>
    private const double PlaneGap = 20, FewestInPlane = 5;

    /// <summary>A slip explains a site that it brings this many times nearer, and in among the others.</summary>
    private const double SlipGain = 5;

    /// <summary>The share of the sites that make up the bulk, whose radius says what "among the others" means.</summary>
    private const double BulkShare = 0.75;

    /// <summary>How many of those radii the outermost of the other sites may reach.</summary>
    private const double BulkReach = 3;

    private static readonly (string Name, Func<Point, Point> Undo)[] _slips =
    [
        ("its latitude and longitude look swapped", point => new(point.East, point.North)),
        ("the sign of its longitude looks wrong", point => point with { East = -point.East }),
        ("the sign of its latitude looks wrong", point => point with { North = -point.North }),
        ("the signs of its latitude and longitude look wrong", point => new(-point.North, -point.East)),
    ];

    /// <summary>The strays in the order of the sites. Sites at latitude 0 and longitude 0 have a notice of their own.</summary>
    public static List<Stray> Find(IReadOnlyList<Site> sites)
    {
        bool isPlane = sites[0].X is not null;
        int[] placed = [.. Enumerable.Range(0, sites.Count)
            .Where(site => isPlane || sites[site] is { Latitude: not null } and not { Latitude: 0, Longitude: 0 })];
        if (placed.Length < (isPlane ? FewestInPlane : 2))
        {
            return [];
        }

        Point[] points = Array.ConvertAll(placed, site => Point.Of(sites[site]));
        Point middle = points.Length == 2 ? points[0] : Middle(points, isPlane);
        double[] distances = Array.ConvertAll(points, point => isPlane ? Straight(middle, point) : GreatCircle(middle, point));
        double[] sorted = [.. distances.Order()];
        double beyondGap = FirstBeyondGap(sorted, isPlane);
        double bulk = Math.Max(sorted[(int)((sorted.Length - 1) * BulkShare)], NearKm / 2);
        var strays = new List<Stray>();
        for (int at = 0; at < points.Length; at++)
        {
            bool isBeyondGap = distances[at] >= beyondGap;
            string? slip = !isPlane && (isBeyondGap || distances[at] > bulk * SlipGain) ? Slip(points[at], middle, bulk) : null;
            if (isBeyondGap || slip is not null)
            {
                strays.Add(new Stray(placed[at], distances[at], slip));
            }
        }

        return strays;
    }

    /// <summary>Strays are at most half of the sites, and at least two sites are not strays.</summary>
    private static double FirstBeyondGap(double[] sorted, bool isPlane)
    {
        for (int at = Math.Max(2, (sorted.Length + 1) / 2); at < sorted.Length; at++)
        {
            bool isBeyond = isPlane
                ? sorted[at - 1] > 0 && sorted[at] > sorted[at - 1] * PlaneGap
                : sorted[at] > NearKm && sorted[at] > sorted[at - 1] * (sorted[at] > OverseasKm ? OverseasGap : Gap);
            if (isBeyond)
            {
                return sorted[at];
            }
        }

        return double.PositiveInfinity;
    }

    private static string? Slip(Point point, Point middle, double bulk)
    {
        double nearEnough = Math.Min(GreatCircle(middle, point) / SlipGain, BulkReach * bulk);
        (string name, double distance) = _slips.Select(slip => (slip.Name, Distance: GreatCircle(middle, slip.Undo(point))))
            .MinBy(slip => slip.Distance);
        return distance < nearEnough ? name : null;
    }

    /// <summary>The site nearest to the median of each coordinate. Longitudes count up to 360 around the Pacific.</summary>
    private static Point Middle(Point[] points, bool isPlane)
    {
        bool isPacific = !isPlane && points.Count(point => Math.Abs(point.East) > 90) * 2 > points.Length;
        var median = new Point(Median(point => point.North), Median(point => isPacific && point.East < 0 ? point.East + 360 : point.East));
        return points.MinBy(point => isPlane ? Straight(median, point) : GreatCircle(median, point));

        double Median(Func<Point, double> coordinate) => points.Select(coordinate).Order().ElementAt(points.Length / 2);
    }

    private static double Straight(Point from, Point to) => double.Hypot(from.North - to.North, from.East - to.East);

    private static double GreatCircle(Point from, Point to)
    {
        (double fromSin, double fromCos) = Math.SinCos(double.DegreesToRadians(from.North));
        (double toSin, double toCos) = Math.SinCos(double.DegreesToRadians(to.North));
        double cosine = (fromSin * toSin) + (fromCos * toCos * Math.Cos(double.DegreesToRadians(to.East - from.East)));
        return EarthRadiusKm * Math.Acos(Math.Clamp(cosine, -1, 1));
    }

    /// <summary>A site's index, its distance from the middle of the list, and the likely slip, if there is one.</summary>
    public sealed record Stray(int Site, double Distance, string? Slip);

    private readonly record struct Point(double North, double East)
    {
        public static Point Of(Site site) => new(site.Y ?? site.Latitude!.Value, site.X ?? site.Longitude!.Value);
    }
}
