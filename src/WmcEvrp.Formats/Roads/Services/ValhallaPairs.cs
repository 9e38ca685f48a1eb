using System.Text.Json;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Roads.Services;

/// <summary>Reads Valhalla's verbose matrix, which has an object for each pair.</summary>
internal static class ValhallaPairs
{
    private const string Key = "sources_to_targets";

    /// <summary>A pair goes where its indexes say, or else where it stands.</summary>
    public static (ReplyMatrix Distances, ReplyMatrix Durations) Read(ref Utf8JsonReader json, Source source)
    {
        var pairs = new List<Pair>();
        int depth = json.CurrentDepth;
        int row = 0;
        int column = 0;
        while (json.Read() && json.CurrentDepth > depth)
        {
            if (json.TokenType == JsonTokenType.StartObject)
            {
                pairs.Add(ReadPair(ref json, source, row, column));
                column++;
            }
            else if (json.TokenType == JsonTokenType.EndArray)
            {
                row++;
                column = 0;
            }
            else if (json.TokenType != JsonTokenType.StartArray)
            {
                throw Fault(source, row, column, "it must be an object with a distance and a time");
            }
        }

        return Arrange(pairs, source);
    }

    private static Pair ReadPair(ref Utf8JsonReader json, Source source, int row, int column)
    {
        var pair = new Pair(row, column, double.NaN, double.NaN);
        while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            if (json.ValueTextEquals("distance"u8))
            {
                pair = pair with { Distance = Next(ref json) };
            }
            else if (json.ValueTextEquals("time"u8))
            {
                pair = pair with { Time = Next(ref json) };
            }
            else if (json.ValueTextEquals("from_index"u8))
            {
                pair = pair with { Row = Index(Next(ref json)) };
            }
            else if (json.ValueTextEquals("to_index"u8))
            {
                pair = pair with { Column = Index(Next(ref json)) };
            }
            else
            {
                json.Skip();
            }
        }

        ReplyMatrix.RequireWithinLimit(Math.Max(pair.Row, pair.Column) + 1, source, Key);
        return double.IsNaN(pair.Distance + pair.Time) ? throw Fault(source, row, column, "it lacks a distance or a time") : pair;

        double Next(ref Utf8JsonReader json)
        {
            json.Read();
            return ReplyMatrix.Cell(ref json) ?? throw Fault(source, row, column, ReplyMatrix.BadCell(JsonSource.Token(ref json)));
        }

        int Index(double value) => value >= 0 && double.IsInteger(value)
            ? (int)Math.Min(value, TravelMatrix.MaxSize)
            : throw Fault(source, row, column, "an index must be a whole number from 0 up");
    }

    private static (ReplyMatrix, ReplyMatrix) Arrange(List<Pair> pairs, Source source)
    {
        int rows = pairs.Count > 0 ? pairs.Max(pair => pair.Row) + 1 : 0;
        int columns = pairs.Count > 0 ? pairs.Max(pair => pair.Column) + 1 : 0;
        if (pairs.Count != rows * columns)
        {
            throw new InputException($"{source.Name}, {Key}", $"it has {pairs.Count} pairs for {rows} sources and {columns} targets");
        }

        List<double[]> distances = Unfilled();
        List<double[]> times = Unfilled();
        foreach (Pair pair in pairs)
        {
            if (!double.IsNaN(times[pair.Row][pair.Column]))
            {
                throw Fault(source, pair.Row, pair.Column, "two pairs have these indexes");
            }

            distances[pair.Row][pair.Column] = pair.Distance;
            times[pair.Row][pair.Column] = pair.Time;
        }

        return (new ReplyMatrix(Key, distances), new ReplyMatrix(Key, times));

        List<double[]> Unfilled() => [.. Enumerable.Range(0, rows).Select(_ => Enumerable.Repeat(double.NaN, columns).ToArray())];
    }

    private static InputException Fault(Source source, int row, int column, string cause) =>
        new($"{source.Name}, {Key}[{row}][{column}]", cause);

    private readonly record struct Pair(int Row, int Column, double Distance, double Time);
}
