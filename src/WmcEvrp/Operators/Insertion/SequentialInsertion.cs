using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>Puts each site at the end of the first of the existing routes that can take it.</summary>
internal sealed class SequentialInsertion : OneByOneInsertion
{
    public override string Name => "sequential-insertion";

    protected override Insertion Place(RouteEditor editor, int site) => FirstFit(editor, site, 0, atEnd: true);
}
