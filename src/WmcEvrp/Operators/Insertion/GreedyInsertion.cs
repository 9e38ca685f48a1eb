using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>Puts each site where the cost grows least.</summary>
internal sealed class GreedyInsertion : OneByOneInsertion
{
    public override string Name => "greedy-insertion";

    protected override Insertion Place(RouteEditor editor, int site) => editor.BestInsertion(site);
}
