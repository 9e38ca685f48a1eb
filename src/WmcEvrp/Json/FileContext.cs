using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace WmcEvrp.Json;

/// <summary>The generated serializers of the instance and plan files.</summary>
[JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(InstanceJson))]
[JsonSerializable(typeof(PlanJson))]
[JsonSerializable(typeof(WrittenPlan))]
[JsonSerializable(typeof(ScheduleJson))]
[JsonSerializable(typeof(IEnumerable<double[]>), TypeInfoPropertyName = "Rows")]
internal sealed partial class FileContext : JsonSerializerContext
{
    public const int MaxDepth = 64;

    public static JsonReaderOptions ReaderOptions =>
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = MaxDepth };

    public static FileContext Files { get; } = new(new JsonSerializerOptions
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        PropertyNameCaseInsensitive = true,
        AllowTrailingCommas = true,
        ReadCommentHandling = JsonCommentHandling.Skip,
        MaxDepth = MaxDepth,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        // A schedule's sums can overflow where a plan must drive a "no road" that was typed as a huge number.
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        // Names stay readable in any script. The files are never embedded in HTML as they are.
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new MatrixRowConverter(), new WholeNumberConverter() },
    });
}
