using System.Text;
using WmcEvrp.Formats;

namespace WmcEvrp.Benchmarks.Rig.Contenders;

/// <summary>A solution file that a peer wrote.</summary>
internal static class PeerSolution
{
    /// <summary>Reads the routes alone. The cost that a peer states may be scaled, cut to six digits or infinite.</summary>
    public static Plan Read(string path)
    {
        IEnumerable<string> routes = File.ReadLines(path).Where(line => line.StartsWith("Route", StringComparison.Ordinal));
        using var text = new MemoryStream(Encoding.UTF8.GetBytes(string.Join('\n', routes)));
        return SolFile.Read(text, path);
    }
}
