using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>The calls that one route's labels have made, each with the call before it, so that their ways can be read back.</summary>
internal sealed class CallLog
{
    private readonly List<Entry> _entries = [];

    public void Clear() => _entries.Clear();

    /// <summary>Notes a label's next call, which settles its amount at the last one. It returns the new call's place.</summary>
    public int Add(int leg, int station, in ChargeLabel label)
    {
        _entries.Add(new Entry(leg, station, label.Call, label.Taken));
        return _entries.Count - 1;
    }

    /// <summary>Lists a label's calls in driving order.</summary>
    public void Read(in ChargeLabel label, List<ChargeCall> calls)
    {
        calls.Clear();
        double amount = label.Taken;
        for (int call = label.Call; call >= 0; call = _entries[call].Previous)
        {
            calls.Add(new ChargeCall(_entries[call].Leg, _entries[call].Station, amount));
            amount = _entries[call].PreviousAmount;
        }

        calls.Reverse();
    }

    private readonly record struct Entry(int Leg, int Station, int Previous, double PreviousAmount);
}
