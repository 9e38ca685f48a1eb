using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Routing;

/// <summary>An EDGE_WEIGHT_SECTION in any of TSPLIB's nine layouts.</summary>
internal sealed class EdgeWeights
{
    private readonly double[] _cells;
    private readonly Layout _layout;

    private EdgeWeights(double[] cells, Layout layout, int size) => (_cells, _layout, Size) = (cells, layout, size);

    private enum Layout
    {
        Full,
        Lower,
        LowerWithDiagonal,
        Upper,
        UpperWithDiagonal,
    }

    public int Size { get; }

    /// <summary>The weight between two different nodes, counted from 0.</summary>
    public double this[int from, int to]
    {
        get
        {
            int low = Math.Min(from, to), high = Math.Max(from, to);
            return _cells[_layout switch
            {
                Layout.Full => (from * Size) + to,
                Layout.Lower => Triangle(high - 1) + low,
                Layout.LowerWithDiagonal => Triangle(high) + low,
                Layout.Upper => (low * Size) + high - Triangle(low + 1),
                _ => (low * Size) + high - Triangle(low),
            }];
        }
    }

    /// <summary>Reads up to the next key. Line breaks carry no meaning.</summary>
    public static EdgeWeights Read(LineScanner lines, string? format, int size)
    {
        if (size > TravelMatrix.MaxSize)
        {
            throw lines.Fault($"a matrix may have {TravelMatrix.MaxSize} rows at most, and DIMENSION is {size}");
        }

        // A triangle by columns is the opposite triangle by rows.
        (Layout layout, int count) = format switch
        {
            "FULL_MATRIX" => (Layout.Full, size * size),
            "LOWER_ROW" or "UPPER_COL" => (Layout.Lower, Triangle(size - 1)),
            "LOWER_DIAG_ROW" or "UPPER_DIAG_COL" => (Layout.LowerWithDiagonal, Triangle(size)),
            "UPPER_ROW" or "LOWER_COL" => (Layout.Upper, Triangle(size - 1)),
            "UPPER_DIAG_ROW" or "LOWER_DIAG_COL" => (Layout.UpperWithDiagonal, Triangle(size)),
            null => throw lines.Fault("EDGE_WEIGHT_FORMAT must come before EDGE_WEIGHT_SECTION"),
            _ => throw lines.Fault($"EDGE_WEIGHT_FORMAT {PlainText.Quote(format)} is not a layout of TSPLIB"),
        };

        // A number takes two bytes at least, so a short file cannot make a large array.
        double[] cells = new double[Math.Min(count, (lines.BytesLeft / 2) + 1)];
        int read = 0;
        for (; lines.AtNumber; lines.NextLine())
        {
            while (lines.HasWord)
            {
                cells[read < cells.Length ? read++ : throw Mismatch("more")] = lines.Number("a weight");
            }
        }

        return read == count ? new EdgeWeights(cells, layout, size) : throw Mismatch($"only {read}");

        InputException Mismatch(string found) => lines.Fault($"{format} needs {count} weights for {size} nodes, and there are {found}");
    }

    private static int Triangle(int side) => side * (side + 1) / 2;
}
