using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>Puts each site at the best place in a random route that can take it.</summary>
internal sealed class RandomInsertion : OneByOneInsertion
{
    public override string Name => "random-insertion";

    protected override Insertion Place(RouteEditor editor, int site) =>
        FirstFit(editor, site, editor.Random.Next(editor.RouteCount), atEnd: false);
}
