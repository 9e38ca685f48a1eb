using System.Numerics;
using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>One route's energy bounds and minimal masks, by which <see cref="AssignmentSearch"/> prunes.</summary>
internal sealed class RouteEnergyBounds(Problem problem)
{
    private readonly bool _minimalOnly = problem.MinimalMasksSuffice;

    // The minimal masks with leg 0 as the highest bit, in order, so that those which agree on the first legs lie together.
    private readonly List<ulong> _masks = [];
    private bool _hasMasks;
    private NodeTimes[] _legs = [];
    private double _battery;

    // At the start of each leg: the energy that the rest of the route uses, and the most that may be spent if all of it is escorted.
    private double[] _useAhead = [];
    private double[] _mostSpent = [];

    /// <summary>Where the search stands on this route.</summary>
    public RouteProgress Progress { get; set; }

    /// <summary>Takes up a route. Its masks only prune the search, so it can do without a lister.</summary>
    public void Load(RouteState route, MaskLister? lister)
    {
        if (_useAhead.Length < route.Count + 2)
        {
            _useAhead = new double[(2 * route.Count) + 2];
            _mostSpent = new double[(2 * route.Count) + 2];
        }

        _legs = route.Timetable.Nodes;
        _battery = route.Vehicle.Battery;
        _useAhead[route.Legs] = 0;
        _mostSpent[route.Legs] = _battery;
        for (int leg = route.Legs - 1; leg >= 0; leg--)
        {
            _useAhead[leg] = _useAhead[leg + 1] + Use(leg);
            double gain = problem.HighestChargeRate * _legs[leg].Duration;
            _mostSpent[leg] = _mostSpent[leg + 1] < 0 ? -1 : Math.Min(_battery, _mostSpent[leg + 1] - Use(leg) + gain);
        }

        Span<ulong> masks = default;
        _hasMasks = _minimalOnly && lister is not null && lister.TryList(problem, route, new double[route.Count + 1], out masks);
        _masks.Clear();
        foreach (ulong mask in _hasMasks ? masks : default)
        {
            _masks.Add(HighestFirst(mask));
        }

        _masks.Sort();
        Progress = new RouteProgress(0, 0, _hasMasks ? _masks.Count : 1);
    }

    /// <summary>The least energy that escorts must still hand over, at the start of a leg.</summary>
    public double Deficit(int leg, RouteProgress progress) => Problem.Above(progress.Spent + _useAhead[leg] - _battery);

    /// <summary>Drives a leg, with an escort of the given rate or none. It fails where no mask worth trying goes that way.</summary>
    public bool TryDrive(int leg, double? chargeRate, RouteProgress before, out RouteProgress after)
    {
        bool escorted = chargeRate is not null;
        double gain = (chargeRate ?? 0) * _legs[leg].Duration;
        int first = before.FirstMask;
        int end = before.EndMask;
        if (_hasMasks)
        {
            int split = first;
            while (split < end && (_masks[split] << leg) >> 63 == 0)
            {
                split++;
            }

            if (escorted)
            {
                first = split;
            }
            else
            {
                end = split;
            }
        }

        after = new RouteProgress(Problem.Above(before.Spent + Use(leg) - gain), first, end);
        bool isRedundant = escorted && _minimalOnly && (Deficit(leg, before) == 0 || gain == 0);
        return first < end && !isRedundant && after.Spent <= _mostSpent[leg + 1];
    }

    private static ulong HighestFirst(ulong mask)
    {
        ulong reversed = 0;
        for (; mask != 0; mask &= mask - 1)
        {
            reversed |= 1UL << (63 - BitOperations.TrailingZeroCount(mask));
        }

        return reversed;
    }

    private double Use(int leg) => _legs[leg].Use;
}
