using System.Runtime.CompilerServices;

namespace WmcEvrp.Compact;

/// <summary>A set of small whole numbers with constant-time changes, and its members side by side.</summary>
internal sealed class IndexSet(int limit)
{
    private readonly int[] _members = new int[limit];

    // One more than a member's place, and 0 for the rest.
    private readonly int[] _places = new int[limit];

    public int Count { get; private set; }

    public ReadOnlySpan<int> Members => _members.AsSpan(0, Count);

    public bool Contains(int index) => _places[index] != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(int index)
    {
        if (_places[index] != 0)
        {
            return false;
        }

        _members[Count] = index;
        _places[index] = ++Count;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Remove(int index)
    {
        int place = _places[index];
        if (place == 0)
        {
            return false;
        }

        int last = _members[--Count];
        _members[place - 1] = last;
        _places[last] = place;
        _places[index] = 0;
        return true;
    }

    public void Set(int index, bool isMember) => _ = isMember ? Add(index) : Remove(index);

    public void Clear()
    {
        foreach (int index in Members)
        {
            _places[index] = 0;
        }

        Count = 0;
    }
}
