namespace WmcEvrp.Benchmarks.Rig.Reports;

/// <summary>A row for each problem and a column for each solver, holding the mean gap over the seeds.</summary>
internal static class GapTable
{
    public static string Write(IReadOnlyList<Run> runs)
    {
        IGrouping<Problem, Run>[] problems = [.. runs.GroupBy(run => run.Problem)];
        IGrouping<string, Run>[] solvers = [.. runs.GroupBy(run => run.Solver)];
        string table = Markdown.Table(
        [
            ["Instance", "Best known", "Best found", .. solvers.Select(solver => solver.Key)],
            .. problems.Select(problem => Row(problem, solvers.Select(solver => solver.Key))),
            ["**Mean gap**", "", "", .. solvers.Select(solver => Cell([.. solver]) + Coverage(solver, problems.Length))],
            ["Mean time", "", "", .. solvers.Select(solver => $"{solver.Average(run => run.Attempt.Seconds):F2} s")],
            ["Longest time", "", "", .. solvers.Select(solver => $"{solver.Max(run => run.Attempt.Seconds):F2} s")],
        ]);
        return problems.All(problem => problem.Key.BestKnown is not null)
            ? table
            : $"{table}\nWhere no best plan is known, gaps are from the best found.\n";
    }

    private static IEnumerable<string> Row(IGrouping<Problem, Run> problem, IEnumerable<string> solvers) =>
    [
        problem.Key.Name,
        Cells.Cost(problem.Key.BestKnown),
        Cells.Cost(problem.Min(run => run.Cost)),
        .. solvers.Select(solver => Cell([.. problem.Where(run => run.Solver == solver)])),
    ];

    private static string Cell(Run[] runs)
    {
        int lost = runs.Count(run => run.Cost is null);
        return runs.Length == 0 ? "not run"
            : Cells.Percent(Statistics.MeanGap(runs)) + (lost == 0 ? "" : $" ({lost} of {runs.Length} infeasible)");
    }

    private static string Coverage(IEnumerable<Run> runs, int problems)
    {
        int taken = runs.DistinctBy(run => run.Problem).Count();
        return taken == problems ? "" : $" (on {taken} of {problems} instances)";
    }
}
