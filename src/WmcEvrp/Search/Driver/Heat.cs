using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Fits the temperatures to an instance and a round. They are measured in typical legs, and this gives the factors on that unit at the
/// start and at the end of a cooling. In between, the factor changes geometrically.
/// </summary>
internal readonly record struct Heat(double Start, double End)
{
    /// <summary>The acceptance's own temperatures.</summary>
    public static Heat None => new(1, 1);

    public double At(double progress) => Math.Pow(Start, 1 - progress) * Math.Pow(End, progress);

    /// <summary>The heat for a task, given the instance's <see cref="PackingCost"/>.</summary>
    public static Heat Of(Problem problem, double packingCost, SearchTask task)
    {
        if (problem.HasWindows)
        {
            // Rules on top of windows leave the plans further apart.
            double heat = problem.HasOptionalStops ? 1
                : problem.Shipments.Any ? Parameters.WithShipments
                : problem.Vehicles.Length > 1 ? Parameters.AmongTypes
                : 1;
            return new Heat(heat, 1);
        }

        double packing = Math.Pow(packingCost / (Parameters.MildPackingLegs * task.Cooling.CostScale), 2);
        double start = packing > 1 ? Math.Min(packing, Parameters.HighestForPacking) : 1;

        // A round that is short for its instance gets nowhere at a low temperature, so it stays warm until the quench.
        bool refines = task.Resumes || task.RepairSites is not null || problem.HasBattery;
        double haste = Math.Pow(Parameters.UnhurriedPerSite * problem.Size / task.Cooling.Length, Parameters.HastePower);
        return new Heat(start, refines ? 1 : Math.Clamp(haste, 1, Parameters.HighestForHaste));
    }

    /// <summary>
    /// What it typically costs that demands differ: the root mean square of each stop's share of its round trip, less a mean stop's.
    /// Where that is several legs, a large demand changes its route only at a higher temperature.
    /// </summary>
    public static double PackingCost(Problem problem)
    {
        double capacity = problem.Vehicles.Max(vehicle => Problem.Allowing(vehicle.Type.Capacity));
        double mean = problem.Demand.Sum() / Math.Max(1, problem.Stops.Length);
        double squares = 0;
        foreach (int stop in problem.Stops)
        {
            double distance = problem.RoundTrip[stop] * (problem.Demand[stop] - mean) / capacity;
            squares += problem.RoundTrip[stop] < problem.Roads.Far ? distance * distance : 0;
        }

        return problem.Costs.TypicalWeight * Math.Sqrt(squares / Math.Max(1, problem.Stops.Length));
    }

    private static class Parameters
    {
        /// <summary>Under windows, a round with shipments starts this many times hotter.</summary>
        public const double WithShipments = 10;

        /// <summary>The same with several types.</summary>
        public const double AmongTypes = 3;

        /// <summary>A packing cost of up to this many typical legs needs no more heat. Above, the heat grows with its square.</summary>
        public const double MildPackingLegs = 1.3;

        /// <summary>The most that packing raises the first temperature by.</summary>
        public const double HighestForPacking = 4;

        /// <summary>A round with this many iterations for each site ends at the usual temperature.</summary>
        public const double UnhurriedPerSite = 5000;

        /// <summary>The last temperature of a shorter one rises with this power of how much shorter it is.</summary>
        public const double HastePower = 0.45;

        /// <summary>The most that it rises by.</summary>
        public const double HighestForHaste = 6;
    }
}
