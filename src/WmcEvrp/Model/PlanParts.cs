using System.Text.Json.Serialization;
using WmcEvrp.Json;

namespace WmcEvrp;

/// <summary>What is known about a plan.</summary>
public enum PlanStatus
{
    /// <summary>No plan was found, and none is ruled out.</summary>
    Unknown,

    /// <summary>The plan keeps every rule.</summary>
    Feasible,

    /// <summary>The plan is proved to be the cheapest.</summary>
    Optimal,

    /// <summary>It is proved that no plan exists.</summary>
    Infeasible,

    /// <summary>The routes keep every rule, but leave out required stops. Only <see cref="SolveOptions.ServeMost"/> gives it.</summary>
    Partial,
}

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
