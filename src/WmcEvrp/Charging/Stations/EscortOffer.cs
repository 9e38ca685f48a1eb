namespace WmcEvrp.Charging;

/// <summary>The escorts that a route may count on while its stations are placed. The planner finds the chargers afterwards.</summary>
/// <param name="Rate">The energy that an escort hands over in a unit of time; 0 for no escorts.</param>
/// <param name="Price">What each unit of that energy is taken to cost.</param>
/// <param name="Share">The share of all drives that may have an escort.</param>
/// <param name="Seed">What picks those drives.</param>
internal readonly record struct EscortOffer(double Rate, double Price, double Share = 1, int Seed = 0)
{
    private const uint Mixer = 0x9E3779B1;

    public static EscortOffer None => default;

    /// <summary>What an escort would hand over on a drive; 0 where none is on offer.</summary>
    public double GainOn(int from, int to, double duration)
    {
        uint bits = (((((uint)Seed * Mixer) + (uint)from) * Mixer) + (uint)to) * Mixer;
        bits = (bits ^ (bits >> 16)) * Mixer;
        return bits <= Share * uint.MaxValue ? Rate * duration : 0;
    }
}
