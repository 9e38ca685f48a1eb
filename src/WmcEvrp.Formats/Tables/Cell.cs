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

    public string Text => _text ?? Number?.ToString(CultureInfo.InvariantCulture) ?? "";

    public bool IsEmpty => Number is null && string.IsNullOrEmpty(_text);
}
