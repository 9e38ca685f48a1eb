using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Chooses the fleet of each round. Fixed costs are steps that give the search no slope, so a round works with a given number of vehicles
/// and chargers. The fleets next to the best plan's compete for rounds, and one with little search behind it gets the benefit of the doubt.
/// </summary>
internal sealed class FleetPortfolio(Problem problem, double costScale, SearchRandom random)
{
    private const int MostCountedVehicles = 64;
    private const int MostCountedChargers = 20;
    private const double IncumbentShare = 0.4;

    // The share of the variable cost that a fleet may yet save, after one iteration for each site.
    private const double Optimism = 0.5;

    private readonly List<FleetTrial> _trials = [];
    private readonly Fleet _open = Fleet.Open(problem);
    private readonly int _fewestVehicles = Math.Max(1, (int)Math.Ceiling((problem.Demand.Sum() / problem.Capacity) - 1e-9));

    /// <summary>Whether the last choice was among several fleets.</summary>
    public bool HasAlternatives { get; private set; }

    /// <summary>The fleets for the next round, the most deserving first.</summary>
    public FleetTrial[] Choose(Solution? best, int count, bool incumbentOnly)
    {
        FleetTrial incumbent = TrialOf(best is null ? WholeFleet() : FleetOf(best.Routes.Length, best.Tours.Length));
        List<FleetTrial> alternatives = best is null || incumbentOnly || incumbent.Fleet.ReducesChargers
            ? []
            : [.. Alternatives(best).Distinct().Select(TrialOf).Where(trial => trial != incumbent)];
        HasAlternatives = alternatives.Count > 0;
        if (best is null || !HasAlternatives)
        {
            return [.. Enumerable.Repeat(incumbent, count)];
        }

        incumbent.Estimate = Math.Min(incumbent.Estimate, best.Cost);
        double variableCost = best.Cost - FixedCost(best.Routes.Length, best.Tours.Length);

        // Fleets that all estimate a large saving take turns, the nearer ones more often, since the largest is the least likely.
        List<FleetTrial> ranking = [.. alternatives.Append(incumbent)
            .OrderBy(trial => Math.Max(OptimisticCost(trial), best.Cost - (variableCost / 10)))
            .ThenBy(trial => trial.Effort * (trial.Fleet.Chargers < best.Tours.Length - 1 ? 8 : 1))];
        ranking.RemoveAll(trial => trial != incumbent && OptimisticCost(trial) > best.Cost);

        // A fleet that stays just short of a plan must not starve the one that has a plan, nor one bad round rule a fleet out.
        FleetTrial? due = incumbent.Effort < IncumbentShare * alternatives.Sum(trial => trial.Effort) ? incumbent
            : random.Next(6) == 0
                ? alternatives.Where(trial => ExpectedCost(trial) - (variableCost / 4) < best.Cost).MinBy(trial => trial.Effort)
                : null;
        if (due is not null)
        {
            ranking.Remove(due);
            ranking.Insert(0, due);
        }

        return [.. Enumerable.Range(0, count).Select(index => ranking[index % ranking.Count])];

        double ExpectedCost(FleetTrial trial) =>
            variableCost
                + FixedCost(trial.Fleet.PrepaidVehicles > 0 ? trial.Fleet.Vehicles : best.Routes.Length, trial.Fleet.PrepaidChargers);

        double OptimisticCost(FleetTrial trial) => trial.Effort == 0
            ? ExpectedCost(trial) - (variableCost / 5)
            : trial.Estimate - (variableCost * Optimism / Math.Pow(Math.Max(10, trial.Effort / problem.Size), 0.4));
    }

    private double FixedCost(int vehicles, int chargers) => (problem.VehicleCost * vehicles) + (problem.Charger.FixedCost * chargers);

    private Fleet WholeFleet() => _open.Chargers < problem.Size ? _open with { PrepaidChargers = _open.Chargers } : _open;

    private Fleet FleetOf(int vehicles, int chargers)
    {
        if (problem.Charger.FixedCost > 0 && chargers > MostCountedChargers)
        {
            return _open with { ReducesChargers = true };
        }

        Fleet fleet = problem.Charger.FixedCost > 0 ? _open with { Chargers = chargers, PrepaidChargers = chargers } : _open;
        bool countsVehicles = problem.VehicleCost > costScale && vehicles <= MostCountedVehicles;
        return countsVehicles ? fleet with { Vehicles = vehicles, PrepaidVehicles = vehicles } : fleet;
    }

    private IEnumerable<Fleet> Alternatives(Solution best)
    {
        (int vehicles, int chargers) = (best.Routes.Length, best.Tours.Length);
        (int Vehicles, int Chargers)[] steps =
        [
            (0, -1), (-1, 0), (1, -1), (-1, 1), (0, 1), (1, 0), (2, -1), (1, -2), (3, -1),
            (-vehicles / 6, 0), (0, -chargers / 6),
        ];

        // Where a charger is worth many vehicles, the search itself finds how many it takes to do without.
        int[] fewerChargers = chargers > 0 && problem.Charger.FixedCost > 3 * problem.VehicleCost ? [chargers - 1, 0] : [];
        return steps.Select(step => (Vehicles: vehicles + step.Vehicles, Chargers: chargers + step.Chargers))
            .Where(fleet => fleet.Vehicles >= _fewestVehicles && fleet.Vehicles <= problem.MaxRoutes)
            .Where(fleet => fleet.Chargers >= 0 && fleet.Chargers <= Math.Min(problem.MaxChargers, MostCountedChargers))
            .Select(fleet => FleetOf(fleet.Vehicles, fleet.Chargers))
            .Concat(fewerChargers.Select(count => _open with { Chargers = count, PrepaidChargers = count }));
    }

    private FleetTrial TrialOf(Fleet fleet)
    {
        FleetTrial? trial = _trials.Find(known => known.Fleet == fleet);
        if (trial is null)
        {
            _trials.Add(trial = new FleetTrial(fleet));
        }

        return trial;
    }
}

/// <summary>What the rounds with one fleet have shown.</summary>
internal sealed class FleetTrial(Fleet fleet)
{
    public Fleet Fleet { get; } = fleet;

    /// <summary>The iterations spent on it.</summary>
    public double Effort { get; private set; }

    public double LongestRound { get; private set; }

    public double Estimate { get; set; } = double.PositiveInfinity;

    /// <summary>The end of its most promising round.</summary>
    public Solution? Lead { get; private set; }

    public void Record(TaskResult result, double iterations)
    {
        (Effort, LongestRound) = (Effort + Math.Max(1, iterations), Math.Max(LongestRound, iterations));
        if (result.Estimate <= Estimate)
        {
            (Estimate, Lead) = (result.Estimate, result.End);
        }
    }
}
