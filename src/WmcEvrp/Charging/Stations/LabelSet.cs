using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>The labels at one point of a route that no other beats. Only those with the least shortfall are kept.</summary>
internal sealed class LabelSet
{
    private ChargeLabel[] _labels = new ChargeLabel[2];
    private int _count;

    public Span<ChargeLabel> Labels => _labels.AsSpan(0, _count);

    /// <summary>The shortfall that its labels share; infinite where there are none.</summary>
    public double Shortfall { get; private set; } = double.PositiveInfinity;

    public void Clear()
    {
        _count = 0;
        Shortfall = double.PositiveInfinity;
    }

    public void Start(in ChargeLabel label)
    {
        Clear();
        Add(label, LabelLimits.None);
    }

    /// <summary>Adds a label unless another beats it, and drops those that it beats.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(in ChargeLabel label, LabelLimits limits)
    {
        if (label.Shortfall > Shortfall)
        {
            return;
        }

        _count = label.Shortfall < Shortfall ? 0 : _count;
        Shortfall = label.Shortfall;
        ChargeLabel[] labels = _labels;
        for (int index = _count - 1; index >= 0; index--)
        {
            if (Dominates(labels[index], label, limits))
            {
                return;
            }

            if (Dominates(label, labels[index], limits))
            {
                _count--;
                labels[index] = labels[_count];
            }
        }

        if (_count == labels.Length)
        {
            Array.Resize(ref _labels, 2 * _count);
        }

        _labels[_count] = label;
        _count++;
    }

    /// <summary>Drops the dearest labels, but never the one that can go furthest.</summary>
    public void Trim(int most)
    {
        while (_count > most)
        {
            int furthest = 0;
            for (int index = 1; index < _count; index++)
            {
                furthest = LeastSpent(_labels[index]) < LeastSpent(_labels[furthest]) ? index : furthest;
            }

            int dearest = furthest == 0 ? 1 : 0;
            for (int index = 1; index < _count; index++)
            {
                dearest = index != furthest && _labels[index].Cost > _labels[dearest].Cost ? index : dearest;
            }

            _count--;
            _labels[dearest] = _labels[_count];
        }
    }

    private static double LeastSpent(in ChargeLabel label) => label.Spent - label.Extra;

    // Cost and time are convex in the battery's level, so it is enough to compare them where the other label's lines end or bend.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Dominates(in ChargeLabel one, in ChargeLabel other, LabelLimits limits)
    {
        if (one.Cost > other.Cost || LeastSpent(one) > LeastSpent(other))
        {
            return false;
        }

        bool hasClock = (limits & LabelLimits.Time) != 0;
        return ((limits & LabelLimits.Distance) == 0 || one.Distance <= other.Distance)
            && Matches(one, other, 0, hasClock)
            && Matches(one, other, other.Extra, hasClock)
            && (!hasClock || other.Time == other.TimeWithoutWaiting || Matches(one, other, other.ExtraWhileWaiting, hasClock));
    }

    /// <summary>Whether one label can be as full as the other is with an extra amount, for no more cost and time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Matches(in ChargeLabel one, in ChargeLabel other, double amount, bool hasClock)
    {
        double own = Problem.Above(one.Spent - other.Spent + amount);
        return one.Cost + (one.Price * own) <= other.Cost + (other.Price * amount)
            && (!hasClock || one.TimeWith(own) <= other.TimeWith(amount));
    }
}

/// <summary>What a route is limited by, beside its battery. Labels are compared on these alone.</summary>
[Flags]
internal enum LabelLimits
{
    None = 0,
    Time = 1,
    Distance = 2,
}
