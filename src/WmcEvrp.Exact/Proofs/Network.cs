namespace WmcEvrp.Exact.Proofs;

/// <summary>
/// An instance as flat tables. Times count from the depot's opening, every limit includes the checker's tolerance, and infinity stands
/// for no road or no limit. Energy that no battery limits is 0, so that it never tells two states apart.
/// </summary>
internal sealed class Network
{
    /// <summary>The share of a limit by which the checker lets a plan pass it.</summary>
    public const double Tolerance = 1e-6;

    /// <summary>A longer drive counts as no road, since its products with the other figures could overflow.</summary>
    public const double LongestDrive = 1e100;

    public Network(Instance instance)
    {
        Instance = instance;
        Size = instance.Sites.Count;
        Vehicle = instance.Vehicle;
        Charger = instance.Charger ?? new ChargerType { ChargeRate = 0, Available = 0 };
        double opening = instance.Sites[0].Earliest;
        Demand = [0, .. instance.Sites.Skip(1).Select(site => Vehicle.Capacity is null ? 0 : site.Demand)];
        Service = [0, .. instance.Sites.Skip(1).Select(site => site.Service)];
        Earliest = [.. instance.Sites.Select(site => site.Earliest - opening)];
        Latest = [.. instance.Sites.Select(site => WithTolerance(site.Latest - opening))];
        HasDeadlines = Latest.Any(double.IsFinite);
        Capacity = WithTolerance(Vehicle.Capacity);
        Battery = WithTolerance(Vehicle.Battery);
        ChargerBattery = WithTolerance(Charger.Battery);
        Consumption = Vehicle.Battery is null ? 0 : Vehicle.Consumption;
        MostVehicles = Math.Min(Sites, Vehicle.Available ?? Sites);
        MostChargers = Consumption == 0 || Charger.ChargeRate == 0 ? 0 : Math.Min(2 * Sites, Charger.Available ?? int.MaxValue);

        Distance = OnRoads(instance.Distance);
        Duration = OnRoads(instance.Duration);
        AloneEnergy = OnRoads((from, to) => Charger.Battery is null ? 0 : Charger.Consumption * Distance[from][to]);
        double[][] escorting = OnRoads((from, to) =>
            Charger.Battery is null ? 0 : (Charger.ChargeRate * Duration[from][to]) + (Charger.EscortConsumption * Distance[from][to]));
        double[][] least = LeastEnergy = ShortestPaths(Table((from, to) => Math.Min(AloneEnergy[from][to], escorting[from][to])));
        HomeEnergy = [.. least.Select(row => row[0])];
        EscortEnergy = Table((from, to) => MostChargers > 0 && Fits(least[0][from] + escorting[from][to] + least[to][0], ChargerBattery)
            ? escorting[from][to]
            : double.PositiveInfinity);
        ShortestDistance = ShortestPaths(Distance);
        DistancePerGain = Table((from, to) => Gain(from, to) > 0 ? Distance[from][to] / Gain(from, to) : double.MaxValue)
            .Min(row => row.Min());
    }

    public Instance Instance { get; }

    public VehicleType Vehicle { get; }

    /// <summary>The instance's chargers, or a type of which none is available.</summary>
    public ChargerType Charger { get; }

    /// <summary>The number of places: the depot and the sites.</summary>
    public int Size { get; }

    /// <summary>The number of sites beside the depot.</summary>
    public int Sites => Size - 1;

    public double[] Demand { get; }

    public double[] Service { get; }

    public double[] Earliest { get; }

    public double[] Latest { get; }

    public bool HasDeadlines { get; }

    public double Capacity { get; }

    public double Battery { get; }

    public double ChargerBattery { get; }

    /// <summary>A vehicle's energy per unit of distance.</summary>
    public double Consumption { get; }

    /// <summary>How many vehicles it takes to carry the whole demand.</summary>
    public double LeastVehicles => Math.Max(Math.Min(1, Sites), Math.Ceiling(Demand.Sum() * (1 - Proof.Precision) / Capacity));

    public int MostVehicles { get; }

    /// <summary>How many chargers a plan could put to use: 0 where they cannot help.</summary>
    public int MostChargers { get; }

    public double[][] Distance { get; }

    public double[][] Duration { get; }

    /// <summary>Distances by way of any other sites.</summary>
    public double[][] ShortestDistance { get; }

    /// <summary>What a charger spends driving alone.</summary>
    public double[][] AloneEnergy { get; }

    /// <summary>What a charger spends on an escort, or infinity where no charger could get there, do it and get home.</summary>
    public double[][] EscortEnergy { get; }

    /// <summary>The least that a charger spends between two places, by any way and with any escorts.</summary>
    public double[][] LeastEnergy { get; }

    /// <summary>The least that a charger spends to get home from each place, by any way and with any escorts.</summary>
    public double[] HomeEnergy { get; }

    /// <summary>The least distance that an escort drives for each unit of energy that it hands over.</summary>
    public double DistancePerGain { get; }

    /// <summary>A limit as the checker applies it: a millionth larger, and at least by a millionth.</summary>
    public static double WithTolerance(double? limit) =>
        limit is { } most ? most + (Tolerance * Math.Max(1, Math.Abs(most))) : double.PositiveInfinity;

    /// <summary>Whether a figure keeps a limit. Infinity keeps none, as it stands for a missing road.</summary>
    public static bool Fits(double value, double limit) => value <= limit && value < double.PositiveInfinity;

    public bool HasRoad(int from, int to) => from != to && double.IsFinite(Distance[from][to]);

    /// <summary>The energy that an escort hands over, or 0 on a leg that can have none.</summary>
    public double Gain(int from, int to) => double.IsFinite(EscortEnergy[from][to]) ? Charger.ChargeRate * Duration[from][to] : 0;

    public double[][] Table(Func<int, int, double> cell) =>
        [.. Enumerable.Range(0, Size).Select(from => Enumerable.Range(0, Size).Select(to => cell(from, to)).ToArray())];

    private double[][] OnRoads(Func<int, int, double> cell) => Table((from, to) =>
        Math.Max(Instance.Distance(from, to), Instance.Duration(from, to)) <= LongestDrive ? cell(from, to) : double.PositiveInfinity);

    public double[][] ShortestPaths(double[][] direct)
    {
        double[][] shortest = Table((from, to) => direct[from][to]);
        for (int via = 0; via < Size; via++)
        {
            double[] onward = shortest[via];
            foreach (double[] row in shortest)
            {
                double toVia = row[via];
                for (int to = 0; to < row.Length; to++)
                {
                    if (toVia + onward[to] < row[to])
                    {
                        row[to] = toVia + onward[to];
                    }
                }
            }
        }

        return shortest;
    }
}
