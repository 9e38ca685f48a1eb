using System.Globalization;

namespace WmcEvrp.Formats.Tables;

/// <summary>Trimmed text, or a number that the file stores as one and that so has no decimal mark to guess.</summary>
internal readonly struct Cell
{
    private const string Invisible = "\uFEFF\u200B\u200E\u200F";

    private readonly string? _text;

    public Cell(string? text)
    {
        ReadOnlySpan<char> bare = text.AsSpan().Trim().Trim(Invisible).Trim();
        _text = bare.Length == text?.Length ? text : bare.ToString();
    }

    public Cell(double number) => Number = number;

    public double? Number { get; }

    /// <summary>How a workbook shows the number, which may state its unit.</summary>
    public NumberFormat? Format { get; init; }

    /// <summary>Why a workbook's cell has no value that can be trusted, with the cell's name and the cure.</summary>
    public string? Fault { get; init; }

    /// <summary>Whether it is merged with the cell above, whose value it repeats.</summary>
    public bool IsMerged { get; init; }

    public string Text => _text ?? Number?.ToString(CultureInfo.InvariantCulture) ?? "";

    public bool IsEmpty => Number is null && string.IsNullOrEmpty(_text);
}
