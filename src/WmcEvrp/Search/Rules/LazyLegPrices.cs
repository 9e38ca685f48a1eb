using System.Numerics;
using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Prices users' rules on only those of the scan's places that could be the cheapest. It takes the places in order of their cost so far,
/// and stops once the next could not beat the best.
/// </summary>
internal sealed class LazyLegPrices(RouteSet routes, LegPricedRule[] rules)
{
    /// <summary>The most places that are priced for one site.</summary>
    private const int MostPlaces = 128;

    private const int Infinite = 0x7F800000;

    private readonly double _perDistance = 1 / routes.Problem.Costs.DistanceWeight;

    // For each route that is laid out: the key of its cheapest place that has no price yet, and the least that this could cost.
    private readonly int[] _least = new int[ScanParameters.MostRoutes + 1];
    private readonly float[] _bounds = new float[ScanParameters.MostRoutes + 1];

    // A key is a place's cost so far, as a whole number that sorts alike, with its leg in the lowest bits.
    private int[] _keys = [];
    private int _legMask;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int site, InsertionPlaces places)
    {
        ReadOnlySpan<(int Route, float Price, int FirstBlock)> entries = places.Entries;
        Rank(places);
        (float Cost, int Block, int Leg) best = (float.PositiveInfinity, -1, 0);
        for (int priced = 0; NextBelow(best.Cost, entries.Length) is >= 0 and int entry; priced++)
        {
            if (priced == MostPlaces)
            {
                RuleOutTheRest(places, best.Cost - _bounds[entry], best.Block, best.Leg);
                return;
            }

            RouteState route = routes[entries[entry].Route];
            int first = entries[entry].FirstBlock;
            int leg = _least[entry] & _legMask;
            double added = 0;
            bool isSameOnAllLegs = true;
            foreach (LegPricedRule rule in rules)
            {
                added += rule.PriceAt(route, site, leg);
                isSameOnAllLegs &= rule.IgnoresOrder;
            }

            float price = Lanes.Finite(added * _perDistance);
            float cost = CostOf(_least[entry]) + price;
            best = cost < best.Cost ? (cost, first, leg) : best;
            if (isSameOnAllLegs)
            {
                AddToBlocks(places, first, EndOf(places, entry), price);
                _bounds[entry] = float.PositiveInfinity;
            }
            else
            {
                places.AddPrice(first, leg, price);
                _keys[(first * Lanes.Count) + leg] = int.MaxValue;
                SetLeast(entry, route, LeastKey(first, EndOf(places, entry)));
            }
        }
    }

    private static int EndOf(InsertionPlaces places, int entry) =>
        entry + 1 < places.Entries.Length ? places.Entries[entry + 1].FirstBlock : places.Cells.Length;

    private static void AddToBlocks(InsertionPlaces places, int first, int end, float price)
    {
        for (int block = first; block < end && price != 0; block++)
        {
            places.AddPrices(block, new Vector<float>(price));
        }
    }

    /// <summary>Places with no price must not pass for free.</summary>
    private static void RuleOutTheRest(InsertionPlaces places, float price, int bestBlock, int bestLeg)
    {
        AddToBlocks(places, 0, places.Cells.Length, price);
        places.AddPrice(bestBlock, bestLeg, -price);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Rank(InsertionPlaces places)
    {
        places.BeginLegPrices();
        if (_keys.Length < places.Cells.Length * Lanes.Count)
        {
            _keys = new int[2 * places.Cells.Length * Lanes.Count];
        }

        _legMask = (int)BitOperations.RoundUpToPowerOf2((uint)(routes.MostStops + 2 + Lanes.Count)) - 1;
        Vector<int> costMask = new(~_legMask);
        ReadOnlySpan<(int Route, float Price, int FirstBlock)> entries = places.Entries;
        for (int entry = 0; entry < entries.Length; entry++)
        {
            Vector<int> least = new(int.MaxValue);
            Vector<int> legs = Lanes.Indexes;
            Vector<float> routePrice = new(entries[entry].Price);
            for (int block = entries[entry].FirstBlock, end = EndOf(places, entry); block < end; block++)
            {
                Vector<int> bits = Vector.AsVectorInt32(places.Detours(block) + routePrice + places.LegPrices(block));
                Vector<int> keys = ((bits ^ ((bits >> 31) >>> 1)) & costMask) | legs;
                Lanes.Store(keys, _keys, block * Lanes.Count);
                least = Vector.Min(least, keys);
                legs += new Vector<int>(Lanes.Count);
            }

            SetLeast(entry, routes[entries[entry].Route], Lanes.Least(least));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetLeast(int entry, RouteState route, int key)
    {
        double fall = 0;
        foreach (LegPricedRule rule in rules)
        {
            fall += rule.Penalty.Price * Lanes.Min(rule.LargestFall, rule.ViolationOf(route));
        }

        bool isPlace = key < Infinite && (key & _legMask) <= route.Count;
        _least[entry] = key;
        _bounds[entry] = isPlace ? CostOf(key) - Lanes.Finite(fall * _perDistance) : float.PositiveInfinity;
    }

    private int LeastKey(int first, int end)
    {
        Vector<int> least = new(int.MaxValue);
        for (int block = first; block < end; block++)
        {
            least = Vector.Min(least, Lanes.Load(_keys, block * Lanes.Count));
        }

        return Lanes.Least(least);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NextBelow(float bound, int entries)
    {
        int next = -1;
        for (int entry = 0; entry < entries; entry++)
        {
            next = _bounds[entry] < bound ? entry : next;
            bound = _bounds[entry] < bound ? _bounds[entry] : bound;
        }

        return next;
    }

    private float CostOf(int key)
    {
        int sortable = key & ~_legMask;
        return BitConverter.Int32BitsToSingle(sortable ^ ((sortable >> 31) >>> 1));
    }
}
