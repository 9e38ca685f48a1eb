using WmcEvrp.Formats.Tables;

namespace WmcEvrp.Formats.Sites;

/// <summary>The ways to write yes and no in a cell.</summary>
internal static class Ticks
{
    private static readonly HashSet<string> _yes =
        new("1 x y yes true si sí sim oui ja j wahr vrai verdadero verdadeiro \u2713 \u2714".Split(' '), StringComparer.OrdinalIgnoreCase);

    private static readonly HashSet<string> _no =
        new("0 n no false nao não non nein falsch faux falso".Split(' '), StringComparer.OrdinalIgnoreCase);

    /// <summary>Null where the cell says neither.</summary>
    public static bool? Parse(Cell cell) => _yes.Contains(cell.Text) ? true : _no.Contains(cell.Text) ? false : null;
}
