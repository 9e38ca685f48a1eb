using System.Text.Json.Serialization;
using WmcEvrp.Json;

namespace WmcEvrp;

/// <summary>
/// An immutable square table of distances or durations. Infinity means that there is no road, and the diagonal is always 0.
/// </summary>
[JsonConverter(typeof(ModelJsonConverter))]
public sealed class TravelMatrix : IEquatable<TravelMatrix>
{
    private readonly double[] _cells;

    /// <summary>Fills a matrix by asking <paramref name="cell"/> for each pair (from, to) of different sites, row by row.</summary>
    /// <exception cref="InputException"><paramref name="size"/> is above <see cref="MaxSize"/>.</exception>
    public TravelMatrix(int size, Func<int, int, double> cell)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(size);
        ArgumentNullException.ThrowIfNull(cell);
        if (size > MaxSize)
        {
            throw new InputException("matrix", $"it has {size} rows, and the limit is {MaxSize}");
        }

        Size = size;
        _cells = new double[size * size];
        for (int from = 0; from < size; from++)
        {
            for (int to = 0; to < size; to++)
            {
                double value = _cells[(from * size) + to] = from == to ? 0 : cell(from, to);
                if (!(value >= 0))
                {
                    FirstBadCell ??= (from, to);
                }
            }
        }
    }

    /// <summary>The most rows that a matrix may have.</summary>
    public static int MaxSize => 10_000;

    /// <summary>The number of rows, and of columns.</summary>
    public int Size { get; }

    /// <summary>The first cell that is negative or not a number. With it, validating an instance need not read the matrix.</summary>
    internal (int From, int To)? FirstBadCell { get; }

    /// <summary>The value for the drive from one site to another.</summary>
    public double this[int from, int to] =>
        (uint)from < (uint)Size && (uint)to < (uint)Size
            ? _cells[(from * Size) + to]
            : throw new ArgumentOutOfRangeException((uint)from < (uint)Size ? nameof(to) : nameof(from));

    /// <summary>Copies a matrix from its rows, where row = from.</summary>
    /// <exception cref="InputException">The matrix is not square, or is too large.</exception>
    public static TravelMatrix FromRows(IReadOnlyList<IReadOnlyList<double>> rows)
    {
        ArgumentNullException.ThrowIfNull(rows);
        for (int row = 0; row < rows.Count; row++)
        {
            if (rows[row] is null)
            {
                throw new InputException($"matrix row {row}", "it is missing");
            }

            if (rows[row].Count != rows.Count)
            {
                throw new InputException($"matrix row {row}", $"it has {rows[row].Count} cells, but there are {rows.Count} rows");
            }
        }

        return new TravelMatrix(rows.Count, (from, to) => rows[from][to]);
    }

    /// <inheritdoc/>
    public bool Equals(TravelMatrix? other) => other is not null && _cells.AsSpan().SequenceEqual(other._cells);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as TravelMatrix);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Size, Size > 1 ? _cells[1] : 0);
}
