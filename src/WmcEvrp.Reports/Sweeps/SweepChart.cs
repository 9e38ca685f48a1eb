using System.Globalization;
using System.Xml.Linq;
using WmcEvrp.Batches;
using WmcEvrp.Reports.Day;
using static System.FormattableString;

namespace WmcEvrp.Reports.Sweeps;

/// <summary>
/// Panels over the first axis, whose values stand evenly spaced, with a line for each instance and combination of the other axes.
/// The means of charging make lines wherever there is another axis. With no axis, the instances take its place.
/// Lines differ in marker and dashes as well as in colour.
/// </summary>
internal sealed class SweepChart
{
    private const int Width = 760, Left = 84, Right = 740, PanelHeight = 150, PanelPitch = 215, Top = 36, LegendPitch = 20;
    private const string Cross = "m-8-8l16 16m0-16l-16 16";

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    /// <summary>From Okabe and Ito's palette for colour-blind readers.</summary>
    private static readonly string[] Colours = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
    private static readonly string[] Dashes = ["none", "8 4", "2 4"];
    private static readonly string[] Markers = ["m-4-4h8v8h-8z", "m0-6l6 6-6 6-6-6z", "m0-6l6 10h-12z", "m0 6l6-10h-12z"];

    private readonly XElement _image = new(Svg + "svg");
    private readonly string _across;
    private readonly string[] _columns;
    private readonly (string Name, SweepRun?[] Best)[] _lines;

    public SweepChart(SweepResult result)
    {
        IReadOnlyList<SweepRow> rows = result.Rows;
        if (result.Axes.Count == 0)
        {
            _across = "instance";
            _columns = [.. rows.Select(row => row.InstanceName)];
            _lines = [("", [.. rows.Select(row => row.Best)])];
            return;
        }

        int along = result.Axes is [{ Figure: Figure.Charging }, _, ..] ? 1 : 0;
        SweepAxis first = result.Axes[along];
        int later = Combinations(result.Axes.Skip(along + 1));
        int each = Combinations(result.Axes);
        _across = first.Name;
        _columns = [.. first.Values.Order().Select(first.Label)];
        _lines = [.. Enumerable.Range(0, rows.Count)
            .GroupBy(index => (index / (later * first.Values.Count), index % later), index => rows[index])
            .Select(line => (Name(line.First()), line.OrderBy(row => row.Values[along]).Select(row => row.Best).ToArray()))];

        static int Combinations(IEnumerable<SweepAxis> axes) => axes.Aggregate(1, (product, axis) => product * axis.Values.Count);

        string Name(SweepRow row) => string.Join(", ", result.Axes
            .Zip(row.Values, (axis, value) => axis.Figure == Figure.Charging ? axis.Label(value) : $"{axis.Name} {axis.Label(value)}")
            .Where((_, axis) => axis != along).Prepend(PlainText.Shorten(row.InstanceName)).Skip(rows.Count > each ? 0 : 1));
    }

    public XElement Draw()
    {
        bool skips = _lines.Any(line => line.Best.Any(run => run?.Skipped > 0));
        bool calls = _lines.Any(line => line.Best.Any(run => run?.StationCalls > 0));
        bool strands = _lines.Any(line => line.Best.Any(run => run?.StrandedShare is not null));
        int panels = 3 + (strands ? 1 : 0) + (calls ? 1 : 0) + (skips ? 1 : 0);
        int legend = Top + (panels * PanelPitch) + 10;
        int height = legend + (_lines.Length > 1 ? _lines.Length * LegendPitch : 0);
        Set(_image, ("viewBox", $"0 0 {Width} {height}"), ("role", "img"), ("font-family", "sans-serif"), ("font-size", 13));
        _image.Add(new XElement(Svg + "title", $"Cost and fleet size by {_across}"));
        Add("rect", ("width", Width), ("height", height), ("fill", "white"));
        DrawPanel(Top, "Best cost", run => run.Cost!.Value, isCount: false);
        if (strands)
        {
            DrawPanel(Top + PanelPitch, "Days that strand, %", run => 100 * (run.StrandedShare ?? 0), isCount: false);
        }

        int fleet = Top + ((strands ? 2 : 1) * PanelPitch);
        DrawPanel(fleet, "Vehicles", run => run.Vehicles, isCount: true);
        DrawPanel(fleet + PanelPitch, "Chargers", run => run.Chargers, isCount: true);
        if (calls)
        {
            DrawPanel(fleet + (2 * PanelPitch), "Stops to charge", run => run.StationCalls, isCount: true);
        }

        if (skips)
        {
            DrawPanel(Top + ((panels - 1) * PanelPitch), "Stops left out", run => run.Skipped, isCount: true);
        }

        bool hasGaps = _lines.Any(line => line.Best.Contains(null));
        bool hasMisses = _lines.Any(line => line.Best.Any(run => run?.IsReliable == false));
        string notes = (hasGaps ? " (no mark: no plan)" : "") + (hasMisses ? " (crossed out: reliability not reached)" : "");
        Write((Left + Right) / 2, legend - 32, "middle", _across + notes);
        for (int line = 0; _lines.Length > 1 && line < _lines.Length; line++)
        {
            int y = legend + (line * LegendPitch);
            Stroke(line, $"M{Left} {y - 4}h44");
            Mark(line, Left + 22, y - 4);
            Write(Left + 54, y, "start", _lines[line].Name);
        }

        return _image;
    }

    private static string TickLabel(double value) => value.ToString("G8", CultureInfo.InvariantCulture);

    /// <summary>1, 2 or 5 times a power of ten, for about four steps over a span.</summary>
    private static double Step(double span)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(span / 4)));
        return power * (span / 4 / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
    }

    private static XElement Set(XElement element, params (string Name, object Value)[] attributes)
    {
        element.Add(attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));
        return element;
    }

    private void DrawPanel(int top, string title, Func<SweepRun, double> figure, bool isCount)
    {
        double[] values = [.. _lines.SelectMany(line => line.Best).OfType<SweepRun>().Select(figure).DefaultIfEmpty()];
        double least = isCount ? 0 : values.Min(), most = values.Max();
        double step = Math.Max(isCount ? 1 : 0, Step(most > 0 ? Math.Max(most - least, most / 100) : 1));
        double floor = Math.Floor(least / step) * step, steps = Math.Max(1, Math.Ceiling((most - floor) / step));
        Write(Left, top - 14, "start", title).SetAttributeValue("font-weight", "bold");
        for (int tick = 0; tick <= steps; tick++)
        {
            double value = floor + (tick * step);
            Add("path", ("d", Invariant($"M{Left} {Y(value)}H{Right}")), ("stroke", "#ddd"));
            Write(Left - 8, Y(value) + 4, "end", TickLabel(value));
        }

        // As many labels as fit, at about 8 pixels a character.
        int stride = (int)Math.Ceiling(_columns.Length * 8.0 * (_columns.Max(name => PlainText.Shorten(name).Length) + 1) / (Right - Left));
        for (int column = (stride - 1) / 2; column < _columns.Length; column += stride)
        {
            Write(X(column), top + PanelHeight + 20, "middle", PlainText.Shorten(_columns[column]));
        }

        for (int line = 0; line < _lines.Length; line++)
        {
            SweepRun?[] best = _lines[line].Best;
            int[] solved = [.. Enumerable.Range(0, best.Length).Where(column => best[column] is not null)];
            Stroke(line, string.Concat(solved.Select(column =>
                Invariant($"{(IsJoined(column) ? 'L' : 'M')}{X(column)} {Y(figure(best[column]!))}"))));
            foreach (int column in solved)
            {
                double value = figure(best[column]!);
                string tip = $"{_across} {_columns[column]}: {Figures.Precise(value)} {_lines[line].Name}";
                if (best[column]!.IsReliable == false)
                {
                    tip = $"{tip.TrimEnd()}, reliability not reached";
                    Add("path", ("d", Invariant($"M{X(column)} {Y(value)}{Cross}")), ("stroke", "black"), ("stroke-width", 1.5));
                }

                Mark(line, X(column), Y(value)).Add(new XElement(Svg + "title", PlainText.Line(tip.TrimEnd())));
            }

            bool IsJoined(int column) => _across is not ("instance" or "charging") && column > 0 && best[column - 1] is not null;
        }

        double Y(double value) => Math.Round(top + (PanelHeight * (1 - ((value - floor) / (steps * step)))), 1);
    }

    private double X(int column) => Math.Round(Left + ((column + 0.5) * (Right - Left) / _columns.Length), 1);

    private void Stroke(int line, string path) => Add(
        "path",
        ("d", path),
        ("fill", "none"),
        ("stroke", Colours[line % Colours.Length]),
        ("stroke-width", 2),
        ("stroke-dasharray", Dashes[line % Dashes.Length]));

    /// <summary>Markers are hollow, so that lines which coincide all show.</summary>
    private XElement Mark(int line, double x, double y) => Add(
        "path",
        ("d", Invariant($"M{x} {y}{Markers[line % Markers.Length]}")),
        ("fill-opacity", 0),
        ("stroke", Colours[line % Colours.Length]),
        ("stroke-width", 1.5));

    private XElement Write(double x, double y, string anchor, string text)
    {
        XElement element = Add("text", ("x", x), ("y", y), ("text-anchor", anchor));
        element.Value = PlainText.Line(text);
        return element;
    }

    private XElement Add(string name, params (string Name, object Value)[] attributes)
    {
        XElement element = Set(new XElement(Svg + name), attributes);
        _image.Add(element);
        return element;
    }
}
