using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace WmcEvrp.Compact;

/// <summary>
/// The storage of one search's routes. All routes share each column, so one cell number finds a node in all of them. Rules and the
/// insertion scan add the columns and figures that they need before the first route is made, and those then follow every copy and edit.
/// </summary>
internal sealed class RouteColumns
{
    private const int FirstCells = 256;

    private Column<float>[] _singles = [];
    private Column<double>[] _doubles = [];
    private (Column<float> Column, float[] BySite)[] _siteColumns = [];
    private Column<float>? _ranks;
    private int _used;

    public RouteColumns()
    {
        Lengths = AddDoubles();
        ScanLengths = AddSingles();
    }

    public Column<int> Nodes { get; } = new(FirstCells);

    /// <summary>The length of the leg that leaves each node.</summary>
    public Column<double> Lengths { get; }

    /// <summary>The lengths in single precision. Past a route's last leg they are minus infinity, so no detour there is cheapest.</summary>
    public Column<float> ScanLengths { get; }

    /// <summary>The length of <see cref="RouteState.Figures"/>.</summary>
    public int FigureCount { get; private set; }

    /// <summary>Adds a number that is kept for each route, and returns its index in <see cref="RouteState.Figures"/>.</summary>
    public int AddFigure() => FigureCount++;

    public Column<float> AddSingles()
    {
        _singles = [.. _singles, new(Nodes.Values.Length)];
        return _singles[^1];
    }

    public Column<double> AddDoubles()
    {
        _doubles = [.. _doubles, new(Nodes.Values.Length)];
        return _doubles[^1];
    }

    /// <summary>Adds a column in which each node has its site's value, and an open end has 0.</summary>
    public Column<float> AddSiteValues(float[] bySite)
    {
        _siteColumns = [.. _siteColumns, (AddSingles(), [.. bySite, 0])];
        return _singles[^1];
    }

    /// <summary>The column whose bits are each node's <see cref="Roads.Ranks"/>. It is added when first asked for.</summary>
    public Column<float> Ranks(Roads roads) => _ranks ??= AddSiteValues(MemoryMarshal.Cast<int, float>(roads.Ranks).ToArray());

    /// <summary>Sets cells aside for a route, and returns the first.</summary>
    public int Allocate(int cells)
    {
        _used += cells;
        if (_used > Nodes.Values.Length)
        {
            int length = _used + (_used / 2);
            Nodes.Resize(length);
            Array.ForEach(_singles, column => column.Resize(length));
            Array.ForEach(_doubles, column => column.Resize(length));
        }

        return _used - cells;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Put(int cell, int site)
    {
        Nodes.Values[cell] = site;
        foreach ((Column<float> column, float[] bySite) in _siteColumns)
        {
            column.Values[cell] = bySite[site];
        }
    }

    /// <summary>Copies cells to an earlier place or another route. It may overwrite up to a vector more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Copy(int from, int to, int count)
    {
        for (int offset = 0; offset < count; offset += Lanes.Count)
        {
            CopyBlock(from + offset, to + offset);
        }
    }

    /// <summary>Moves cells one place on. It may overwrite up to a vector more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MakeRoom(int first, int count)
    {
        for (int cell = first + ((count - 1) & -Lanes.Count); cell >= first; cell -= Lanes.Count)
        {
            CopyBlock(cell, cell + 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CopyBlock(int from, int to)
    {
        Nodes.CopyBlock(from, to);
        foreach (Column<float> column in _singles)
        {
            column.CopyBlock(from, to);
        }

        foreach (Column<double> column in _doubles)
        {
            column.CopyBlock(from, to);
        }
    }
}
