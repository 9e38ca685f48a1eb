using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Routing;

/// <summary>TSPLIB's kinds of distance. The Euclidean ones need no matrix.</summary>
internal static class TsplibTravel
{
    /// <param name="source">For messages.</param>
    /// <param name="file">The parsed file.</param>
    /// <param name="nodes">Each site's node number.</param>
    /// <param name="firstNode">The number of the matrix's first row.</param>
    /// <param name="isUnrounded">Whether the file is of a set that does not round EUC_2D.</param>
    public static Travel Of(Source source, TsplibFile file, int[] nodes, int firstNode, bool isUnrounded)
    {
        // Some .evrp files put the kind of distance under EDGE_WEIGHT_FORMAT.
        string type = file.WeightType ?? (file.Weights is not null ? "EXPLICIT" : file.WeightFormat)
            ?? throw source.Fault("EDGE_WEIGHT_TYPE is missing; EUC_2D is the usual one");
        if (type is "EXPLICIT")
        {
            EdgeWeights weights = file.Weights ?? throw source.Fault("EDGE_WEIGHT_SECTION is missing");
            return nodes.Max() - firstNode >= weights.Size
                ? throw source.Fault($"EDGE_WEIGHT_SECTION has no row for node {nodes.Max()}")
                : Matrix((from, to) => weights[from - firstNode, to - firstNode] is >= 0 and var weight
                    ? weight
                    : throw source.Fault($"the weight from node {from} to node {to} is negative"));
        }

        NodeSection at = file.Coordinates ?? throw source.Fault("NODE_COORD_SECTION is missing");
        return type switch
        {
            _ when file.Weights is not null => throw source.Fault("there is an EDGE_WEIGHT_SECTION, so EDGE_WEIGHT_TYPE must be EXPLICIT"),
            "EUC_2D" when isUnrounded => new Travel(),
            "EUC_2D" when file.IsPrizeSet => new Travel { Rounding = Rounding.Dimacs },
            "EUC_2D" => new Travel { Rounding = Rounding.Nearest },
            "CEIL_2D" => new Travel { Rounding = Rounding.Up },
            "EXACT_2D" => new Travel(),
            "FLOOR_2D" => Matrix((from, to) => Math.Floor(Math.Sqrt(Gaps(from, to, 2).Squares))),
            "ATT" => Matrix((from, to) => Math.Ceiling(Math.Sqrt(Gaps(from, to, 2).Squares / 10))),
            "MAN_2D" => Matrix((from, to) => Nearest(Gaps(from, to, 2).Sum)),
            "MAX_2D" => Matrix((from, to) => Nearest(Gaps(from, to, 2).Largest)),
            "EUC_3D" when at.Width == 3 => Matrix((from, to) => Nearest(Math.Sqrt(Gaps(from, to, 3).Squares))),
            "MAN_3D" when at.Width == 3 => Matrix((from, to) => Nearest(Gaps(from, to, 3).Sum)),
            "MAX_3D" when at.Width == 3 => Matrix((from, to) => Nearest(Gaps(from, to, 3).Largest)),
            "GEO" => Matrix((from, to) => Geographical(at, from, to)),
            _ => throw source.Fault($"EDGE_WEIGHT_TYPE {PlainText.Quote(type)} is not supported"),
        };

        Travel Matrix(Func<int, int, double> weight) => nodes.Length <= TravelMatrix.MaxSize
            ? new Travel { Distances = new TravelMatrix(nodes.Length, (from, to) => weight(nodes[from], nodes[to])) }
            : throw source.Fault($"{type} distances need a matrix, which may have {TravelMatrix.MaxSize} rows at most");

        (double Sum, double Squares, double Largest) Gaps(int from, int to, int axes)
        {
            double sum = 0, squares = 0, largest = 0;
            for (int axis = 0; axis < axes; axis++)
            {
                double gap = Math.Abs(at[from, axis] - at[to, axis]);
                sum += gap;
                squares += gap * gap;
                largest = Math.Max(largest, gap);
            }

            return (sum, squares, largest);
        }
    }

    private static double Nearest(double distance) => Math.Floor(distance + 0.5);

    /// <summary>TSPLIB's formula, with its own radius and its short value of pi. Coordinates are degrees.minutes.</summary>
    private static double Geographical(NodeSection at, int from, int to)
    {
        double across = Math.Cos(Radians(at[from, 1]) - Radians(at[to, 1]));
        double along = Math.Cos(Radians(at[from, 0]) - Radians(at[to, 0])), sum = Math.Cos(Radians(at[from, 0]) + Radians(at[to, 0]));
        return Math.Floor((6378.388 * Math.Acos(Math.Clamp((((1 + across) * along) - ((1 - across) * sum)) / 2, -1, 1))) + 1);

        static double Radians(double value) => 3.141592 * (Math.Truncate(value) + (5 * (value - Math.Truncate(value)) / 3)) / 180;
    }
}
