using Google.OrTools.LinearSolver;
using WmcEvrp.Exact.Proofs;
using Column = Google.OrTools.LinearSolver.Variable;

namespace WmcEvrp.Exact.Milp;

/// <summary>How a solve ended.</summary>
/// <param name="IsFinished">Whether SCIP proved its solution the best, or that there is none.</param>
/// <param name="Bound">A cost that no solution beats, in the instance's units: infinite where there is none, and 0 where unknown.</param>
/// <param name="Chosen">The binary variables that are 1 in the best solution, if there is one.</param>
internal sealed record ScipOutcome(bool IsFinished, double Bound, HashSet<Variable>? Chosen);

/// <summary>
/// One solve of a <see cref="LinearModel"/>, scaled, in a SCIP of its own. A SCIP that is used again keeps every hint that it was given,
/// and fails at the eleventh.
/// </summary>
internal sealed class ScipRun(LinearModel model, double costUnit, Deadline deadline)
{
    /// <summary>
    /// Ctrl-C is the application's to handle, the memory limit is in megabytes, and further cuts cost more than they save.
    /// </summary>
    private const string Settings = """
        misc/catchctrlc = FALSE
        limits/memory = 4000
        presolving/maxrestarts = 0
        separating/maxroundsroot = 5
        separating/maxrounds = 0

        """;

    /// <summary>How long an interrupted SCIP gets to hand over its solution and bound.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(150);

    private volatile ScipOutcome _outcome = new(IsFinished: false, Bound: 0, Chosen: null);

    /// <summary>The values of some variables in a known solution.</summary>
    public (Variable[] Variables, double[] Values)? Hint { get; init; }

    public bool Presolves { get; init; }

    /// <summary>
    /// Returns by the deadline. SCIP cannot be interrupted while it loads or frees a large model, so it has its own thread, which is left
    /// to finish alone if need be.
    /// </summary>
    public ScipOutcome Solve()
    {
        Task solving = Task.Factory.StartNew(SolveAndFree, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            Task.WaitAny([solving], deadline.Token);
        }
        catch (OperationCanceledException)
        {
            Task.WaitAny([solving], Grace);
        }

        if (solving.IsFaulted)
        {
            solving.GetAwaiter().GetResult();
        }

        return _outcome;
    }

    private void SolveAndFree()
    {
        using Solver solver = NativeSolvers.Create("SCIP");
        solver.SetSolverSpecificParametersAsString(Settings);
        Column[] columns = Load(solver);
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        if (!Presolves)
        {
            parameters.SetIntegerParam(MPSolverParameters.IntegerParam.PRESOLVE, (int)MPSolverParameters.PresolveValues.PRESOLVE_OFF);
        }

        if (deadline.Left is { } left)
        {
            // Unlike an interruption, SCIP's own limit also stops it within a long linear program. A limit of 0 would mean none.
            solver.SetTimeLimit((long)Math.Max(0, left.TotalMilliseconds) + 1);
        }

        Solver.ResultStatus status = NativeSolvers.Interruptibly(solver, () => solver.Solve(parameters), deadline.Token);
        if (status == Solver.ResultStatus.INFEASIBLE)
        {
            _outcome = new ScipOutcome(IsFinished: true, double.PositiveInfinity, Chosen: null);
        }
        else if (status is Solver.ResultStatus.OPTIMAL or Solver.ResultStatus.FEASIBLE)
        {
            _outcome = new ScipOutcome(
                IsFinished: status == Solver.ResultStatus.OPTIMAL,
                solver.Objective().BestBound() * costUnit,
                [.. model.Variables.Where(variable => variable.IsBinary && columns[variable.Index].SolutionValue() > 0.5)]);
        }
    }

    private Column[] Load(Solver solver)
    {
        Objective objective = solver.Objective();
        var columns = new Column[model.Variables.Count];
        foreach (Variable variable in model.Variables)
        {
            deadline.Token.ThrowIfCancellationRequested();
            (double least, double most) = Scaling.Bounds(variable);
            columns[variable.Index] = solver.MakeVar(least, most, variable.IsBinary, variable.Name);
            objective.SetCoefficient(columns[variable.Index], variable.Cost / costUnit);
        }

        foreach (Row row in model.Rows)
        {
            deadline.Token.ThrowIfCancellationRequested();
            ScaledRow scaled = Scaling.Scale(row);
            Constraint constraint = solver.MakeConstraint(scaled.Least, scaled.Most, row.Name);
            Array.ForEach(scaled.Terms, term => constraint.SetCoefficient(columns[term.Variable.Index], term.Coefficient));
        }

        if (Hint is var (variables, values))
        {
            solver.SetHint(variables.Select(variable => columns[variable.Index]).ToArray(), values);
        }

        return columns;
    }
}
