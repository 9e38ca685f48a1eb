namespace WmcEvrp.Compact;

/// <summary>The fixed charging stations, as arrays of sites. Their hours and plug-in times are with the stops'.</summary>
internal sealed class Stations
{
    private readonly Problem _problem;
    private readonly int[][] _usable;

    private Stations(Problem problem, int[] sites)
    {
        IReadOnlyList<Site> all = problem.Instance.Sites;
        _problem = problem;
        _usable = Array.ConvertAll(
            problem.Vehicles,
            vehicle => Array.FindAll(sites, station => all[station].Skills.All(vehicle.Type.Skills.Contains)));
        Sites = sites;
        Rates = new double[problem.Size + 1];
        Prices = new double[problem.Size + 1];
        foreach (int station in sites)
        {
            Rates[station] = all[station].ChargeRate!.Value;
            Prices[station] = all[station].EnergyCost;
        }

        FastestRate = Rates.Max();
        PricesDiffer = Array.Exists(sites, station => Prices[station] != Prices[sites[0]]);
    }

    public int[] Sites { get; }

    /// <summary>The energy that each site hands over in a unit of time: 0 where it is no station.</summary>
    public double[] Rates { get; }

    public double[] Prices { get; }

    public double FastestRate { get; }

    public bool PricesDiffer { get; }

    /// <summary>The instance's stations, or <see langword="null"/> where it has none or no battery can run out.</summary>
    public static Stations? Of(Problem problem, int[] sites) =>
        problem.HasBattery && sites.Length > 0 ? new Stations(problem, sites) : null;

    /// <summary>The stations whose skills a type has.</summary>
    public int[] UsableBy(Vehicle vehicle) => _usable[vehicle.Index];

    /// <summary>Whether one station would do as well as another in the same place.</summary>
    public bool IsNoWorse(int one, int other)
    {
        ServiceWindows windows = _problem.Windows;
        return Rates[one] >= Rates[other] && Prices[one] <= Prices[other] && _problem.Service[one] <= _problem.Service[other]
            && windows.CountOf(one) == 1 && windows.Opens[one] <= windows.Opens[other] && windows.Closes[one] >= windows.Closes[other];
    }
}

/// <summary>A vehicle's call at a station.</summary>
/// <param name="Leg">The leg between two stops that it interrupts, numbered as if the route had no stations.</param>
/// <param name="Site">The station.</param>
/// <param name="Amount">The energy taken.</param>
internal readonly record struct ChargeCall(int Leg, int Site, double Amount);
