using WmcEvrp.Formats.Tables;

namespace WmcEvrp.Formats.Roads.Sheets;

/// <summary>Turns a table's cells into km or minutes. It must see them all first, since one cell cannot show its decimal mark.</summary>
/// <param name="table">The table.</param>
/// <param name="request">The measure, and the options.</param>
/// <param name="caption">The text that states the table's unit, if any.</param>
internal sealed class CellConverter(Table table, MatrixRequest request, Caption? caption)
{
    private readonly MarkEvidence _marks = new();
    private readonly bool[] _surveyedForms = new bool[byte.MaxValue + 1];
    private readonly RoadUnit? _tableUnit = request.Unit ?? caption?.Unit;
    private bool _hasCellUnits;
    private bool _hasClocks;
    private bool _hasConvertedPlainNumbers;
    private bool _hasGuessedThousands;

    /// <summary>The unit of the cells that have none of their own.</summary>
    public RoadUnit Unit => _tableUnit ?? request.Measure.BaseUnit;

    public void Survey(RoadCell cell)
    {
        if (!_surveyedForms[cell.Form] && cell.Value is > 0 and < double.PositiveInfinity)
        {
            _surveyedForms[cell.Form] = true;
            _marks.Add(cell.Numeral);
            _hasCellUnits |= UnitOf(cell) is not null;
            _hasClocks |= cell.Unit == RoadUnit.Clock;
        }
    }

    /// <summary>The value as <see cref="RoadTable"/> gives it.</summary>
    public double Convert(RoadCell cell)
    {
        if ((cell.IsPlain && _tableUnit is null && !_hasCellUnits) || cell.Value is not (> 0 and < double.PositiveInfinity))
        {
            return cell.Value;
        }

        double value = cell.Value;
        if (cell.Numeral is { IsAmbiguous: true } numeral)
        {
            DecimalMark? mark = MarkFor(numeral);
            value = mark is null ? double.NaN : numeral.Under(mark);
            _hasGuessedThousands |= request.DecimalMark is null && mark != numeral.Mark;
        }

        if (UnitOf(cell) is { } own)
        {
            return (own == RoadUnit.Clock && _tableUnit == RoadUnit.Seconds ? RoadUnit.Seconds : own).Convert(value);
        }

        _hasConvertedPlainNumbers |= _tableUnit is not null;
        return _tableUnit?.Convert(value) ?? (_hasCellUnits ? double.NaN : value);
    }

    /// <summary>Why a cell is of no use. <paramref name="what"/> names it within its row.</summary>
    public string Cause(Cell written, string what)
    {
        RoadCell cell = RoadCell.Parse(written, request.Measure);
        string start = $"{what} is {PlainText.Quote(written.Text)}";
        return cell switch
        {
            _ when written.IsEmpty => $"{what} is empty; write null where there is no road",
            { Numeral.IsAmbiguous: true } when MarkFor(cell.Numeral) is null => MarkEvidence.Doubt(written.Text),
            { IsValue: true } => $"{start}, with no unit where other cells have one; add it, or give {request.Measure.UnitOption}",
            _ when RoadCell.Parse(written, request.Measure.Other).IsValue =>
                $"{start}, which is a {request.Measure.Other.Noun}; give such a table with {request.Measure.Other.FileOption}",
            _ => $"{start}, and must be a number from 0 up, or null for no road",
        };
    }

    public void Describe(Remarks remarks)
    {
        Measure measure = request.Measure;
        string target = measure.BaseUnit.Name;
        bool isConverted = _hasConvertedPlainNumbers && Unit != measure.BaseUnit;
        remarks.Understood.Add(
            _hasClocks && _tableUnit == RoadUnit.Seconds ? $"as m:ss ({measure.UnitOption} min reads h:mm)"
            : _hasClocks ? $"as h:mm ({measure.UnitOption} s reads m:ss)"
            : _hasCellUnits ? $"turned into {target} from the cells' units"
            : isConverted ? $"turned into {target} from {Unit.Name}"
            : _tableUnit is null ? $"as written ({measure.UnitOption} converts)"
            : $"in {target}");

        // A caption may be left over from another table, and the other figures may be in its unit too.
        if (isConverted && request.Unit is null && caption is { IsHeading: false })
        {
            string confirmation = Unit.OptionValue is { } value ? $"{measure.UnitOption} {value} confirms this, and " : "";
            remarks.Notices.Add(
                $"{table.Name} says {PlainText.Quote(caption.Text)}, so its {Unit.Name} are turned into {target}, which the "
                + $"other figures must use too. {confirmation}{measure.UnitOption} {measure.BaseUnit.OptionValue} keeps the numbers.");
        }

        if (_hasGuessedThousands)
        {
            (string example, string other) = _marks.Mark == DecimalMark.Point ? ("1,234", "comma") : ("1.234", "point");
            remarks.Notices.Add($"In {table.Name}, numbers such as {example} are read as 1234. If not, give --decimal-mark {other}.");
        }
    }

    /// <summary>The option wins over a number format, which may be left over from other numbers, but not over a typed unit.</summary>
    private RoadUnit? UnitOf(RoadCell cell) => cell.HasUnitByFormat && request.Unit is not null ? null : cell.Unit;

    private DecimalMark? MarkFor(Numeral ambiguous) => request.DecimalMark ?? _marks.Settle(ambiguous, table);
}
