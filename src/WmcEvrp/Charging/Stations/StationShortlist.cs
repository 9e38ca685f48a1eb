using System.Runtime.CompilerServices;
using WmcEvrp.Compact;
using static WmcEvrp.Charging.StationParameters;

namespace WmcEvrp.Charging;

/// <summary>
/// The few stations worth trying between two sites: those for which no other is as good and nearer to both. Recent answers are kept in
/// a table of fixed size.
/// </summary>
internal sealed class StationShortlist
{
    private const int NeedsAll = -1;

    private readonly Problem _problem;
    private readonly Stations _stations;
    private readonly long[] _keys;

    // For each key, a count and then that many stations.
    private readonly int[] _lists;
    private readonly List<Option> _options = [];

    public StationShortlist(Problem problem)
    {
        _problem = problem;
        _stations = problem.Stations!;
        long pairs = Math.Min(MostRememberedLegs, 2L * problem.Size * problem.Size * problem.Vehicles.Length);
        _keys = new long[System.Numerics.BitOperations.RoundUpToPowerOf2((ulong)pairs)];
        _lists = new int[_keys.Length * (ShortlistLength + 1)];
    }

    /// <summary>Gives the stations, nearest to the start first. It fails where they are too far apart to carry a vehicle across.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGet(Vehicle vehicle, int from, int to, out ReadOnlySpan<int> stations)
    {
        long key = 1 + to + ((_problem.Size + 1L) * (from + ((long)_problem.Size * vehicle.Index)));
        int slot = (int)(((ulong)key * 0x9E3779B97F4A7C15) >> 40) & (_keys.Length - 1);
        Span<int> list = _lists.AsSpan(slot * (ShortlistLength + 1), ShortlistLength + 1);
        if (_keys[slot] != key)
        {
            _keys[slot] = key;
            list[0] = Fill(vehicle, from, to, list[1..]);
        }

        stations = list.Slice(1, Math.Max(0, list[0]));
        return list[0] != NeedsAll;
    }

    private int Fill(Vehicle vehicle, int from, int to, Span<int> list)
    {
        Roads roads = _problem.Roads;
        _options.Clear();
        foreach (int station in _stations.UsableBy(vehicle))
        {
            Offer(new Option(station, roads.Distance(from, station), roads.Distance(station, to)));
        }

        _options.Sort(static (one, other) => (one.There, one.Station).CompareTo((other.There, other.Station)));
        while (_options.Count > list.Length)
        {
            _options.RemoveAt(LongestDetour());
        }

        bool isConnected = true;
        for (int index = 0; index < _options.Count; index++)
        {
            list[index] = _options[index].Station;
            isConnected &= index == 0 || vehicle.Consumption * roads.Distance(list[index - 1], list[index]) <= vehicle.Battery;
        }

        bool isLong = vehicle.Consumption * roads.Distance(from, to) > LongLegShare * vehicle.Battery;
        return isConnected || !isLong ? _options.Count : NeedsAll;
    }

    private void Offer(in Option option)
    {
        for (int index = _options.Count - 1; index >= 0; index--)
        {
            if (Beats(_options[index], option))
            {
                return;
            }

            if (Beats(option, _options[index]))
            {
                _options.RemoveAt(index);
            }
        }

        _options.Add(option);
    }

    private bool Beats(in Option one, in Option other) =>
        one.There <= other.There && one.Onward <= other.Onward && _stations.IsNoWorse(one.Station, other.Station);

    /// <summary>The first option is spared, since it may be the only one in reach.</summary>
    private int LongestDetour()
    {
        int longest = 1;
        for (int index = 2; index < _options.Count; index++)
        {
            longest = _options[index].There + _options[index].Onward > _options[longest].There + _options[longest].Onward ? index : longest;
        }

        return longest;
    }

    private readonly record struct Option(int Station, double There, double Onward);
}
