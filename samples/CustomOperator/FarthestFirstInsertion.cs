using WmcEvrp.Search;

namespace CustomOperator;

/// <summary>Puts each removed site at its cheapest place, starting with the one farthest from the depot.</summary>
internal sealed class FarthestFirstInsertion : IRouteOperator
{
    public string Name => "farthest-first-insertion";

    public OperatorKind Kind => OperatorKind.Insertion;

    public void Apply(RouteEditor editor)
    {
        while (!editor.Removed.IsEmpty && !editor.IsRejected)
        {
            int farthest = editor.Removed[0];
            foreach (int site in editor.Removed)
            {
                farthest = editor.Distance(0, site) > editor.Distance(0, farthest) ? site : farthest;
            }

            Insertion place = editor.BestInsertion(farthest);
            editor.Insert(farthest, place.Route, place.Position);
        }
    }
}
