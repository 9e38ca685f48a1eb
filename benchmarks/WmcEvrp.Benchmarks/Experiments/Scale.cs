using System.Globalization;

namespace WmcEvrp.Benchmarks.Experiments;

/// <summary>How much work the experiments do, as a factor of the docs' hour. Infinity stands for the article's own budgets.</summary>
internal sealed record Scale(double Factor)
{
    public const int ArticleRuns = 10;

    private const double Least = 0.001, Most = 1000;

    public bool IsArticle => double.IsPositiveInfinity(Factor);

    /// <summary>Whether the run is too short to measure anything, and only shows that each experiment works.</summary>
    public bool IsTrial => Factor < 0.02;

    /// <summary>At least two, so that there is a spread.</summary>
    public IReadOnlyList<int> Seeds => [.. Enumerable.Range(1, (int)Math.Clamp(Math.Round(5 * Math.Pow(Factor, 1.0 / 6)), 2, ArticleRuns))];

    /// <summary>How long untimed work goes before timed work, for the JIT.</summary>
    public TimeSpan WarmUp => TimeSpan.FromSeconds(IsTrial ? 0 : 1);

    public static Scale Parse(string text) => text switch
    {
        "ci" => new(Least),
        "docs" => new(1),
        "article" => new(double.PositiveInfinity),
        _ when double.TryParse(text, CultureInfo.InvariantCulture, out double factor) && factor is >= Least and <= Most => new(factor),
        _ => throw new InputException("--scale", $"'{text}' is not ci, docs, article, or a factor from {Least} to {Most}"),
    };

    /// <summary>Sizes that the article names: all of them, but only the first in a trial.</summary>
    public int[] Each(params int[] sizes) => IsTrial ? sizes[..1] : sizes;

    /// <summary>Sizes from a range. A short run keeps the ends and the middle, so that each gets a useful budget.</summary>
    public int[] Across(params int[] sizes) => Each(Factor < 0.5 ? [sizes[0], sizes[sizes.Length / 2], sizes[^1]] : sizes);

    /// <summary>One run's part of an experiment that takes so many seconds at a factor of 1. The article's budgets set none.</summary>
    public TimeSpan? TimeFor(double seconds, int runs) => IsArticle ? null : TimeSpan.FromSeconds(seconds * Factor / runs);

    public override string ToString() => IsArticle ? "article" : $"{Factor}";
}
