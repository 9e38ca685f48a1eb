using WmcEvrp.Search;

namespace CustomOperator;

/// <summary>Removes the stops of a random route that lie farthest from the depot.</summary>
internal sealed class FarthestSiteRemoval(RemovalSettings settings) : IRouteOperator
{
    public string Name => "farthest-site-removal";

    public OperatorKind Kind => OperatorKind.Removal;

    public void Apply(RouteEditor editor)
    {
        int route = editor.RouteOf(editor.Sites[editor.Random.Next(editor.Sites.Length)]);
        for (int left = 1 + editor.Random.Next(settings.MostSites); left > 0 && !editor.Stops(route).IsEmpty; left--)
        {
            int farthest = editor.Stops(route)[0];
            foreach (int site in editor.Stops(route))
            {
                farthest = editor.Distance(0, site) > editor.Distance(0, farthest) ? site : farthest;
            }

            editor.Remove(farthest);
        }
    }
}
