namespace WmcEvrp.Search;

/// <summary>Chooses at random and learns nothing: uniformly, unless operators were added with different weights.</summary>
public sealed class UniformSelector : IOperatorSelector
{
    /// <inheritdoc/>
    public int Choose(ReadOnlySpan<double> weights, SearchRandom random) => Draw(weights, random);

    /// <inheritdoc/>
    public void Learn(int choice, Outcome outcome)
    {
        // The weights stay as they were given.
    }

    internal static int Draw(ReadOnlySpan<double> weights, SearchRandom random)
    {
        ArgumentNullException.ThrowIfNull(random);
        double total = 0;
        foreach (double weight in weights)
        {
            total += weight;
        }

        double draw = total * random.NextDouble();
        int choice = 0;
        while (choice < weights.Length - 1 && draw >= weights[choice])
        {
            draw -= weights[choice];
            choice++;
        }

        return choice;
    }
}
