using System.Runtime.CompilerServices;
using WmcEvrp.Formats.Tables;

namespace WmcEvrp.Formats.Roads.Sheets;

/// <summary>A cell of a matrix as it is written, before the table's unit and decimal mark are known.</summary>
/// <param name="Value">The number: infinity for no road, <see cref="RoadTable.Blank"/>, or NaN for anything else.</param>
/// <param name="Form">The cell's decimal mark and unit, in one byte since a matrix may have a hundred million cells.</param>
internal readonly record struct RoadCell(double Value, byte Form = 0)
{
    private const int PointBit = 1;
    private const int CommaBit = 2;
    private const int AmbiguousBit = 4;
    private const int FormatBit = 8;
    private const int UnitShift = 4;

    private static readonly string[] _noRoad = ["null", "inf", "infinity", "none", "no road", "no route", "unreachable", "\u221E"];
    private static readonly string[] _blanks = ["", "-", "--", "\u2013", "\u2014", ".", "x", "na", "n/a", "#n/a", "nan"];

    private static readonly RoadUnit?[] _units =
        [null, .. Measure.Distances.Units, .. Measure.Durations.Units, RoadUnit.Feet, RoadUnit.Clock];

    public static RoadCell Blank => new(RoadTable.Blank);

    public bool IsBlank => Value == RoadTable.Blank;

    /// <summary>Whether it is a number or says that there is no road.</summary>
    public bool IsValue => Value >= 0;

    /// <summary>The cell's own unit, if it has one.</summary>
    public RoadUnit? Unit => _units[Form >> UnitShift];

    /// <summary>Whether it has no unit, and no mark that may group thousands.</summary>
    public bool IsPlain => Form < AmbiguousBit;

    /// <summary>Whether its unit is that of a workbook's number format, rather than typed.</summary>
    public bool HasUnitByFormat => (Form & FormatBit) != 0;

    public Numeral Numeral => new(
        Value,
        (Form & PointBit) != 0 ? DecimalMark.Point : (Form & CommaBit) != 0 ? DecimalMark.Comma : null,
        (Form & AmbiguousBit) != 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RoadCell Parse(Cell cell, Measure measure) =>
        Numeral.Parse(cell) is not { } numeral ? OfText(cell.Text, measure)
        : cell.Format is { Label: [_, ..] label } ? Formatted(numeral, label, measure)
        : Of(numeral, null);

    /// <summary>Whether a text can only be a label or a title.</summary>
    public static bool IsWord(string text) => text.Any(char.IsLetter)
        && double.IsNaN(Parse(new Cell(text), Measure.Distances).Value) && double.IsNaN(Parse(new Cell(text), Measure.Durations).Value);

    private static RoadCell OfText(string text, Measure measure) =>
        _blanks.Contains(text, StringComparer.OrdinalIgnoreCase) ? Blank
        : Quantity.Parse(text, measure) is var (number, unit) ? Of(number, unit)
        : new RoadCell(_noRoad.Contains(text, StringComparer.OrdinalIgnoreCase) ? double.PositiveInfinity : double.NaN);

    /// <summary>A number in a format such as <c>0 "km"</c>. Any other fixed text says nothing.</summary>
    private static RoadCell Formatted(Numeral numeral, string label, Measure measure)
    {
        string word = label.TrimEnd('.');
        RoadUnit? unit = UnitWords.OfWord(word, measure);
        RoadCell cell = Of(numeral, unit);
        return unit is not null ? cell with { Form = (byte)(cell.Form | FormatBit) }
            : UnitWords.OfWord(word, measure.Other) is not null ? new RoadCell(double.NaN)
            : cell;
    }

    private static RoadCell Of(Numeral numeral, RoadUnit? unit)
    {
        int mark = numeral.Mark switch { DecimalMark.Point => PointBit, DecimalMark.Comma => CommaBit, _ => 0 };
        int form = mark | (numeral.IsAmbiguous ? AmbiguousBit : 0) | (unit is null ? 0 : Array.IndexOf(_units, unit) << UnitShift);
        return numeral.Value >= 0 ? new RoadCell(numeral.Value, (byte)form) : new RoadCell(double.NaN);
    }
}
