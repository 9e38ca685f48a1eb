using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>
/// Inserts first the site that loses most by missing its best route, summed over its <paramref name="depth"/> best routes.
/// </summary>
internal sealed class RegretInsertion(int depth) : IRouteOperator
{
    // Stands in for a route that does not exist, so that a site with few choices goes first.
    private const double NoChoice = 1e30;

    private readonly double[] _costs = new double[depth];

    public string Name { get; } = $"regret-{depth}-insertion";

    public OperatorKind Kind => OperatorKind.Insertion;

    public void Apply(RouteEditor editor)
    {
        while (!editor.Removed.IsEmpty && !editor.IsRejected)
        {
            int bestSite = 0;
            Insertion bestPlace = Insertion.None;
            double bestRegret = -1;
            foreach (int site in editor.Removed)
            {
                double regret = Regret(editor, site, out Insertion place);
                if (regret > bestRegret || (regret == bestRegret && place.Cost < bestPlace.Cost))
                {
                    bestSite = site;
                    bestPlace = place;
                    bestRegret = regret;
                }
            }

            // No nearby route may have a place with a finite price.
            bestPlace = bestPlace.Route < 0 ? editor.BestInsertion(bestSite) : bestPlace;
            editor.Insert(bestSite, bestPlace.Route, bestPlace.Position);
        }
    }

    private double Regret(RouteEditor editor, int site, out Insertion best)
    {
        best = Insertion.None;
        Array.Fill(_costs, NoChoice);
        foreach (int route in editor.NearbyRoutes(site))
        {
            Rank(editor.BestInsertionOn(site, route), ref best);
        }

        if (editor.EmptyRoute >= 0)
        {
            Rank(editor.BestInsertionOn(site, editor.EmptyRoute), ref best);
        }

        double regret = 0;
        foreach (double cost in _costs)
        {
            regret += cost - _costs[0];
        }

        return regret;
    }

    private void Rank(Insertion place, ref Insertion best)
    {
        best = place.Cost < best.Cost ? place : best;
        double cost = place.Cost;
        for (int rank = 0; rank < _costs.Length; rank++)
        {
            double higher = Math.Max(_costs[rank], cost);
            _costs[rank] = Math.Min(_costs[rank], cost);
            cost = higher;
        }
    }
}
