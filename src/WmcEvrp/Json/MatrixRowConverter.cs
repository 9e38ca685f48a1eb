using System.Buffers;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace WmcEvrp.Json;

/// <summary>A matrix's row, where the file's <c>null</c> and the model's infinity both mean "no road".</summary>
internal sealed class MatrixRowConverter : JsonConverter<double[]>
{
    public override double[] Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        double[] buffer = ArrayPool<double>.Shared.Rent(TravelMatrix.MaxSize);
        int count = 0;
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            buffer[count++] = reader.TokenType == JsonTokenType.Null ? double.PositiveInfinity : reader.GetDouble();
        }

        double[] row = buffer[..count];
        ArrayPool<double>.Shared.Return(buffer);
        return row;
    }

    public override void Write(Utf8JsonWriter writer, double[] value, JsonSerializerOptions options)
    {
        writer.WriteStartArray();
        foreach (double cell in value)
        {
            if (double.IsFinite(cell))
            {
                writer.WriteNumberValue(cell);
            }
            else
            {
                writer.WriteNullValue();
            }
        }

        writer.WriteEndArray();
    }
}
