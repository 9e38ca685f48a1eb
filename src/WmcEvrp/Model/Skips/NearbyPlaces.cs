namespace WmcEvrp;

/// <summary>The places of a plan's routes at which to try a stop: all of them, or those near it where that would take too long.</summary>
internal sealed class NearbyPlaces
{
    /// <summary>About how many trials all the stops left out may take together.</summary>
    private const int MostTrials = 500_000;

    /// <summary>Each stop gets this many trials, however many are left out.</summary>
    private const int FewestTrialsEach = 8;

    /// <summary>The bits of each coordinate in a position's rank along the curve.</summary>
    private const int CurveBits = 16;

    private readonly Instance _instance;
    private readonly (TrialRoute Route, int Position)[] _places;
    private readonly int _count;

    /// <summary>
    /// Each site's rank along a Z-order curve, on which near sites mostly lie close; or none, where a matrix has the distances.
    /// </summary>
    private readonly uint[]? _siteRanks;
    private readonly uint[] _placeRanks = [];

    public NearbyPlaces(Instance instance, IEnumerable<TrialRoute> routes, int stopsLeftOut)
    {
        _instance = instance;
        _places = [.. routes.SelectMany(route => Enumerable.Range(0, route.Places).Select(position => (route, position)))];
        _count = Math.Min(_places.Length, Math.Max(FewestTrialsEach, MostTrials / stopsLeftOut));
        if (!HasAll && instance.Travel.Distances is null)
        {
            _siteRanks = Rank(instance.Sites);
            _placeRanks = [.. _places.Select(place => _siteRanks[place.Route.SiteAt(place.Position)])];
            Array.Sort(_placeRanks, _places);
        }
    }

    /// <summary>Whether each stop is tried at every place.</summary>
    public bool HasAll => _count == _places.Length;

    public ReadOnlySpan<(TrialRoute Route, int Position)> For(int stop)
    {
        int nearest = HasAll ? 0 : _siteRanks is null ? NearestByRoad(stop) : Array.BinarySearch(_placeRanks, _siteRanks[stop]);
        return _places.AsSpan(Math.Clamp((nearest < 0 ? ~nearest : nearest) - (_count / 2), 0, _places.Length - _count), _count);
    }

    private static uint[] Rank(IReadOnlyList<Site> sites)
    {
        bool isPlane = sites[0].X is not null;
        uint[] east = ToGrid([.. sites.Select(site => (isPlane ? site.X : site.Longitude)!.Value)]);
        uint[] north = ToGrid([.. sites.Select(site => (isPlane ? site.Y : site.Latitude)!.Value)]);
        uint[] ranks = new uint[sites.Count];
        for (int site = 0; site < ranks.Length; site++)
        {
            for (int bit = CurveBits - 1; bit >= 0; bit--)
            {
                ranks[site] = (ranks[site] << 2) | (((east[site] >> bit) & 1) << 1) | ((north[site] >> bit) & 1);
            }
        }

        return ranks;
    }

    private static uint[] ToGrid(double[] coordinates)
    {
        double least = coordinates.Min();
        double range = Math.Max(coordinates.Max() - least, double.Epsilon);
        return [.. coordinates.Select(coordinate => (uint)((coordinate - least) / range * ((1 << CurveBits) - 1)))];
    }

    /// <summary>This reads one row of the matrix. The places on either side of the nearest are those of the same route.</summary>
    private int NearestByRoad(int stop)
    {
        TravelMatrix distances = _instance.Travel.Distances!;
        int nearest = 0;
        double least = double.PositiveInfinity;
        for (int place = 0; place < _places.Length; place++)
        {
            double distance = distances[stop, _places[place].Route.SiteAt(_places[place].Position)];
            if (distance < least)
            {
                least = distance;
                nearest = place;
            }
        }

        return nearest;
    }
}
