using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Routing;

/// <summary>A section with one line for each node: its number, then a fixed count of figures.</summary>
internal sealed class NodeSection
{
    private readonly int[] _lines;
    private readonly double[] _figures;

    private NodeSection(string name, int lastNode, int width)
    {
        Name = name;
        Width = width;
        _lines = new int[lastNode + 1];
        _figures = new double[(lastNode + 1) * width];
    }

    public string Name { get; }

    public int Width { get; }

    public int Count { get; private set; }

    public double this[int node, int figure] => _figures[(node * Width) + figure];

    /// <summary>Reads up to the next key. Only coordinates may be negative.</summary>
    public static NodeSection Read(LineScanner lines, string name, int lastNode, params string[] figures)
    {
        var section = new NodeSection(name, lastNode, figures.Length);
        bool isSigned = name == "NODE_COORD_SECTION";
        for (; lines.AtNumber && !lines.Rest.SequenceEqual("-1"u8); lines.NextLine())
        {
            int node = lines.Count("the node's number");
            if (node > lastNode || section.Has(node))
            {
                throw lines.Fault(node > lastNode ? $"node {node} is beyond DIMENSION" : $"node {node} is in {name} twice");
            }

            section._lines[node] = lines.Line;
            section.Count++;
            for (int at = 0; at < figures.Length; at++)
            {
                section._figures[(node * figures.Length) + at] = isSigned ? lines.Number(figures[at]) : lines.NonNegative(figures[at]);
            }

            lines.RequireLineEnd();
        }

        if (lines.AtNumber)
        {
            lines.NextLine();
        }

        return section;
    }

    public bool Has(int node) => node < _lines.Length && _lines[node] > 0;

    public int LineOf(int node) => _lines[node];
}
