using System.Numerics;
using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// The legs of several routes, as one flat list of blocks. A block is one vector of a route's nodes, each with the leg that leaves it, so
/// every pass over the places is a single loop with no branch on a route's length.
/// </summary>
internal sealed class InsertionPlaces(RouteSet routes)
{
    private const int Infinite = 0x7F800000;

    private readonly Column<float> _lengths = routes.Columns.ScanLengths;
    private readonly NodeDrives? _durations = routes.Problem.Roads.HasDurations ? new() : null;

    private readonly (int Route, float Price, int FirstBlock)[] _entries = new (int, float, int)[ScanParameters.MostRoutes + 1];

    // For each block: its first cell, and the number of its first place.
    private int[] _cells = [];
    private int[] _firstPlaces = [];

    // For each lane of each block, what the rules add.
    private float[] _legPrices = [];
    private bool _hasLegPrices;
    private int _blocks;
    private int _count;

    // A place's number holds the index of its route above the number of its leg.
    private int _legBits;
    private int _placeMask;

    /// <summary>The first cell of each block in the routes' columns.</summary>
    public ReadOnlySpan<int> Cells => _cells.AsSpan(0, _blocks);

    public NodeDrives Distances { get; } = new();

    /// <summary>The drives' durations, once multiplied by <see cref="TimePerUnit"/>.</summary>
    public NodeDrives Durations => _durations ?? Distances;

    public float TimePerUnit { get; } = routes.Problem.Roads.HasDurations ? 1 : (float)(1 / routes.Problem.Instance.Travel.Speed);

    /// <summary>Lists the legs of those routes that are in use and cost at most the given price to enter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void LayOut(ReadOnlySpan<int> among, ReadOnlySpan<float> prices, float highestPrice)
    {
        (int Route, float Price, int FirstBlock)[] entries = _entries;
        int count = 0;
        for (int index = 0; index < among.Length; index++)
        {
            ref (int Route, float Price, int FirstBlock) entry = ref entries[count];
            entry.Route = among[index];
            entry.Price = prices[index];
            count += prices[index] <= highestPrice ? 1 : 0;
        }

        int legBits = BitOperations.Log2((uint)routes.MostStops + 1) + 1;
        int mostBlocks = ((count << legBits) / Lanes.Count) + count + Lanes.Count;
        if (mostBlocks > _cells.Length)
        {
            Grow(mostBlocks);
        }

        Vector<int> offsets = Lanes.Indexes * Lanes.Count;
        int blocks = 0;
        for (int index = 0; index < count; index++)
        {
            RouteState route = routes[entries[index].Route];
            entries[index].FirstBlock = blocks;
            int own = !route.IsUsed ? 0 : (int)((uint)(route.Count + 1 + Lanes.Count) / (uint)Lanes.Count);

            // One step writes a whole vector of blocks, of which the next route overwrites those that are too many.
            for (int block = 0; block < own; block += Lanes.Count)
            {
                Vector<int> firstNodes = offsets + new Vector<int>(block * Lanes.Count);
                Lanes.Store(firstNodes + new Vector<int>(route.FirstCell), _cells, blocks + block);
                Lanes.Store(firstNodes + new Vector<int>(index << legBits), _firstPlaces, blocks + block);
            }

            blocks += own;
        }

        _blocks = blocks;
        _count = count;
        _legBits = legBits;
        _placeMask = (2 << (legBits + BitOperations.Log2((uint)count))) - 1;
        _hasLegPrices = false;
    }

    /// <summary>For each route that is laid out: its number, what entering it costs, and its first block.</summary>
    public ReadOnlySpan<(int Route, float Price, int FirstBlock)> Entries => _entries.AsSpan(0, _count);

    /// <summary>What the rules add to each leg of a block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> LegPrices(int block) => _hasLegPrices ? Lanes.Load(_legPrices, block * Lanes.Count) : default;

    /// <summary>Forgets the legs' prices, so that another site can be priced on the same places.</summary>
    public void ClearLegPrices() => _hasLegPrices = false;

    /// <summary>Corrects measured drives for the routes that do not return: an open end is wherever the last stop is.</summary>
    public void OpenEnds(NodeDrives drives)
    {
        foreach ((int route, _, int firstBlock) in Entries)
        {
            if (routes[route] is { IsUsed: true, Vehicle.Type.Returns: false } open)
            {
                drives.ClearOutward(firstBlock, open.Count + 1);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RouteState RouteOf(int block) => routes[_entries[_firstPlaces[block] >> _legBits].Route];

    public RouteState Route(int slot) => routes[slot];

    /// <summary>How much longer each leg of a block gets by way of the site. Past a route's last leg it is infinite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> Detours(int block) =>
        Distances.There(block) - Lanes.Load(_lengths.Values, _cells[block]) + Distances.Onward(block);

    /// <summary>Sets the price of every leg to 0, if no rule has priced them yet. It comes before <see cref="AddPrices"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void BeginLegPrices()
    {
        if (!_hasLegPrices)
        {
            _legPrices.AsSpan(0, _blocks * Lanes.Count).Clear();
            _hasLegPrices = true;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddPrices(int block, Vector<float> prices) =>
        Lanes.Store(Lanes.Load(_legPrices, block * Lanes.Count) + prices, _legPrices, block * Lanes.Count);

    /// <summary>Adds to the price of one leg, counted from the first of a block.</summary>
    public void AddPrice(int block, int leg, float price) => _legPrices[(block * Lanes.Count) + leg] += price;

    /// <summary>Finds the cheapest place, after overlooking so many cheaper ones. It fails where none has a finite cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryChoose(int overlooked, out ScannedPlace place)
    {
        int none = Infinite & ~_placeMask;
        int key = LeastKeyAbove(int.MinValue);
        for (; overlooked > 0 && key < none; overlooked--)
        {
            int next = LeastKeyAbove(key);
            key = next < none ? next : key;
        }

        place = default;
        if (key >= none)
        {
            return false;
        }

        (int route, float routePrice, int firstBlock) = _entries[(key & _placeMask) >> _legBits];
        int leg = key & ((1 << _legBits) - 1);
        int sortable = key & ~_placeMask;
        float cost = BitConverter.Int32BitsToSingle(sortable ^ ((sortable >> 31) >>> 1));
        place = new ScannedPlace(route, leg, cost, routePrice, _hasLegPrices ? _legPrices[(firstBlock * Lanes.Count) + leg] : 0);

        // A sum that overflows single precision can make a lane past the route's end look cheapest.
        return leg <= routes[route].Count;
    }

    // A key is a place's cost, as a whole number that sorts alike, with the place's number in its lowest bits. So one minimum gives both,
    // and ties fall the same way at every vector width.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int LeastKeyAbove(int floor)
    {
        Vector<int> least = new(int.MaxValue);
        Vector<int> costMask = new(~_placeMask);
        Vector<int> floors = new(floor);
        Vector<int> lanes = Lanes.Indexes;
        for (int block = 0; block < _blocks; block++)
        {
            int firstPlace = _firstPlaces[block];
            Vector<float> costs = Detours(block) + new Vector<float>(_entries[firstPlace >> _legBits].Price);
            if (_hasLegPrices)
            {
                costs += Lanes.Load(_legPrices, block * Lanes.Count);
            }

            Vector<int> bits = Vector.AsVectorInt32(costs);
            Vector<int> sortable = bits ^ ((bits >> 31) >>> 1);
            Vector<int> keys = (sortable & costMask) | (lanes + new Vector<int>(firstPlace));
            least = Vector.ConditionalSelect(Vector.GreaterThan(keys, floors), Vector.Min(least, keys), least);
        }

        return Lanes.Least(least);
    }

    private void Grow(int blocks)
    {
        Array.Resize(ref _cells, blocks);
        Array.Resize(ref _firstPlaces, blocks);
        Array.Resize(ref _legPrices, blocks * Lanes.Count);
    }
}

/// <summary>A place that the scan chose, with its whole cost and the rules' parts of it, in units of distance.</summary>
internal readonly record struct ScannedPlace(int Route, int Leg, float Cost, float RoutePrice, float LegPrice);
