namespace WmcEvrp.Compact;

/// <summary>
/// An instance as flat arrays, shared by all threads. Times count from the depot's opening. Each limit includes half of the checker's
/// tolerance, so that rounding never makes the checker refuse what the search allows.
/// </summary>
internal sealed class Problem
{
    // Where distance is free, the search prices this many typical legs like a vehicle and a charger.
    private const double FreeLegsPerFixedCost = 20;

    private readonly Lazy<bool> _minimalMasksSuffice;
    private readonly Lazy<bool> _escortsSaveEnergy;

    public Problem(Instance instance)
    {
        Instance = instance;
        Size = instance.Sites.Count;
        Roads = new Roads(instance);
        Neighbours = new Neighbours(Roads);
        TypicalSpeed = Roads.TypicalSpeed();
        DistanceRows = new SiteRows(Roads, Roads.Distance);
        DurationRows = Roads.HasDurations ? new SiteRows(Roads, Roads.Duration) : null;
        Demand = new double[Size];
        Service = new double[Size];
        Earliest = new double[Size];
        Latest = new double[Size];
        RoundTrip = new double[Size];
        double opening = instance.Sites[0].Earliest;
        for (int index = 0; index < Size; index++)
        {
            Site site = instance.Sites[index];
            Demand[index] = index == 0 ? 0 : site.Demand;
            Service[index] = index == 0 ? 0 : site.Service;
            Earliest[index] = site.Earliest - opening;
            Latest[index] = Allowing(site.Latest - opening);
            RoundTrip[index] = Roads.Distance(0, index) + Roads.Distance(index, 0);
            HasWindows |= site.Latest is not null;
        }

        VehicleType vehicle = instance.Vehicle;
        Capacity = Allowing(vehicle.Capacity);
        Battery = Allowing(vehicle.Battery);
        Consumption = vehicle.Consumption;
        Range = Battery / Consumption;
        VehicleCost = vehicle.FixedCost;
        MaxRoutes = Math.Min(vehicle.Available ?? Size, Size - 1);
        HasBattery = vehicle.Battery is not null && Consumption > 0;
        Charger = instance.Charger ?? new ChargerType { ChargeRate = 0 };
        ChargerBattery = Allowing(Charger.Battery);
        MaxChargers = HasBattery && Charger.ChargeRate > 0 ? Math.Min(Charger.Available ?? int.MaxValue, 2 * Size) : 0;
        _escortsSaveEnergy = new(() => double.IsFinite(ChargerBattery) && IsEscortEverCheaper());
        _minimalMasksSuffice = new(() => !EscortsSaveEnergy && TriangleInequality.Holds(this));
        ShortCutsAreRare = TriangleInequality.MostlyHolds(this);

        // Where distance is free, a small price on it still leads the search towards fewer vehicles and chargers.
        double fixedCosts = VehicleCost + Charger.FixedCost;
        double freeDistanceWeight = (fixedCosts > 0 ? fixedCosts : 1) / (FreeLegsPerFixedCost * Roads.TypicalDistance);
        DistanceWeight = vehicle.DistanceCost > 0 ? vehicle.DistanceCost : freeDistanceWeight;
    }

    public Instance Instance { get; }

    /// <summary>The number of sites, the depot included.</summary>
    public int Size { get; }

    public Roads Roads { get; }

    public Neighbours Neighbours { get; }

    /// <summary>The distance that a vehicle usually drives in a unit of time.</summary>
    public double TypicalSpeed { get; }

    public SiteRows DistanceRows { get; }

    /// <summary>The durations, where they do not follow from the distances.</summary>
    public SiteRows? DurationRows { get; }

    /// <summary>Whether a route can be expected to grow with each stop that it gains.</summary>
    public bool ShortCutsAreRare { get; }

    public double[] Demand { get; }

    /// <summary>The length of a route that visits only that site.</summary>
    public double[] RoundTrip { get; }

    public double[] Service { get; }

    public double[] Earliest { get; }

    public double[] Latest { get; }

    /// <summary>Whether a vehicle can be late anywhere.</summary>
    public bool HasWindows { get; }

    /// <summary>Whether a vehicle can run out of energy.</summary>
    public bool HasBattery { get; }

    public double Capacity { get; }

    public double Battery { get; }

    public double Consumption { get; }

    /// <summary>How far a full battery goes.</summary>
    public double Range { get; }

    public double VehicleCost { get; }

    /// <summary>The search's price for a unit of distance. It is always above 0.</summary>
    public double DistanceWeight { get; }

    public int MaxRoutes { get; }

    public ChargerType Charger { get; }

    public double ChargerBattery { get; }

    /// <summary>The most chargers that a plan could use; 0 where they cannot help.</summary>
    public int MaxChargers { get; }

    /// <summary>Whether it is known that a charger never gains by riding along on a leg that needs no escort.</summary>
    public bool MinimalMasksSuffice => _minimalMasksSuffice.Value;

    /// <summary>Whether there is a road on which an escort costs a charger less energy than driving alone.</summary>
    public bool EscortsSaveEnergy => _escortsSaveEnergy.Value;

    public static double Allowing(double? limit) => limit is { } most ? most + (Tolerance.Of(most) / 2) : double.PositiveInfinity;

    /// <summary>The least energy that escorts must hand to a route of this length.</summary>
    public double Deficit(double distance) => Above((Consumption * distance) - Battery);

    public double EscortEnergy(double distance, double duration) =>
        (Charger.ChargeRate * duration) + (Charger.EscortConsumption * distance);

    public double Cost(double distance, int routes, int chargers, double chargerDistance) =>
        (Instance.Vehicle.DistanceCost * distance) + (VehicleCost * routes) + (Charger.FixedCost * chargers)
            + (Charger.DistanceCost * chargerDistance);

    /// <summary>The value or 0, whichever is more, with no branch to mispredict.</summary>
#if NET9_0_OR_GREATER
    public static double Above(double value) => double.MaxNative(value, 0);
#else
    public static double Above(double value) => Math.Max(value, 0);
#endif

    private bool IsEscortEverCheaper()
    {
        if (!Roads.HasDurations)
        {
            return EscortEnergy(1, 1 / Instance.Travel.Speed) < Charger.Consumption;
        }

        for (int from = 0; from < Size; from++)
        {
            for (int to = 0; to < Size; to++)
            {
                double distance = Roads.Distance(from, to);
                if (EscortEnergy(distance, Roads.Duration(from, to, distance)) < Charger.Consumption * distance)
                {
                    return true;
                }
            }
        }

        return false;
    }
}
