using System.Collections.ObjectModel;
using System.Text.Json.Serialization;
using WmcEvrp.Json;

namespace WmcEvrp;

/// <summary>Goods that go from one stop to another on the same route. A stop belongs to at most one shipment.</summary>
[JsonConverter(typeof(ModelJsonConverter))]
public sealed record Shipment
{
    /// <summary>The stop where they are collected, as an index into <see cref="Instance.Sites"/>.</summary>
    public required int Pickup { get; init; }

    /// <summary>The stop where they are handed over.</summary>
    public required int Delivery { get; init; }

    /// <summary>How much of a vehicle's capacity they take.</summary>
    public double Amount { get; init; }

    /// <summary>How much of each named load they take, beside <see cref="Amount"/>.</summary>
    public IReadOnlyDictionary<string, double> Amounts { get; init; } = ReadOnlyDictionary<string, double>.Empty;

    /// <summary>The longest time from the end of service at the pickup to its start at the delivery.</summary>
    public double? MaxRide { get; init; }

    /// <summary>What it costs to leave out both stops, or <see langword="null"/> where they must be served.</summary>
    public double? SkipCost { get; init; }
}
