using System.Text.RegularExpressions;
using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Sites.Times;
using WmcEvrp.Formats.Tables;
using static System.FormattableString;

namespace WmcEvrp.Formats.Fleet.Sheets;

/// <summary>Reads the numbers of a fleet's table under the decimal mark that it shows, and words the faults of its cells.</summary>
internal sealed partial class FleetCells
{
    private const int LongestText = 80;

    private static readonly HashSet<string> _noLimit =
        new(["unlimited", "any", "inf", "infinity", "\u221E", "full"], StringComparer.OrdinalIgnoreCase);

    private readonly FleetContext _context;
    private readonly MarkEvidence _marks = new();
    private bool _hasGuessed;

    public FleetCells(FleetLayout layout, FleetContext context)
    {
        Layout = layout;
        _context = context;
        foreach (int column in Enumerable.Range(0, layout.Headings.Length)
            .Where(column => layout.Headings[column].Column > FleetColumn.Name))
        {
            layout.Filled(column).ToList().ForEach(cell => _marks.Add(Split(cell)?.Numeral));
        }
    }

    public FleetLayout Layout { get; }

    /// <summary>Whether a cell leaves its figure at the default.</summary>
    public static bool IsUnset(Cell cell) => WrittenTime.IsBlank(cell) || _noLimit.Contains(cell.Text);

    /// <summary>A cell's number, and the text of its unit without any currency.</summary>
    public static (Numeral Numeral, string Unit)? Split(Cell cell)
    {
        if (Numeral.Parse(cell) is { } plain)
        {
            return cell.Format is { IsPercent: true }
                ? (new Numeral(TimeUnits.Tidy(plain.Value * 100)), "%")
                : (plain, cell.Format?.Label ?? "");
        }

        string text = cell.Text.Length <= LongestText ? Price.WithoutCurrency(cell.Text) : "";
        int unit = UnitStart().Match(text) is { Success: true } start ? start.Index : text.Length;
        return Numeral.Parse(text.AsSpan(0, unit)) is { } numeral ? (numeral, text[unit..]) : null;
    }

    public double Value(Row row, int column, Numeral numeral)
    {
        if (numeral.Value < 0)
        {
            throw Fault(row, column, "is negative");
        }

        if (!numeral.IsAmbiguous)
        {
            return numeral.Value;
        }

        DecimalMark? given = _context.Options.DecimalMark;
        DecimalMark mark = given ?? _marks.Settle(numeral, Layout.Table)
            ?? throw new InputException(Layout.Place(row), MarkEvidence.Doubt(row[column].Text));
        if (given is null && mark != numeral.Mark && !_hasGuessed)
        {
            _hasGuessed = true;
            _context.Remarks.Notices.Add(
                Invariant($"{PlainText.Quote(row[column].Text)} in {Layout.Place(row)} is read as {numeral.Under(mark)}")
                + ", going by the other numbers. --decimal-mark says otherwise.");
        }

        return numeral.Under(mark);
    }

    /// <summary>A cell's number, and its unit: its own, or else the heading's. Null where neither states one.</summary>
    public (double Number, FigureUnit? Unit) Figure(Row row, int column)
    {
        FleetHeading heading = Layout.Headings[column];
        (Numeral numeral, string text) = Split(row[column]) ?? throw Fault(row, column, "is not a number");
        List<string> words = FigureUnit.WordsOf(text);
        FigureUnit? own = words is [] ? null : FigureUnit.Of(heading.Column, words);

        // Text in a number format that is no unit changes nothing.
        return own is null && words is not [] && (row[column].Number is null || text is "%")
            ? throw Fault(row, column, "has a unit that is not known for this figure")
            : (Value(row, column, numeral), own ?? heading.Unit);
    }

    public bool? Tick(Row row, int column) =>
        WrittenTime.IsBlank(row[column]) ? null : Ticks.Parse(row[column]) ?? throw Fault(row, column, "is neither yes nor no");

    public InputException Fault(Row row, int column, string cause) => new(
        Layout.Place(row), $"{PlainText.Quote(row[column].Text)} in column {PlainText.Quote(Layout.Headings[column].Header.Text)} {cause}");

    [GeneratedRegex(@"[\p{L}%/]")]
    private static partial Regex UnitStart();
}
