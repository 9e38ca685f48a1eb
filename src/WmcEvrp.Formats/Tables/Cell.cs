using System.Globalization;

namespace WmcEvrp.Formats.Tables;

/// <summary>Trimmed text, or a number that the file stores as one and that so has no decimal mark to guess.</summary>
internal readonly struct Cell
{
    private const string Invisible = "\uFEFF\u200B\u200E\u200F";

    /// <summary>The text, a number's format or a <see cref="Faulty"/>. They share a field, as a list has millions of cells.</summary>
    private readonly object? _content;

    private readonly double _number;
    private readonly bool _isNumber;

    public Cell(string? text)
    {
        ReadOnlySpan<char> bare = text.AsSpan().Trim().Trim(Invisible).Trim();
        _content = bare.Length == text?.Length ? text : bare.ToString();
    }

    public Cell(double number, NumberFormat? format = null)
    {
        _number = number;
        _isNumber = true;
        _content = format;
    }

    /// <summary>A cell with a <see cref="Fault"/>.</summary>
    public Cell(string text, string fault) => _content = new Faulty(text, fault);

    public double? Number => _isNumber ? _number : null;

    /// <summary>How a workbook shows the number, which may state its unit.</summary>
    public NumberFormat? Format => _content as NumberFormat;

    /// <summary>Why a workbook's cell has no value that can be trusted, with the cell's name and the cure.</summary>
    public string? Fault => (_content as Faulty)?.Cause;

    /// <summary>Whether it is merged with the cell above, whose value it repeats.</summary>
    public bool IsMerged { get; init; }

    public string Text => _content as string ?? (_content as Faulty)?.Text ?? Number?.ToString(CultureInfo.InvariantCulture) ?? "";

    public bool IsEmpty => !_isNumber && _content is null or "";

    private sealed record Faulty(string Text, string Cause);
}
