using System.Text.Json.Serialization;
using WmcEvrp.Json;

namespace WmcEvrp;

/// <summary>One vehicle's trip.</summary>
[JsonConverter(typeof(ModelJsonConverter))]
public sealed record VehicleRoute
{
    /// <summary>Indexes into <see cref="Instance.Sites"/>, in driving order, with the stations and without the depots.</summary>
    public required IReadOnlyList<int> Stops { get; init; }

    /// <summary>The energy taken at each station among <see cref="Stops"/>, in order.</summary>
    public IReadOnlyList<double> Charges { get; init; } = [];

    /// <summary>An index into <see cref="Instance.Vehicles"/>.</summary>
    public int Type { get; init; }

    /// <summary>When it leaves, or <see langword="null"/> for its type's opening.</summary>
    public double? Departure { get; init; }
}
