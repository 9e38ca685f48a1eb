using static System.FormattableString;

namespace WmcEvrp;

/// <summary>How many days a stress test plays, and how much they vary.</summary>
public sealed record StressOptions
{
    /// <summary>Beyond this, nearly every drive takes no time and a few take for ever. It also catches 10 typed for 10%.</summary>
    internal const double LargestSpread = 2;

    /// <summary>The standard deviation of the logarithm of each random factor, from 0 to 2. The default, 0.1, is about 10%.</summary>
    public double Spread { get; init; } = 0.1;

    /// <summary>How many days to play. The default is 10,000.</summary>
    public int Days { get; init; } = 10_000;

    /// <summary>The seed of the random factors.</summary>
    public int Seed { get; init; } = 1;

    internal void Validate()
    {
        if (Spread is not (>= 0 and <= LargestSpread))
        {
            throw new InputException($"option {nameof(Spread)}", Invariant($"it must be from 0 to {LargestSpread}; 0.1 is about 10%"));
        }

        if (Days < 1)
        {
            throw new InputException($"option {nameof(Days)}", "it must be at least 1");
        }
    }
}
