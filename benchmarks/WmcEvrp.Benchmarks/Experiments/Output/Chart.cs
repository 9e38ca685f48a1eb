using ScottPlot;
using ScottPlot.TickGenerators;

namespace WmcEvrp.Benchmarks.Experiments.Output;

/// <summary>A plot of series over evenly spaced labels, with a whisker for each point's spread.</summary>
internal sealed record Chart(string Name, string XLabel, string YLabel, IReadOnlyList<string> Labels, IReadOnlyList<Series> Series)
{
    private static readonly MarkerShape[] _shapes =
    [
        MarkerShape.FilledCircle, MarkerShape.FilledSquare, MarkerShape.FilledTriangleUp,
        MarkerShape.FilledDiamond, MarkerShape.FilledTriangleDown, MarkerShape.OpenCircle,
    ];

    public bool IsLogarithmic { get; init; }

    /// <summary>Whether the labels have an order, so that a line may join the points.</summary>
    public bool IsOrdered { get; init; } = true;

    private string FileName => $"experiment-{Name}.png";

    public static string Links(IEnumerable<Chart> charts, string prefix) =>
        string.Concat(charts.Select(chart => $"![{chart.YLabel}, by {chart.XLabel.ToLowerInvariant()}]({prefix}{chart.FileName})\n"));

    public void Save(string folder)
    {
        using var plot = new Plot();
        var palette = new ScottPlot.Palettes.Category10();
        foreach ((int index, Series series) in Series.Index())
        {
            // Side by side, so that equal points do not hide each other.
            double shift = (index - ((Series.Count - 1) / 2.0)) * (IsOrdered ? 0.05 : 0.15);
            Draw(plot, series, shift, palette.GetColor(index), _shapes[index % _shapes.Length]);
        }

        if (IsLogarithmic)
        {
            plot.Axes.Left.TickGenerator =
                new NumericAutomatic { IntegerTicksOnly = true, LabelFormatter = power => $"{Math.Pow(10, power):#,0.######}" };
        }
        else
        {
            plot.Add.HorizontalLine(0, 1, Colors.Gray);
        }

        string[] labels = [.. Labels.Select(label => IsOrdered ? label : label.Replace(' ', '\n'))];
        plot.Axes.Bottom.TickGenerator = new NumericManual([.. labels.Select((_, place) => (double)place)], labels);
        plot.Axes.AutoScale();
        plot.Axes.SetLimitsX(-0.5, Labels.Count - 0.5);
        plot.XLabel(XLabel);
        plot.YLabel(YLabel);
        plot.ShowLegend(Edge.Bottom);
        plot.Font.Set("DejaVu Sans");
        plot.SavePng(Path.Combine(folder, FileName), IsOrdered ? 640 : 860, 400);
    }

    private void Draw(Plot plot, Series series, double shift, Color color, MarkerShape shape)
    {
        List<Coordinates> points = [];
        foreach ((int place, Spread? point) in series.Points.Index())
        {
            if (point is var (middle, low, high))
            {
                points.Add(new Coordinates(place + shift, Height(middle)));
                plot.Add.Line(place + shift, Height(low), place + shift, Height(high)).Color = color;
            }
        }

        if (points.Count > 0)
        {
            ScottPlot.Plottables.Scatter line = plot.Add.Scatter(points, color);
            line.LegendText = series.Name;
            line.MarkerShape = shape;
            line.MarkerSize = 8;
            line.LineWidth = IsOrdered ? 2 : 0;
        }
    }

    private double Height(double value) => IsLogarithmic ? Math.Log10(value) : value;
}

/// <summary>A point for each of a chart's labels, or <see langword="null"/> where there is none.</summary>
internal sealed record Series(string Name, IEnumerable<Spread?> Points);
