namespace WmcEvrp.Benchmarks.Experiments;

/// <summary>The operators of the article's preset, by their part in an iteration.</summary>
internal static class ArticleOperators
{
    public static string[] Removals { get; } = Named("-removal");

    public static string[] Insertions { get; } = Named("-insertion");

    public static string[] LocalSearch { get; } = [.. LnsSolver.Article.OperatorNames.Except([.. Removals, .. Insertions])];

    public static LnsSolver Without(IEnumerable<string> names) =>
        names.Aggregate(new LnsSolverBuilder(Preset.Article), (builder, name) => builder.RemoveOperator(name)).Build();

    /// <summary>The name as two words, for a plot.</summary>
    public static string Label(string name) => name.LastIndexOf('-') is > 0 and var cut ? $"{name[..cut]} {name[(cut + 1)..]}" : name;

    private static string[] Named(string ending) =>
        [.. LnsSolver.Article.OperatorNames.Where(name => name.EndsWith(ending, StringComparison.Ordinal))];
}
