using System.Text.Json;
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
        Rounding = travel.Rounding == WmcEvrp.Rounding.None ? null : Keywords.Of(travel.Rounding),
        Speed = Unless(1, travel.Speed),
        Distances = travel.Distances is { } distances ? RowsOf(distances) : null,
        Durations = travel.Durations is { } durations ? RowsOf(durations) : null,
    };

    /// <summary>The roads between so many sites, or between any number.</summary>
    public Travel ToTravel(int? sites) => new()
    {
        Detour = Detour ?? 1,
        Rounding = Rounding is null ? WmcEvrp.Rounding.None : Keywords.Parse<Rounding>(Rounding, "travel.rounding"),
        Speed = Speed ?? 1,
        Distances = Distances is null ? null : ToMatrix([.. Distances], sites, "travel.distances"),
        Durations = Durations is null ? null : ToMatrix([.. Durations], sites, "travel.durations"),
    };

    /// <summary>One row at a time, so that writing needs no second copy of the matrix.</summary>
    public static IEnumerable<double[]> RowsOf(TravelMatrix matrix)
    {
        double[] row = new double[matrix.Size];
        for (int from = 0; from < row.Length; from++)
        {
            for (int to = 0; to < row.Length; to++)
            {
                row[to] = matrix[from, to];
                if (double.IsNaN(row[to]) || double.IsNegativeInfinity(row[to]))
                {
                    // Only the serializer writes what is not validated. As null, the cell would come back as "no road".
                    throw new JsonException($"matrix[{from}][{to}]: it is not a number that JSON can hold");
                }
            }

            yield return row;
        }
    }

    public static TravelMatrix ToMatrix(double[][] rows, int? size, string place)
    {
        int sites = size ?? rows.Length;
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
