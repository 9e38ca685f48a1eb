using ScottPlot;
using ScottPlot.TickGenerators;

namespace WmcEvrp.Benchmarks.Rig.Reports;

/// <summary>Each solver's mean gap against time on a log scale: a line where it reports its progress, and a dot at its end.</summary>
internal static class GapPlot
{
    private const double Decades = 2.5;
    private const int Samples = 150;

    public static void Save(string path, string title, IReadOnlyList<Run> runs)
    {
        using var plot = new Plot();
        var palette = new ScottPlot.Palettes.Category10();
        double right = Math.Log10(Math.Max(0.01, runs.Max(run => run.Attempt.Seconds))), left = right - Decades;
        double lowest = 0, highest = 0;
        foreach ((int index, IGrouping<string, Run> solver) in runs.GroupBy(run => run.Solver).Index())
        {
            if (Statistics.MeanGap(solver) is { } gap)
            {
                Draw(plot, [.. solver], gap, left, palette.GetColor(index));
                lowest = Math.Min(lowest, gap);
                highest = Math.Max(highest, gap);
            }
        }

        // First plans are far dearer than last ones, and would flatten the part that matters.
        plot.Axes.SetLimits(left, right + 0.1, 1.5 * lowest, Math.Max(highest + 3, 1.3 * highest));
        plot.Axes.Bottom.TickGenerator = TimeTicks(left, right);
        plot.Title(title);
        plot.XLabel("Time (s)");
        plot.YLabel("Mean gap to the best known (%)");
        plot.ShowLegend(Edge.Bottom);
        plot.Font.Set("DejaVu Sans");
        plot.SavePng(path, 900, 560);
    }

    private static void Draw(Plot plot, Run[] runs, double gap, double left, Color color)
    {
        double end = Math.Log10(runs.Where(run => run.Gap is not null).Average(run => run.Attempt.Seconds));
        Coordinates[] points =
        [
            .. from sample in Enumerable.Range(0, end > left ? Samples : 0)
               let x = left + ((end - left) * sample / Samples)
               let y = Statistics.MeanGapAt(runs, Math.Pow(10, x))
               where y is not null
               select new Coordinates(x, y.Value),
            new(end, gap),
        ];
        plot.Add.ScatterLine(points, color).LineWidth = 2;
        int lost = runs.Count(run => run.Gap is null);
        plot.Add.Marker(end, gap, MarkerShape.FilledCircle, 10, color).LegendText =
            $"{runs[0].Solver}: {Cells.Percent(gap)}" + (lost == 0 ? "" : $" ({lost} infeasible left out)");
    }

    private static NumericManual TimeTicks(double left, double right)
    {
        var ticks = new NumericManual();
        for (double decade = Math.Floor(left); decade <= right + 1; decade++)
        {
            foreach (int step in (int[])[1, 2, 5])
            {
                ticks.AddMajor(decade + Math.Log10(step), $"{step * Math.Pow(10, decade):0.#####}");
            }
        }

        return ticks;
    }
}
