using static WmcEvrp.Json.InstanceJson;

namespace WmcEvrp.Json;

/// <summary>The roads as the instance file has them.</summary>
internal sealed class TravelJson
{
    public double? Detour { get; set; }

    public string? Rounding { get; set; }

    public double? Speed { get; set; }

    public IEnumerable<double[]>? Distances { get; set; }

    public IEnumerable<double[]>? Durations { get; set; }

    public static TravelJson From(Travel travel) => new()
    {
        Detour = Unless(1, travel.Detour),
        Rounding = travel.Rounding == WmcEvrp.Rounding.None ? null : Words.Of(travel.Rounding),
        Speed = Unless(1, travel.Speed),
        Distances = travel.Distances is { } distances ? RowsOf(distances) : null,
        Durations = travel.Durations is { } durations ? RowsOf(durations) : null,
    };

    public Travel ToTravel(int sites) => new()
    {
        Detour = Detour ?? 1,
        Rounding = Rounding is null ? WmcEvrp.Rounding.None : Words.Parse<Rounding>(Rounding, "travel.rounding"),
        Speed = Speed ?? 1,
        Distances = Distances is null ? null : ToMatrix([.. Distances], sites, "travel.distances"),
        Durations = Durations is null ? null : ToMatrix([.. Durations], sites, "travel.durations"),
    };

    /// <summary>One row at a time, so that writing needs no second copy of the matrix.</summary>
    private static IEnumerable<double[]> RowsOf(TravelMatrix matrix)
    {
        double[] row = new double[matrix.Size];
        for (int from = 0; from < row.Length; from++)
        {
            for (int to = 0; to < row.Length; to++)
            {
                row[to] = matrix[from, to];
            }

            yield return row;
        }
    }

    private static TravelMatrix ToMatrix(double[][] rows, int sites, string place)
    {
        if (rows.Length != sites)
        {
            throw new InputException(place, $"it has {rows.Length} rows, but there are {sites} sites");
        }

        int ragged = Array.FindIndex(rows, row => row.Length != sites);
        return ragged < 0
            ? new TravelMatrix(sites, (from, to) => rows[from][to])
            : throw new InputException($"{place}[{ragged}]", $"the row has {rows[ragged].Length} cells, but there are {sites} sites");
    }
}
