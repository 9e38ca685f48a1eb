using WmcEvrp.Compact;
using static WmcEvrp.Search.FleetParameters;

namespace WmcEvrp.Search;

/// <summary>
/// Chooses the fleet of each round. Fixed costs are steps that give the search no slope, so a round works with a given number of vehicles
/// and chargers. The fleets next to the best plan's compete for rounds, and one that has been tried little is judged optimistically.
/// </summary>
internal sealed class FleetPortfolio(Problem problem, RuleSet rules, double costScale, SearchRandom random)
{
    private readonly List<FleetTrial> _trials = [];
    private readonly Fleet _open = Fleet.Open(problem);
    private bool _isCountSettled;
    private bool _hasOneType;

    /// <summary>No fleet with fewer vehicles is tried.</summary>
    public int FewestVehicles { get; private set; } = LowerBound(problem, rules);

    /// <summary>Whether the last choice was among several fleets.</summary>
    public bool HasAlternatives { get; private set; }

    /// <summary>The fleets for the next round, the most deserving first.</summary>
    public FleetTrial[] Choose(Solution? best, int count)
    {
        _hasOneType = best?.Routes.DistinctBy(route => route.Type).Count() == 1;
        FleetTrial incumbent = TrialOf(best is null ? WholeFleet() : FleetOf(best.Routes.Length, best.Tours.Length));
        List<FleetTrial> alternatives = best is null || incumbent.Fleet.ReducesChargers
            ? []
            : [.. Alternatives(best).Distinct().Select(TrialOf).Where(trial => trial != incumbent)];
        HasAlternatives = alternatives.Count > 0;
        if (best is null || !HasAlternatives)
        {
            return [.. Enumerable.Repeat(incumbent, count)];
        }

        incumbent.Estimate = Math.Min(incumbent.Estimate, best.Cost);
        List<FleetTrial> ranking = [.. alternatives.Append(incumbent)
            .Where(trial => trial == incumbent || OptimisticCost(trial, best) <= best.Cost)
            .OrderBy(trial => Math.Max(OptimisticCost(trial, best), best.Cost - (LargeSaving * VariableCost(best))))
            .ThenBy(trial => trial.Effort * (trial.Fleet.Chargers < best.Tours.Length - 1 ? DistantFleetFactor : 1))];
        if (Overdue(incumbent, alternatives, best) is { } overdue)
        {
            ranking.Remove(overdue);
            ranking.Insert(0, overdue);
        }

        return [.. Enumerable.Range(0, count).Select(index => ranking[index % ranking.Count])];
    }

    /// <summary>The fleet for the last round: one that only just failed to save a charger, or else the best plan's.</summary>
    public FleetTrial ChooseLast(Solution best)
    {
        double highest = best.Cost - (NearMissSaving * VariableCost(best));
        return _trials.Where(trial => trial.Fleet.Chargers < best.Tours.Length && trial.Estimate < highest).MinBy(trial => trial.Estimate)
            ?? TrialOf(FleetOf(best.Routes.Length, best.Tours.Length));
    }

    /// <summary>Takes in the plan with the fewest routes that shedding found. After a thorough try, fewer are not tried again.</summary>
    public void RecordShedding(Solution plan, bool isThorough)
    {
        TrialOf(FleetOf(plan.Routes.Length, plan.Tours.Length)).Record(new TaskResult(plan, plan, plan.Cost, 0), 0);
        FewestVehicles = isThorough ? plan.Routes.Length : FewestVehicles;
        _isCountSettled = isThorough;
    }

    private static int LowerBound(Problem problem, RuleSet rules)
    {
        int[] required = Array.FindAll(problem.Stops, stop => double.IsInfinity(problem.SkipCost[stop]));
        int underway = problem.Vehicles.Count(vehicle => vehicle.Type.Underway);
        return Math.Max(Math.Max(1, underway), (int)Math.Min(problem.Size, Math.Ceiling(rules.VehiclesNeeded(required) - 1e-9)));
    }

    // A fleet that stays just short of a plan must not starve the one that has a plan, nor one bad round rule a fleet out.
    private FleetTrial? Overdue(FleetTrial incumbent, List<FleetTrial> alternatives, Solution best)
    {
        if (incumbent.Effort < IncumbentShare * alternatives.Sum(trial => trial.Effort))
        {
            return incumbent;
        }

        double highest = best.Cost + (SecondChanceSaving * VariableCost(best));
        return random.Next(SecondChanceOdds) == 0
            ? alternatives.Where(trial => CostWithBestRoutes(trial, best) < highest).MinBy(trial => trial.Effort)
            : null;
    }

    /// <summary>What the fleet would cost if it drove no further than the best plan.</summary>
    private double CostWithBestRoutes(FleetTrial trial, Solution best)
    {
        int vehicles = trial.Fleet.PrepaidVehicles > 0 ? trial.Fleet.Vehicles : best.Routes.Length;
        return VariableCost(best) + FixedCost(vehicles, trial.Fleet.PrepaidChargers);
    }

    /// <summary>What the fleet may cost at best. The less it has been tried, the further that is below its estimate.</summary>
    private double OptimisticCost(FleetTrial trial, Solution best)
    {
        double effortPerSite = Math.Max(LeastEffortPerSite, trial.Effort / problem.Size);
        return trial.Effort == 0
            ? CostWithBestRoutes(trial, best) - (Math.Min(UntriedSaving, 1.0 / best.Routes.Length) * VariableCost(best))
            : trial.Estimate - (Optimism * VariableCost(best) / Math.Pow(effortPerSite, OptimismDecay));
    }

    private double VariableCost(Solution plan) => plan.Cost - FixedCost(plan.Routes.Length, plan.Tours.Length);

    private double FixedCost(int vehicles, int chargers) => (problem.Costs.Vehicle * vehicles) + (problem.Costs.Charger * chargers);

    private Fleet WholeFleet() => _open.Chargers < problem.Size ? _open with { PrepaidChargers = _open.Chargers } : _open;

    private Fleet FleetOf(int vehicles, int chargers)
    {
        if (problem.Costs.Charger > 0 && chargers > MostCountedChargers)
        {
            return _open with { ReducesChargers = true };
        }

        Fleet fleet = problem.Costs.Charger > 0 ? _open with { Chargers = chargers, PrepaidChargers = chargers } : _open;

        // Among types of different cost, or with stops to leave out, the number of routes says little about the fleet.
        bool countsVehicles = problem.Costs.Vehicle > costScale && vehicles <= MostCountedVehicles
            && (_hasOneType || !problem.Costs.HasSurcharges) && !problem.HasOptionalStops;
        return countsVehicles ? fleet with { Vehicles = vehicles, PrepaidVehicles = vehicles } : fleet;
    }

    private IEnumerable<Fleet> Alternatives(Solution best)
    {
        int vehicles = best.Routes.Length;
        int chargers = best.Tours.Length;
        int mostVehicles = _isCountSettled && chargers == 0 ? vehicles : problem.MaxRoutes;
        bool isChargerDear = problem.Costs.Charger > DearChargerVehicles * problem.Costs.Vehicle;
        int[] fewerChargers = chargers > 0 && isChargerDear ? [chargers - 1, 0] : [];
        return Steps(vehicles, chargers).Select(step => (Vehicles: vehicles + step.Vehicles, Chargers: chargers + step.Chargers))
            .Where(fleet => fleet.Vehicles >= FewestVehicles && fleet.Vehicles <= mostVehicles)
            .Where(fleet => fleet.Chargers >= 0 && fleet.Chargers <= Math.Min(problem.MaxChargers, MostCountedChargers))
            .Select(fleet => FleetOf(fleet.Vehicles, fleet.Chargers))
            .Concat(fewerChargers.Select(count => _open with { Chargers = count, PrepaidChargers = count }));
    }

    /// <summary>The changes of fleet that compete. Those that seldom pay wait until the others have had their chance.</summary>
    private (int Vehicles, int Chargers)[] Steps(int vehicles, int chargers)
    {
        int affordable = Enumerable.Range(1, MostVehiclesForCharger).Count(count => count * problem.Costs.Vehicle < problem.Costs.Charger);
        (int Vehicles, int Chargers)[] steps =
        [
            (0, -1), (-1, 0), (affordable, -1), (-1, 1), (0, 1), (1, 0),
            (-vehicles / LargeStepDivisor, 0), (0, -chargers / LargeStepDivisor),
        ];
        bool hasTime = _trials.Sum(trial => trial.Effort) > UnlikelyFleetsAfter * problem.Size * problem.Size;
        return hasTime ? [.. steps, (1, -1), (2, -1), (1, -2), (3, -1)] : steps;
    }

    private FleetTrial TrialOf(Fleet fleet)
    {
        FleetTrial? trial = _trials.Find(known => known.Fleet == fleet);
        if (trial is null)
        {
            trial = new FleetTrial(fleet, LeastResumedGain * costScale);
            _trials.Add(trial);
        }

        return trial;
    }
}
