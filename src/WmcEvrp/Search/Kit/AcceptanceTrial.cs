using static System.FormattableString;

namespace WmcEvrp.Search;

/// <summary>Plays a few rounds to an acceptance, with made-up costs that follow its thresholds.</summary>
internal static class AcceptanceTrial
{
    private const int IterationsPerRound = 500;

    /// <summary>The cost that each round starts from. A plan can be free.</summary>
    private static readonly double[] FirstCosts = [1e6, 0, 1, 1e3];

    public static string[] Run(IAcceptance acceptance)
    {
        var random = new SearchRandom(1);
        List<string> trace = [];
        double best = double.PositiveInfinity;
        for (int round = 1; round <= FirstCosts.Length; round++)
        {
            double cost = FirstCosts[round - 1];
            double scale = Math.Max(1, cost) / IterationsPerRound;
            for (int done = 0; done <= IterationsPerRound; done++)
            {
                var status = new SearchStatus
                {
                    Iterations = trace.Count,
                    Elapsed = TimeSpan.FromMilliseconds(trace.Count),
                    Round = round,
                    Progress = (double)done / IterationsPerRound,
                    CurrentCost = cost,
                    BestCost = best,
                    CostScale = scale,
                };
                double threshold = acceptance.Threshold(status, random);
                PartContract.Require(!double.IsNaN(threshold), $"Its threshold is NaN for {status}.");
                trace.Add(Invariant($"{threshold}"));
                double moved = Math.Max(0, cost + (scale * ((2 * random.NextDouble()) - 1)));
                cost = moved <= threshold ? moved : cost;
            }

            best = Math.Min(best, cost);
        }

        return [.. trace];
    }
}
