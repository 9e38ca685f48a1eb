namespace WmcEvrp.Search;

/// <summary>Favours the operators whose recent moves did well, by a moving average of their scores. None ever dies out.</summary>
public sealed class AdaptiveSelector : IOperatorSelector
{
    private readonly double _reaction;
    private double[] _scores = [];
    private double[] _chances = [];

    /// <summary>Gives each outcome a hundredth share in its operator's average.</summary>
    public AdaptiveSelector()
        : this(SelectorParameters.Reaction)
    {
    }

    /// <summary>Gives each outcome the share <paramref name="reaction"/>, above 0 and at most 1, in its operator's average.</summary>
    public AdaptiveSelector(double reaction) =>
        _reaction = reaction is > 0 and <= 1
            ? reaction
            : throw new ArgumentOutOfRangeException(nameof(reaction), reaction, "It must be in (0, 1].");

    /// <inheritdoc/>
    public int Choose(ReadOnlySpan<double> weights, SearchRandom random)
    {
        if (_scores.Length != weights.Length)
        {
            _scores = [.. Enumerable.Repeat(SelectorParameters.InitialScore, weights.Length)];
            _chances = new double[weights.Length];
        }

        for (int index = 0; index < weights.Length; index++)
        {
            _chances[index] = weights[index] * _scores[index];
        }

        return UniformSelector.Draw(_chances, random);
    }

    /// <inheritdoc/>
    public void Learn(int choice, Outcome outcome)
    {
        double score = outcome switch
        {
            Outcome.NewBest => SelectorParameters.NewBestScore,
            Outcome.Improved => SelectorParameters.ImprovedScore,
            Outcome.Accepted => SelectorParameters.AcceptedScore,
            _ => SelectorParameters.RejectedScore,
        };
        _scores[choice] += _reaction * (score - _scores[choice]);
    }
}
