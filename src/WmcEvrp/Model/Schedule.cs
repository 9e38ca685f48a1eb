using System.Collections.ObjectModel;

namespace WmcEvrp;

/// <summary>A plan's day, worked out: what it costs, and where everyone is and when.</summary>
public sealed record Schedule
{
    /// <summary>The cost and its parts.</summary>
    public required CostParts Cost { get; init; }

    /// <summary>Each vehicle's day, in the order of <see cref="Plan.Routes"/>.</summary>
    public required IReadOnlyList<RouteSchedule> Routes { get; init; }

    /// <summary>Each charger's day, in the order of <see cref="Plan.Chargers"/>.</summary>
    public required IReadOnlyList<ChargerSchedule> Chargers { get; init; }

    internal static IReadOnlyDictionary<string, double> NoLoads => ReadOnlyDictionary<string, double>.Empty;
}

/// <summary>What a plan's cost is made of.</summary>
public sealed record CostParts
{
    /// <summary>The cost of the vehicles' distance.</summary>
    public double VehicleDistance { get; init; }

    /// <summary>The fixed cost of the vehicles.</summary>
    public double VehicleFixed { get; init; }

    /// <summary>The fixed cost of the chargers.</summary>
    public double ChargerFixed { get; init; }

    /// <summary>The cost of the chargers' distance.</summary>
    public double ChargerDistance { get; init; }

    /// <summary>The cost of the routes' durations.</summary>
    public double VehicleTime { get; init; }

    /// <summary>The skip costs of the stops left out.</summary>
    public double Skipped { get; init; }

    /// <summary>The cost of the energy that vehicles and chargers buy at stations.</summary>
    public double Energy { get; init; }

    /// <summary>The sum of the costs that were added to the solver. <see cref="Plan.RuleCosts"/> has each.</summary>
    public double Rules { get; init; }

    /// <summary>The sum of the parts.</summary>
    public double Total => VehicleDistance + VehicleFixed + ChargerFixed + ChargerDistance + VehicleTime + Skipped + Energy + Rules;
}

/// <summary>One vehicle's day.</summary>
/// <remarks>Its lists are never null, though a source-generated deserializer sets them so where their keys are missing.</remarks>
public sealed record RouteSchedule
{
    /// <summary>The distance driven.</summary>
    public double Distance { get; init; }

    /// <summary>The load on leaving the depot.</summary>
    public double Load { get; init; }

    /// <summary>Each named load on leaving the depot.</summary>
    public IReadOnlyDictionary<string, double> Loads { get; init => field = value ?? Schedule.NoLoads; } = Schedule.NoLoads;

    /// <summary>When the vehicle leaves its start depot.</summary>
    public double Departure { get; init; }

    /// <summary>The time from the departure to the route's end.</summary>
    public double Duration { get; init; }

    /// <summary>The rides that have a limit, in the order in which they end.</summary>
    public IReadOnlyList<Ride> Rides { get; init => field = value ?? []; } = [];

    /// <summary>The end of each leg, in order. On a route that returns, the last is its end depot.</summary>
    public required IReadOnlyList<Visit> Visits { get; init; }
}

/// <summary>A vehicle's call at a site, and the leg that brings it there.</summary>
public sealed record Visit
{
    /// <summary>The site's index.</summary>
    public int Site { get; init; }

    /// <summary>The length of the leg that ends here.</summary>
    public double Distance { get; init; }

    /// <summary>When the vehicle arrives.</summary>
    public double Arrival { get; init; }

    /// <summary>When service starts, after any wait.</summary>
    public double Start { get; init; }

    /// <summary>When the vehicle leaves.</summary>
    public double Departure { get; init; }

    /// <summary>The load on board after the service.</summary>
    public double Load { get; init; }

    /// <summary>Each named load on board after the service.</summary>
    public IReadOnlyDictionary<string, double> Loads { get; init => field = value ?? Schedule.NoLoads; } = Schedule.NoLoads;

    /// <summary>The energy left on arrival, or <see langword="null"/> where the battery has no limit.</summary>
    public double? Battery { get; init; }

    /// <summary>The energy taken here, or <see langword="null"/> where the site is no station.</summary>
    public double? Charge { get; init; }

    /// <summary>The charger that escorts the leg that ends here, if any does.</summary>
    public int? Charger { get; init; }
}

/// <summary>The time that goods with a limit spend on board.</summary>
public sealed record Ride
{
    /// <summary>The stop where they are collected, or <see langword="null"/> where they are on board from the departure.</summary>
    public int? From { get; init; }

    /// <summary>The stop where they are handed over, or <see langword="null"/> where they stay until the route's end.</summary>
    public int? To { get; init; }

    /// <summary>How long they are on board.</summary>
    public double Duration { get; init; }

    /// <summary>How long they may be.</summary>
    public double Limit { get; init; }
}

/// <summary>One charger's day.</summary>
public sealed record ChargerSchedule
{
    /// <summary>The distance driven, escorts included.</summary>
    public double Distance { get; init; }

    /// <summary>The energy spent on driving and charging. With refills it can be more than the battery holds.</summary>
    public double Energy { get; init; }

    /// <summary>
    /// Every drive in order, from depot to depot. A charger leaves as soon as it is free, and waits where it meets the vehicle.
    /// </summary>
    public required IReadOnlyList<ChargerDrive> Drives { get; init; }
}

/// <summary>A charger's drive between two sites, alone or as an escort.</summary>
public sealed record ChargerDrive
{
    /// <summary>The site where it starts.</summary>
    public int From { get; init; }

    /// <summary>The site where it ends.</summary>
    public int To { get; init; }

    /// <summary>When it starts.</summary>
    public double Departure { get; init; }

    /// <summary>When it ends.</summary>
    public double Arrival { get; init; }

    /// <summary>Its length.</summary>
    public double Distance { get; init; }

    /// <summary>The energy that it takes from the charger.</summary>
    public double Energy { get; init; }

    /// <summary>The leg escorted, or <see langword="null"/> on a drive alone.</summary>
    public Escort? Escort { get; init; }

    /// <summary>Its stay at the station where the drive ends, if it refills. Where it was there already, the drive has no length.</summary>
    public RefillStay? Refill { get; init; }
}

/// <summary>A charger's stay at a station.</summary>
public sealed record RefillStay
{
    /// <summary>When it plugs in, after any wait for the station to open.</summary>
    public double Start { get; init; }

    /// <summary>When it is ready to leave.</summary>
    public double End { get; init; }

    /// <summary>The energy taken.</summary>
    public double Amount { get; init; }
}
