using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>Removes a random site and those most like it in place and demand.</summary>
internal sealed class ShawRemoval : IRouteOperator
{
    private readonly List<(double Score, int Site)> _scored = [];

    public string Name => "shaw-removal";

    public OperatorKind Kind => OperatorKind.Removal;

    public void Apply(RouteEditor editor)
    {
        int seed = editor.DrawSite();
        double farthest = double.Epsilon;
        double largestDemandGap = double.Epsilon;
        foreach (int site in editor.Neighbours(seed))
        {
            farthest = Math.Max(farthest, DistanceTo(site));
            largestDemandGap = Math.Max(largestDemandGap, DemandGap(site));
        }

        _scored.Clear();
        foreach (int site in editor.Neighbours(seed))
        {
            if (editor.RouteOf(site) >= 0)
            {
                double demandTerm = ArticleParameters.ShawDemandWeight * (DemandGap(site) / largestDemandGap);
                _scored.Add((-(DistanceTo(site) / farthest) - demandTerm, site));
            }
        }

        editor.Remove(seed);
        Removals.RemoveHighest(editor, _scored, Removals.Count(editor) - 1);

        double DistanceTo(int site) => Math.Min(editor.Distance(seed, site), editor.Distance(site, seed));

        double DemandGap(int site) => Math.Abs(editor.Demand(seed) - editor.Demand(site));
    }
}
