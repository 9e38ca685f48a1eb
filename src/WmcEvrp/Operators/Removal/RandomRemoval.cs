using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>Removes random sites.</summary>
internal sealed class RandomRemoval : IRouteOperator
{
    public string Name => "random-removal";

    public OperatorKind Kind => OperatorKind.Removal;

    public void Apply(RouteEditor editor)
    {
        int count = Removals.Count(editor);
        while (editor.Removed.Length < count)
        {
            int site = editor.Sites[editor.Random.Next(editor.Sites.Length)];
            if (editor.RouteOf(site) >= 0)
            {
                editor.Remove(site);
            }
        }
    }
}
