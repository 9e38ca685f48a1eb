namespace WmcEvrp.Formats.Roads;

/// <summary>Copies a table into a matrix. Where the table gives only one direction of each pair, it serves for both.</summary>
internal static class MatrixFiller
{
    /// <summary>With two sites, one zero would be half of the table.</summary>
    private const int FewestSitesForZeroHalf = 3;

    public static TravelMatrix Fill(RoadTable table, int size, Remarks remarks)
    {
        bool hasZeroHalf = HasZeroHalf(table, size);
        long mirrored = 0;
        (int From, int To) firstMirrored = default;
        var matrix = new TravelMatrix(size, (from, to) =>
        {
            double value = table[from, to];
            if (value == RoadTable.Blank || (hasZeroHalf && value == 0))
            {
                firstMirrored = mirrored == 0 ? (from, to) : firstMirrored;
                mirrored++;
                return Opposite(table, from, to, value);
            }

            return double.IsNaN(value) ? throw table.Fault(from, to) : value;
        });

        long pairs = (long)size * (size - 1) / 2;
        if (mirrored == 0)
        {
            return matrix;
        }

        // A few gaps may as well be one-way roads, or forgotten.
        if (mirrored * 2 <= pairs)
        {
            throw table.Fault(firstMirrored.From, firstMirrored.To);
        }

        remarks.Understood.Add("half filled, and mirrored");
        if (hasZeroHalf)
        {
            remarks.Notices.Add($"Half of {table.Name} is zeros, so each of them takes the value of the opposite direction. "
                + "If those legs are free, write a tiny number.");
        }
        else if (mirrored < pairs)
        {
            remarks.Notices.Add($"{table.Name} gives only one direction for {mirrored} of its {pairs} pairs, and it is taken for both. "
                + "Write null where there is no road back.");
        }

        return matrix;
    }

    private static double Opposite(RoadTable table, int from, int to, double own) => table[to, from] switch
    {
        double.NaN => throw table.Fault(to, from),
        RoadTable.Blank => own == 0 ? 0 : throw table.Fault(from, to),
        var value => value,
    };

    /// <summary>Whether every pair is 0 in one direction, and most are more in the other.</summary>
    private static bool HasZeroHalf(RoadTable table, int size)
    {
        long balance = 0;
        for (int from = 0; from < size; from++)
        {
            for (int to = 0; to < from; to++)
            {
                double there = table[from, to];
                double back = table[to, from];
                if (there != 0 && back != 0)
                {
                    return false;
                }

                balance += there > 0 || back > 0 ? 1 : -1;
            }
        }

        return size >= FewestSitesForZeroHalf && balance > 0;
    }
}
