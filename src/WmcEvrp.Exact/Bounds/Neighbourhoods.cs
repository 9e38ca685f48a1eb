using System.Numerics;
using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Bounds;

/// <summary>
/// Each site's nearest others. A path remembers a visit, and so cannot repeat it, only while it stays at sites that have the visited one
/// as a neighbour (the ng-routes of Baldacci, Mingozzi and Roberti). A memory is a mask over the current site's neighbours.
/// </summary>
internal sealed class Neighbourhoods
{
    private readonly int[][] _neighbours;
    private readonly int[][] _bitOf;

    public Neighbourhoods(Network network, int size)
    {
        Size = Math.Min(size, network.Sites - 1);
        _neighbours = [[], .. Enumerable.Range(1, network.Sites).Select(site => Enumerable.Range(1, network.Sites)
            .Where(other => other != site)
            .OrderBy(other => network.ShortestDistance[site][other] + network.ShortestDistance[other][site])
            .Take(Size)
            .ToArray())];
        _bitOf = [.. _neighbours.Select(neighbours => Enumerable.Range(0, network.Size)
            .Select(other => Array.IndexOf(neighbours, other) is >= 0 and var index ? 1 << index : 0)
            .ToArray())];
    }

    public int Size { get; }

    public bool Remembers(int site, int memory, int other) => (memory & _bitOf[site][other]) != 0;

    /// <summary>The memory after a leg.</summary>
    public int Carry(int from, int memory, int to)
    {
        int[] bitOf = _bitOf[to], neighbours = _neighbours[from];
        int carried = bitOf[from];
        for (; memory != 0; memory &= memory - 1)
        {
            carried |= bitOf[neighbours[BitOperations.TrailingZeroCount(memory)]];
        }

        return carried;
    }

    /// <summary>The site's neighbours that are in a set, where bit s of the set stands for site s.</summary>
    public int Among(int site, ulong set)
    {
        int[] neighbours = _neighbours[site];
        int memory = 0;
        for (int index = 0; index < neighbours.Length; index++)
        {
            memory |= (int)((set >> neighbours[index]) & 1) << index;
        }

        return memory;
    }
}
