using System.Text.Json.Serialization;
using WmcEvrp.Json;

namespace WmcEvrp;

/// <summary>A stop that a plan leaves out.</summary>
[JsonConverter(typeof(ModelJsonConverter))]
public sealed record SkippedStop
{
    /// <summary>An index into <see cref="Instance.Sites"/>.</summary>
    public required int Site { get; init; }

    /// <summary>The rule that keeps it out; <see cref="Rule.SkipCost"/> where serving it would cost more.</summary>
    public Rule Rule { get; init; }

    /// <summary>A sentence for people, with the figures.</summary>
    public required string Message { get; init; }
}
