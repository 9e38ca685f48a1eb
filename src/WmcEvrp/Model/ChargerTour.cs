using System.Text.Json.Serialization;
using WmcEvrp.Json;

namespace WmcEvrp;

/// <summary>One charger's work.</summary>
[JsonConverter(typeof(ModelJsonConverter))]
public sealed record ChargerTour
{
    /// <summary>The legs that it escorts, in order.</summary>
    public required IReadOnlyList<Escort> Escorts { get; init; }

    /// <summary>Its calls at stations, in order. There is at most one on the way to each escort.</summary>
    public IReadOnlyList<Refill> Refills { get; init; } = [];

    /// <summary>An index into <see cref="Instance.Chargers"/>.</summary>
    public int Type { get; init; }
}

/// <summary>A charger's call at a station, on its way to an escort.</summary>
public sealed record Refill
{
    /// <summary>The escort that follows, as an index into <see cref="ChargerTour.Escorts"/>.</summary>
    public required int Before { get; init; }

    /// <summary>The station, as an index into <see cref="Instance.Sites"/>.</summary>
    public required int Site { get; init; }

    /// <summary>The energy taken.</summary>
    public required double Amount { get; init; }
}

/// <summary>One charger charging on one leg.</summary>
public readonly record struct Escort
{
    /// <summary>Names a leg of a route.</summary>
    public Escort(int route, int leg)
    {
        Route = route;
        Leg = leg;
    }

    /// <summary>The route's index.</summary>
    public int Route { get; init; }

    /// <summary>The leg's index: leg 0 leaves the depot, and on a route that returns the last one ends at a depot.</summary>
    public int Leg { get; init; }
}
