using System.Text.Json;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Roads.Services;

/// <summary>One matrix of a reply, with rows of equal length.</summary>
/// <param name="Key">The key that it stands under, for messages.</param>
/// <param name="Rows">The rows, where infinity is no road.</param>
internal sealed record ReplyMatrix(string Key, List<double[]> Rows)
{
    public int ColumnCount => Rows.Count > 0 ? Rows[0].Length : 0;

    /// <summary>Reads a list of rows of numbers. Null where the value is null.</summary>
    public static ReplyMatrix? Read(ref Utf8JsonReader json, string key, Source source)
    {
        if (json.TokenType == JsonTokenType.Null)
        {
            return null;
        }

        var rows = new List<double[]>();
        var row = new List<double>();
        RequireList(json.TokenType, key);
        while (json.Read() && json.TokenType != JsonTokenType.EndArray)
        {
            RequireList(json.TokenType, $"{key}[{rows.Count}]");
            row.Clear();
            while (json.Read() && json.TokenType != JsonTokenType.EndArray)
            {
                row.Add(Cell(ref json) ?? throw Fault($"{key}[{rows.Count}][{row.Count}]", BadCell(JsonSource.Token(ref json))));
                RequireWithinLimit(row.Count, source, key);
            }

            if (rows.Count > 0 && row.Count != rows[0].Length)
            {
                throw Fault($"{key}[{rows.Count}]", $"it has {Wording.Count(row.Count, "cell")}, but the first row has {rows[0].Length}");
            }

            rows.Add([.. row]);
            RequireWithinLimit(rows.Count, source, key);
        }

        return new ReplyMatrix(key, rows);

        void RequireList(JsonTokenType token, string place)
        {
            if (token != JsonTokenType.StartArray)
            {
                throw Fault(place, "it must be a list");
            }
        }

        InputException Fault(string place, string cause) => new($"{source.Name}, {place}", cause);
    }

    /// <summary>The number that the reader stands at, infinity for null, or null for any other value.</summary>
    public static double? Cell(ref Utf8JsonReader json) => json.TokenType switch
    {
        JsonTokenType.Null => double.PositiveInfinity,
        JsonTokenType.Number when json.TryGetDouble(out double value) => value,
        _ => null,
    };

    public static string BadCell(string quoted) => $"{quoted} must be a number from 0 up, or null for no road";

    public static void RequireWithinLimit(int count, Source source, string key)
    {
        if (count > TravelMatrix.MaxSize)
        {
            throw new InputException(
                $"{source.Name}, {key}", $"the matrix is larger than the limit of {TravelMatrix.MaxSize} rows and columns");
        }
    }
}
