namespace WmcEvrp.Benchmarks.Rig.Reports;

/// <summary>Vehicles and distance apart, for the sets that rank by vehicles first. A gap in cost would hide the distance there.</summary>
internal static class FleetTable
{
    /// <summary>What those sets' readers charge for a vehicle.</summary>
    private const double VehicleCost = 10_000;

    /// <summary>
    /// A best known cost splits into vehicles and distance only if that distance costs less than a vehicle. It is taken to, where the best
    /// plan found drives no more than this.
    /// </summary>
    private const double MostDistance = 0.7 * VehicleCost;

    /// <summary>The table of the problems that rank so, or nothing where there are none.</summary>
    public static string Write(IReadOnlyList<Run> runs)
    {
        IGrouping<Problem, Run>[] problems = [.. runs.GroupBy(run => run.Problem).Where(RanksByVehicles)];
        if (problems.Length == 0)
        {
            return "";
        }

        string[] solvers = [.. runs.Select(run => run.Solver).Distinct()];
        string table = Markdown.Table(
        [
            ["Instance", "Best known: vehicles", "distance", .. solvers.SelectMany(Headers)],
            .. problems.Select(problem => Row(problem, solvers)),
            ["**At the best fleet**", "", "", .. solvers.SelectMany(solver => Totals(problems, solver))],
        ]);
        return $"{table}\nVehicles and distances are means over the seeds. A gap is in distance, over the runs with the best known fleet.\n"
            + "The last row counts the instances on which every run has that fleet or a smaller one.\n\n";
    }

    private static bool RanksByVehicles(IGrouping<Problem, Run> problem) =>
        problem.Key is { BestKnown: not null, Instance: { Chargers: [], Vehicles: [var type] } instance }
        && type is { FixedCost: VehicleCost, DistanceCost: 1, TimeCost: 0 }
        && instance.Sites.All(site => site.SkipCost is null)
        && instance.Shipments.All(shipment => shipment.SkipCost is null)
        && (Valid(problem).MinBy(run => run.Cost) is not { } best || Distance(best) <= MostDistance);

    private static string[] Headers(string solver) => [$"{solver}: vehicles", "distance", "gap"];

    private static string[] Row(IGrouping<Problem, Run> problem, string[] solvers) =>
    [
        problem.Key.Name,
        $"{BestVehicles(problem.Key)}",
        $"{BestDistance(problem.Key):F2}",
        .. solvers.SelectMany(solver => Figures(RunsOf(problem, solver))),
    ];

    private static string[] Figures(Run[] runs)
    {
        Run[] valid = [.. Valid(runs)];
        if (valid.Length == 0)
        {
            return [runs.Length == 0 ? "not run" : "no plan", Cells.None, Cells.None];
        }

        return
        [
            $"{valid.Average(Vehicles):0.##}{Share(valid.Length)}",
            $"{valid.Average(Distance):F2}",
            Cells.Percent(valid.Average(DistanceGap)) + Share(valid.Count(run => DistanceGap(run) is not null)),
        ];

        string Share(int some) => some == 0 || some == runs.Length ? "" : $" ({some} of {runs.Length})";
    }

    private static string[] Totals(IGrouping<Problem, Run>[] problems, string solver)
    {
        Run[][] reached = [.. problems.Select(problem => RunsOf(problem, solver))
            .Where(runs => runs.Length > 0 && runs.All(run => run.Cost is not null && Vehicles(run) <= BestVehicles(run.Problem)))];
        return [$"{reached.Length} of {problems.Length}", "", Cells.Percent(reached.Average(runs => runs.Average(DistanceGap)))];
    }

    private static Run[] RunsOf(IEnumerable<Run> runs, string solver) => [.. runs.Where(run => run.Solver == solver)];

    private static IEnumerable<Run> Valid(IEnumerable<Run> runs) => runs.Where(run => run.Cost is not null);

    private static int Vehicles(Run run) => run.Attempt.Plan!.Routes.Count;

    private static double Distance(Run run) => run.Cost!.Value - (VehicleCost * Vehicles(run));

    private static int BestVehicles(Problem problem) => (int)(problem.BestKnown!.Value / VehicleCost);

    private static double BestDistance(Problem problem) => problem.BestKnown!.Value % VehicleCost;

    private static double? DistanceGap(Run run) =>
        Vehicles(run) == BestVehicles(run.Problem) ? 100 * ((Distance(run) / BestDistance(run.Problem)) - 1) : null;
}
