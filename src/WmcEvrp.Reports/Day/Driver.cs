namespace WmcEvrp.Reports.Day;

/// <summary>A vehicle or a charger, and its drives in order. Its number is its index in the plan.</summary>
internal sealed record Driver(bool IsCharger, int Number, double? FullBattery, IReadOnlyList<Drive> Drives)
{
    public string Label => $"{(IsCharger ? "Charger" : "Vehicle")} {Number}";
}

/// <summary>A vehicle's leg, or a charger's drive.</summary>
internal sealed record Drive(int From, int To, double Leaves, double Arrives, double Distance)
{
    /// <summary>The leg's index in its route, or <see langword="null"/> where a charger drives alone.</summary>
    public int? Leg { get; init; }

    /// <summary>On an escort, the other party's index in <see cref="PlannedDay.Drivers"/>.</summary>
    public int? Partner { get; init; }

    /// <summary>The energy left on arrival, or <see langword="null"/> where the battery has no limit.</summary>
    public double? Battery { get; init; }

    /// <summary>The energy gained less the energy used, before what a full battery cannot take is lost.</summary>
    public double Change { get; init; }

    /// <summary>What a vehicle does on arrival, anywhere but at the depot.</summary>
    public Delivery? Delivery { get; init; }
}

/// <summary>The service at a site.</summary>
internal sealed record Delivery(double Starts, double Ends, double Demand);
