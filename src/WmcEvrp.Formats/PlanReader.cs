using WmcEvrp.Formats.Text;
using WmcEvrp.Json;

namespace WmcEvrp.Formats;

/// <summary>Reads a plan from a plan file or a .sol file. The content decides which.</summary>
public static class PlanReader
{
    /// <summary>Reads a plan, with the cost that the file states. <see cref="PlanChecker"/> judges it.</summary>
    /// <exception cref="InputException">The file cannot be read, or does not hold a plan.</exception>
    public static Plan Read(string path)
    {
        Source source = Source.Open(path);
        return source.IsJson ? PlanFile.Read(source.OpenText(), source.Name) : SolFile.Read(source);
    }
}
