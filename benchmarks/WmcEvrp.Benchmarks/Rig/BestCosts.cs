using System.Globalization;

namespace WmcEvrp.Benchmarks.Rig;

/// <summary>A folder's best.csv: a header, then a line <c>NAME,COST</c> for each instance.</summary>
internal static class BestCosts
{
    /// <summary>The cost listed beside an instance file, or <see langword="null"/> where there is no table or no such line.</summary>
    public static double? Find(string instancePath)
    {
        string table = Path.Combine(Path.GetDirectoryName(instancePath) ?? "", "best.csv");
        string name = Path.GetFileNameWithoutExtension(instancePath);
        string[]? cells = File.Exists(table)
            ? File.ReadLines(table).Select(line => line.Split(',', 2)).FirstOrDefault(row => row[0].Trim() == name)
            : null;
        if (cells is null)
        {
            return null;
        }

        return cells is [_, string text]
            && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double cost)
            && cost is > 0 and < double.PositiveInfinity
            ? cost
            : throw new InputException(table, $"the cost of {name} must be a number above 0");
    }
}
