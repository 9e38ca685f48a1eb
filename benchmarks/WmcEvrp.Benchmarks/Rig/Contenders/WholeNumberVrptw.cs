namespace WmcEvrp.Benchmarks.Rig.Contenders;

/// <summary>An instance with windows as a VRPLIB file with a full matrix, for a solver that counts in whole numbers.</summary>
internal sealed class WholeNumberVrptw(Instance instance)
{
    /// <summary>What distances and times are multiplied by: they are in tenths under the dimacs rounding.</summary>
    private readonly int _scale = instance.Travel is { Distances: null, Rounding: Rounding.Dimacs } ? 10 : 1;

    /// <summary>Whether every distance, time and load fits a 32-bit whole number, so that the file holds the same problem.</summary>
    public bool IsExact =>
        IsWhole(instance.Vehicle.Capacity)
        && instance.Sites.All(site => IsWhole(site.Demand) && IsWhole(_scale * site.Service))
        && instance.Sites.All(site => IsWhole(_scale * site.Earliest) && IsWhole(_scale * site.Latest))
        && Nodes.All(from => Nodes.All(to => IsWhole(_scale * instance.Distance(from, to))));

    private IEnumerable<int> Nodes => Enumerable.Range(0, instance.Sites.Count);

    /// <summary>Writes the file. The sites need x and y, which are rounded, since they only guide a solver's choice of moves.</summary>
    public void Write(string path)
    {
        using var file = new StreamWriter(path) { NewLine = "\n" };

        // HGS-VRPTW skips the first three lines, whatever they hold.
        file.WriteLine("NAME : instance");
        file.WriteLine($"COMMENT : distances and times are multiplied by {_scale}");
        file.WriteLine("TYPE : VRPTW");
        file.WriteLine($"DIMENSION : {instance.Sites.Count}");
        if (instance.Vehicle.Available is { } vehicles)
        {
            file.WriteLine($"VEHICLES : {vehicles}");
        }

        file.WriteLine($"CAPACITY : {Whole(instance.Vehicle.Capacity)}");
        file.WriteLine("EDGE_WEIGHT_TYPE : EXPLICIT");
        file.WriteLine("EDGE_WEIGHT_FORMAT : FULL_MATRIX");
        file.WriteLine("EDGE_WEIGHT_SECTION");
        foreach (int from in Nodes)
        {
            file.WriteLine(string.Join(' ', Nodes.Select(to => Whole(_scale * instance.Distance(from, to)))));
        }

        WriteSection(file, "NODE_COORD_SECTION", site => $"{Whole(_scale * site.X)} {Whole(_scale * site.Y)}");
        WriteSection(file, "DEMAND_SECTION", site => $"{Whole(site.Demand)}");
        WriteSection(file, "SERVICE_TIME_SECTION", site => $"{Whole(_scale * site.Service)}");
        WriteSection(file, "TIME_WINDOW_SECTION", site => $"{Whole(_scale * site.Earliest)} {Whole(_scale * site.Latest)}");
        file.WriteLine("DEPOT_SECTION\n1\n-1\nEOF");
    }

    private static long Whole(double? value) => (long)Math.Round(value!.Value);

    private static bool IsWhole(double? value) =>
        value is <= int.MaxValue and double number && Math.Abs(number - Math.Round(number)) <= Statistics.RoundOff(1);

    private void WriteSection(StreamWriter file, string name, Func<Site, string> figures)
    {
        file.WriteLine(name);
        foreach (int node in Nodes)
        {
            file.WriteLine($"{node + 1} {figures(instance.Sites[node])}");
        }
    }
}
