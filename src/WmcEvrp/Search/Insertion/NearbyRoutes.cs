using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>Lists the routes worth trying for removed sites, in time that does not grow with the instance. Some may be empty.</summary>
internal sealed class NearbyRoutes(RouteSet routes, RuleSet rules)
{
    private readonly int[] _routes = new int[ScanParameters.MostRoutes + 1];

    // At one more than a route's number, the listing that it was last part of.
    private readonly long[] _listedIn = new long[routes.Problem.RouteSlots + 1];
    private readonly int _nearest = rules.All.Select(rule => rule.NeighboursToTry).Append(ScanParameters.NeighboursToTry).Max();
    private readonly int[]? _partners = routes.Problem.Shipments.Any ? routes.Problem.Shipments.Partners : null;
    private long _listing;
    private int _count;
    private int _touched;

    /// <summary>Whether the list serves all the sites that are removed now.</summary>
    public bool IsCurrent { get; set; }

    /// <summary>The routes near a site. One list serves all the sites of a move, which lie together, unless they are very many.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Of(int site)
    {
        if (!IsCurrent || _touched != routes.Touched.Count)
        {
            Update(site);
        }

        return _routes.AsSpan(0, _count);
    }

    private void Update(int site)
    {
        if (!IsCurrent)
        {
            _listing++;
            _listedIn[RouteSet.NoRoute + 1] = _listing;
            _count = 0;
            _touched = 0;
            if (routes.Removed.Count > ScanParameters.MostSitesPerList || routes.Touched.Count > ScanParameters.MostSitesPerList)
            {
                AddRoutesOf(routes.Problem.Neighbours.Of(site));
                return;
            }

            AddAroundRemoved();
            IsCurrent = true;
        }

        for (; _touched < routes.Touched.Count; _touched++)
        {
            Add(routes.Touched.Members[_touched]);
        }
    }

    private void AddAroundRemoved()
    {
        if (routes.Used <= ScanParameters.FewRoutes)
        {
            for (int route = 0; route < routes.Count; route++)
            {
                Add(routes[route].IsUsed ? route : RouteSet.NoRoute);
            }

            return;
        }

        foreach (int route in routes.Touched.Members)
        {
            Add(route);
        }

        ReadOnlySpan<int> removed = routes.Removed.Members;
        int step = removed.Length >= ScanParameters.RunStep * routes.Touched.Count ? ScanParameters.RunStep : 1;
        for (int index = 0; index < removed.Length; index += step)
        {
            int[] neighbours = routes.Problem.Neighbours.Of(removed[index]);
            AddRoutesOf(neighbours.AsSpan(0, Math.Min(neighbours.Length, _nearest)));
            if (_partners?[removed[index]] is > 0 and int partner)
            {
                neighbours = routes.Problem.Neighbours.Of(partner);
                AddRoutesOf(neighbours.AsSpan(0, Math.Min(neighbours.Length, _nearest)));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddRoutesOf(ReadOnlySpan<int> sites)
    {
        int[] routeOf = routes.RouteOf;
        long[] listedIn = _listedIn;
        long listing = _listing;
        foreach (int site in sites)
        {
            if (listedIn[routeOf[site] + 1] != listing)
            {
                Add(routeOf[site]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int route)
    {
        _routes[_count] = route;
        _count += (_listedIn[route + 1] != _listing) & (_count < ScanParameters.MostRoutes) ? 1 : 0;
        _listedIn[route + 1] = _listing;
    }
}
