namespace WmcEvrp.Generation;

/// <summary>Draws stations for a day of the <see cref="FleetFamily"/>, from a stream of their own, so the rest stays the same.</summary>
internal static class FleetStations
{
    /// <summary>This sets the stream apart from the day's own and those of its goods.</summary>
    private const int Stream = 0x3C4A5EED;

    /// <summary>How many in a hundred stations are open only by day.</summary>
    private const int CloseAtNight = 25;

    /// <summary>The minutes that it takes to park and plug in.</summary>
    private const int PluggingIn = 3;

    /// <summary>Posts of 24, 48 and 150 kW, in kWh a minute, and the price of a kWh at each.</summary>
    private static readonly (double Rate, double Price)[] Posts = [(0.4, 0.25), (0.8, 0.4), (2.5, 0.6)];

    /// <summary><paramref name="place"/> draws a position.</summary>
    public static Site[] Draw(int count, int seed, Func<SplitMix, Site> place)
    {
        var random = new SplitMix(seed ^ Stream);
        return [.. Enumerable.Range(1, count).Select(number => Station(random, place(random) with { Name = $"Station {number}" }))];
    }

    private static Site Station(SplitMix random, Site place)
    {
        (double rate, double price) = Posts[random.Below(Posts.Length)];
        Site station = place with { Kind = SiteKind.Station, ChargeRate = rate, EnergyCost = price, Service = PluggingIn };
        return random.Chance(CloseAtNight) ? station with { Earliest = 9 * FleetFamily.Hour, Latest = 17 * FleetFamily.Hour } : station;
    }
}
