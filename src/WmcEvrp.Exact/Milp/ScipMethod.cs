using WmcEvrp.Exact.Proofs;
using static Google.OrTools.LinearSolver.Solver;

namespace WmcEvrp.Exact.Milp;

/// <summary>Solves the MILP on SCIP. A solution that only the solver's tolerances let through is cut off, and the solve repeated.</summary>
internal static class ScipMethod
{
    /// <summary>How far, as a share of a cost, SCIP's own tolerances may put its bound from the truth.</summary>
    private const double Precision = 1e-6;

    public static void Run(Network network, Proof proof, Deadline deadline)
    {
        var model = new LinearModel(deadline.Token);
        var plans = new PlanModel(model, network);
        using var scip = new ScipModel(model);
        while (true)
        {
            if (proof.Best is { } start)
            {
                scip.StartFrom(plans.Choices, plans.ValuesOf(start));
            }

            ResultStatus status = scip.Solve(deadline);
            if (status is not (ResultStatus.OPTIMAL or ResultStatus.FEASIBLE))
            {
                proof.RaiseBound(status == ResultStatus.INFEASIBLE && proof.Best is null ? double.PositiveInfinity : 0);
                return;
            }

            bool isValid = proof.Offer(plans.ToPlan(scip.IsChosen));
            bool isProved = status == ResultStatus.OPTIMAL && scip.Bound >= proof.Cutoff * (1 - Precision);
            proof.RaiseBound(isProved ? proof.Cutoff : scip.Bound * (1 - Precision));
            if (isValid || proof.IsComplete || status != ResultStatus.OPTIMAL)
            {
                return;
            }

            Term[] solution = [.. plans.Choices.Select(choice => new Term(scip.IsChosen(choice) ? 1 : -1, choice))];
            model.AtMost($"not_again_{model.Rows.Count}", solution.Count(term => term.Coefficient > 0) - 1, solution);
        }
    }
}
