namespace WmcEvrp.Formats.Tables;

/// <summary>The decimal marks that some numbers have shown beyond doubt.</summary>
internal sealed class MarkEvidence
{
    private bool _hasPoint;
    private bool _hasComma;

    /// <summary>The one mark that was seen, if there is just one.</summary>
    public DecimalMark? Mark => _hasPoint == _hasComma ? null : _hasPoint ? DecimalMark.Point : DecimalMark.Comma;

    public bool IsEmpty => !_hasPoint && !_hasComma;

    public static string Doubt(string text) =>
        $"{PlainText.Quote(text)} may have a decimal mark or a thousands mark; give --decimal-mark point or --decimal-mark comma";

    public void Add(Numeral? numeral)
    {
        _hasPoint |= numeral is { IsAmbiguous: false, Mark: DecimalMark.Point };
        _hasComma |= numeral is { IsAmbiguous: false, Mark: DecimalMark.Comma };
    }

    /// <summary>
    /// The mark to read an ambiguous number by, if any. Where commas or spaces separate cells, a point is a decimal point.
    /// </summary>
    public DecimalMark? Settle(Numeral ambiguous, Table table) =>
        IsEmpty && table.Separator is ',' or ' ' && ambiguous.Mark == DecimalMark.Point ? DecimalMark.Point : Mark;
}
