namespace WmcEvrp.Exact.Escorts;

/// <summary>The outcome of one way to escort the legs so far.</summary>
internal sealed class FleetState(int vehicles, int mostChargers)
{
    /// <summary>How far each vehicle's battery is below full. It is 0 for a vehicle that is home.</summary>
    public double[] Used { get; } = new double[vehicles];

    /// <summary>The first <see cref="Count"/> have set out.</summary>
    public ChargerState[] Chargers { get; } = new ChargerState[mostChargers];

    public int Count { get; set; }

    /// <summary>What the chargers have cost so far.</summary>
    public double Cost { get; set; }

    public void CopyFrom(FleetState other)
    {
        Count = other.Count;
        Cost = other.Cost;
        for (int vehicle = 0; vehicle < Used.Length; vehicle++)
        {
            Used[vehicle] = other.Used[vehicle];
        }

        for (int charger = 0; charger < Count; charger++)
        {
            Chargers[charger] = other.Chargers[charger];
        }
    }

    /// <summary>Chargers are alike, so a fixed order lets two states be compared charger by charger.</summary>
    public void SortChargers()
    {
        for (int next = 1; next < Count; next++)
        {
            for (int at = next; at > 0 && Chargers[at].Free > Chargers[at - 1].Free; at--)
            {
                (Chargers[at], Chargers[at - 1]) = (Chargers[at - 1], Chargers[at]);
            }
        }
    }
}
