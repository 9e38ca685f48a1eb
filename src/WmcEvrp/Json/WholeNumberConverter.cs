using System.Text.Json;
using System.Text.Json.Serialization;

namespace WmcEvrp.Json;

/// <summary>
/// Reads <c>3.0</c> as 3, since data-frame libraries write counts that way. <see cref="ShapeCheck"/> has refused fractions.
/// </summary>
internal sealed class WholeNumberConverter : JsonConverter<int>
{
    public override int Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => (int)reader.GetDouble();

    public override void Write(Utf8JsonWriter writer, int value, JsonSerializerOptions options) => writer.WriteNumberValue(value);
}
