using System.Numerics;

namespace WmcEvrp.Charging;

/// <summary>One route's energy bounds and minimal masks, by which <see cref="AssignmentSearch"/> prunes.</summary>
internal sealed class RouteEnergyBounds(ChargingEditor editor, bool minimalOnly)
{
    // The minimal masks with leg 0 as the highest bit, in order, so that those which agree on the first legs lie together.
    private readonly List<ulong> _masks = [];
    private bool _hasMasks;
    private RouteEnergy _legs;
    private double _battery;

    // At the start of each leg: the energy that the rest of the route uses, and the most that may be spent if all of it is escorted.
    private double[] _useAhead = [];
    private double[] _mostSpent = [];

    /// <summary>Where the search stands on this route.</summary>
    public RouteProgress Progress { get; set; }

    /// <summary>Takes up a route. Its masks only prune the search, so it can do without a lister.</summary>
    public void Load(int route, MaskLister? lister)
    {
        int legs = editor.LegCount(route);
        if (_useAhead.Length < legs + 2)
        {
            _useAhead = new double[(2 * legs) + 2];
            _mostSpent = new double[(2 * legs) + 2];
        }

        _legs = editor.EnergyOf(route);
        _battery = _legs.Battery;
        _useAhead[legs] = 0;
        _mostSpent[legs] = _battery;
        for (int leg = legs - 1; leg >= 0; leg--)
        {
            _useAhead[leg] = _useAhead[leg + 1] + Use(leg);
            double gain = editor.HighestChargeRate * _legs.Duration(leg);
            _mostSpent[leg] = _mostSpent[leg + 1] < 0 ? -1 : Math.Min(_battery, _mostSpent[leg + 1] - Use(leg) + gain);
        }

        Span<ulong> masks = default;
        _hasMasks = minimalOnly && lister is not null
            && lister.TryList(_legs, legs, editor.HighestChargeRate, new double[legs], out masks);
        _masks.Clear();
        foreach (ulong mask in _hasMasks ? masks : default)
        {
            _masks.Add(HighestFirst(mask));
        }

        _masks.Sort();
        Progress = new RouteProgress(0, 0, _hasMasks ? _masks.Count : 1);
    }

    /// <summary>The least energy that escorts must still hand over, at the start of a leg.</summary>
    public double Deficit(int leg, RouteProgress progress) => Amount.Above(progress.Spent + _useAhead[leg] - _battery);

    /// <summary>Drives a leg, with an escort of the given rate or none. It fails where no mask worth trying goes that way.</summary>
    public bool TryDrive(int leg, double? chargeRate, RouteProgress before, out RouteProgress after)
    {
        bool escorted = chargeRate is not null;
        double gain = (chargeRate ?? 0) * _legs.Duration(leg);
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

        after = new RouteProgress(Amount.Above(before.Spent + Use(leg) - gain), first, end);
        bool isRedundant = escorted && minimalOnly && (Deficit(leg, before) == 0 || gain == 0);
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

    private double Use(int leg) => _legs.Use(leg);
}
