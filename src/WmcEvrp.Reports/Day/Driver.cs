namespace WmcEvrp.Reports.Day;

/// <summary>A vehicle or a charger, and its drives in order. Its number is its index in the plan.</summary>
/// <remarks>It has at least one drive. A vehicle whose route has no leg has one of no length, from its start to its start.</remarks>
internal sealed record Driver(bool IsCharger, int Number, double? FullBattery, IReadOnlyList<Drive> Drives)
{
    public string Label => $"{(IsCharger ? "Charger" : "Vehicle")} {Number}";

    /// <summary>What its type is called, or <see langword="null"/> where there is one type and it has no name.</summary>
    public string? Type { get; init; }

    /// <summary>The energy at its departure.</summary>
    public double? FirstBattery { get; init; } = FullBattery;

    public double Reserve { get; init; }

    /// <summary>Whether it ends at a depot, and not at its last stop.</summary>
    public bool Returns { get; init; } = true;

    public bool IsUnderway { get; init; }

    /// <summary>Whether it is a vehicle whose route has no leg.</summary>
    public bool Stands => !IsCharger && Drives[0].Leg is null;

    public double Starts => Drives[0].Leaves;

    public double Ends => Drives[^1].StayEnds ?? Drives[^1].Arrives;
}

/// <summary>A vehicle's leg, or a charger's drive.</summary>
internal sealed record Drive(int From, int To, double Leaves, double Arrives, double Distance)
{
    /// <summary>The leg's index in its route, or <see langword="null"/> where a charger drives alone or a vehicle stands.</summary>
    public int? Leg { get; init; }

    /// <summary>On an escort, the other party's index in <see cref="PlannedDay.Drivers"/>.</summary>
    public int? Partner { get; init; }

    /// <summary>The energy left on arrival, or <see langword="null"/> where the battery has no limit.</summary>
    public double? Battery { get; init; }

    /// <summary>The energy gained less the energy used, before what a full battery cannot take is lost.</summary>
    public double Change { get; init; }

    /// <summary>What a vehicle does on arrival at a stop.</summary>
    public Delivery? Delivery { get; init; }

    /// <summary>What a vehicle or a charger takes on arrival at a station.</summary>
    public StationStay? Charging { get; init; }

    public double? StayStarts => Delivery?.Starts ?? Charging?.Starts;

    public double? StayEnds => Delivery?.Ends ?? Charging?.Ends;
}

/// <summary>A stop to charge. It starts with plugging in, and the price is for each unit of energy.</summary>
internal sealed record StationStay(double Starts, double Ends, double Amount, double Price)
{
    public double Duration => Ends - Starts;

    public double Cost => Amount * Price;
}

/// <summary>The service at a site, and what is on board after it.</summary>
internal sealed record Delivery(double Starts, double Ends, Freight Delivered, Freight Collected, Freight OnBoard)
{
    /// <summary>The rides with a limit that begin or end here.</summary>
    public IReadOnlyList<Ride> Rides { get; init; } = [];

    /// <summary>The window that it starts in, where the site has any.</summary>
    public TimeWindow? Window { get; init; }

    /// <summary>When that window closes, if it does.</summary>
    public double? Closes => Window is { Closes: < double.PositiveInfinity and var closes } ? closes : null;

    public Ride? RideOf(RideKind kind) => Rides.FirstOrDefault(ride => ride.Kind() == kind);
}
