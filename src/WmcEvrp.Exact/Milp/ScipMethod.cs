using WmcEvrp.Exact.Bounds;
using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Milp;

/// <summary>
/// Solves the MILP on SCIP, under a ceiling on cost: the best plan's, or while there is none, one that rises. SCIP's word is taken only
/// where it agrees with the checker. A solution that the checker refuses is cut off, and the solve repeated.
/// </summary>
internal sealed class ScipMethod
{
    /// <summary>With no plan, the ceiling is this many times the lower bound.</summary>
    private const double CeilingOverBound = 30;

    /// <summary>A plan this many times cheaper than the ceiling is too small for the model's scale, and gets a model of its own.</summary>
    private const double MostCeilingOverCost = 60;

    /// <summary>How far, as a share of a cost, SCIP's tolerances may put its bound from the truth.</summary>
    private const double BoundError = 1e-6;

    private readonly Proof _proof;
    private readonly Deadline _deadline;
    private readonly double _ceiling;
    private readonly CostCeiling _admission;
    private readonly LinearModel _model;
    private readonly PlanModel _plans;
    private readonly Conflicts _conflicts;

    /// <summary>The least cost of a valid plan that has been cut off.</summary>
    private double _leastCutCost = double.PositiveInfinity;

    private ScipMethod(RouteRules rules, Proof proof, Deadline deadline)
    {
        _proof = proof;
        _deadline = deadline;
        _ceiling = proof.Best?.Cost ?? (CeilingOverBound * proof.LowerBound);
        _admission = new CostCeiling(rules, _ceiling);
        _model = new LinearModel(deadline.Token);
        _plans = new PlanModel(_model, rules, _admission);
        _conflicts = new Conflicts(rules.Network, _plans);
    }

    /// <summary>The best plan's cost where that plan is a solution of the model, and infinity otherwise.</summary>
    private double KnownCost =>
        _proof.Best?.Cost is { } cost && cost < Math.Min(_leastCutCost, _admission.LeastRefusedCost) ? cost : double.PositiveInfinity;

    /// <summary>Works until the proof is complete, the deadline comes or SCIP fails.</summary>
    public static void Run(Network network, Proof proof, Deadline deadline)
    {
        var rules = new RouteRules(network, hasChargers: network.MostChargers > 0);
        bool needsNewCeiling = true;
        while (needsNewCeiling && !proof.IsComplete)
        {
            needsNewCeiling = new ScipMethod(rules, proof, deadline).SolveUnderCeiling();
        }
    }

    /// <summary>Returns whether a model with another ceiling could get further.</summary>
    private bool SolveUnderCeiling()
    {
        while (true)
        {
            // Presolving saves no time on these models, and now and then loses the optimum. It is only for a second opinion.
            ScipOutcome outcome = Solve(presolves: false);
            if (!_deadline.IsOver && (Contradicts(outcome) || outcome is { IsFinished: false, Chosen: null }))
            {
                outcome = Solve(presolves: true);
            }

            Plan? plan = outcome.Chosen is null ? null : _plans.ToPlan(outcome.Chosen.Contains);
            bool isValid = plan is not null && _proof.Offer(plan);
            if (_proof.Best?.Cost * MostCeilingOverCost < _ceiling)
            {
                return true;
            }

            if (Contradicts(outcome))
            {
                return false;
            }

            RaiseBound(outcome);
            if (_proof.IsComplete || !outcome.IsFinished)
            {
                return false;
            }

            if (plan is null || outcome.Bound >= _admission.LeastRefusedCost)
            {
                return true;
            }

            // Either the plan breaks a rule, or it costs more than the bound, since SCIP lets a binary be a little off 0 or 1.
            _leastCutCost = isValid ? _proof.Best!.Cost!.Value : _leastCutCost;
            foreach (Conflict conflict in _conflicts.Of(plan, outcome.Chosen!))
            {
                _model.AtMost($"conflict_{_model.Rows.Count}", conflict.With.Length - 1, [
                    .. conflict.With.Select(choice => new Term(1, choice)),
                    .. conflict.Without.Select(choice => new Term(-1, choice))]);
            }
        }
    }

    private ScipOutcome Solve(bool presolves) => new ScipRun(_model, Scaling.CostUnit(_ceiling), _deadline)
    {
        Hint = double.IsFinite(KnownCost) ? (_plans.Choices, _plans.ValuesOf(_proof.Best!)) : null,
        Presolves = presolves,
    }.Solve();

    /// <summary>Whether SCIP rules out a plan that has passed the checker, which discredits the whole solve.</summary>
    private bool Contradicts(ScipOutcome outcome) => outcome.Bound > KnownCost * (1 + BoundError);

    /// <summary>SCIP's bound covers the plans in the model, and the ceiling's covers the rest.</summary>
    private void RaiseBound(ScipOutcome outcome)
    {
        bool meetsBestCost = outcome.IsFinished && outcome.Bound >= _proof.Cutoff;
        double bound = meetsBestCost ? outcome.Bound : outcome.Bound - (BoundError * Math.Max(_ceiling, outcome.Bound));
        _proof.RaiseBound(Math.Min(bound, _admission.LeastRefusedCost));
    }
}
