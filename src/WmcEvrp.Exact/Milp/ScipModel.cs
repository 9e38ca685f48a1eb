using Google.OrTools.LinearSolver;
using WmcEvrp.Exact.Proofs;
using Column = Google.OrTools.LinearSolver.Variable;

namespace WmcEvrp.Exact.Milp;

/// <summary>A <see cref="LinearModel"/> inside SCIP. Rows that the model gains are passed on at the next solve.</summary>
internal sealed class ScipModel : IDisposable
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

    private readonly Solver _solver = NativeSolvers.Create("SCIP");
    private readonly LinearModel _model;
    private readonly Column[] _columns;

    public ScipModel(LinearModel model)
    {
        _model = model;
        _solver.SetSolverSpecificParametersAsString(Settings);
        _columns = [.. model.Variables
            .Select(variable => _solver.MakeVar(variable.Least, variable.Most, variable.IsBinary, variable.Name))];
        Objective objective = _solver.Objective();
        foreach (Variable variable in model.Variables.Where(variable => variable.Cost != 0))
        {
            objective.SetCoefficient(_columns[variable.Index], variable.Cost);
        }
    }

    /// <summary>The last solve's bound, if it found a solution.</summary>
    public double Bound => _solver.Objective().BestBound();

    public bool IsChosen(Variable choice) => _columns[choice.Index].SolutionValue() > 0.5;

    public void StartFrom(Variable[] choices, double[] values) =>
        _solver.SetHint(choices.Select(choice => _columns[choice.Index]).ToArray(), values);

    public Solver.ResultStatus Solve(Deadline deadline)
    {
        foreach (Row row in _model.Rows.Skip(_solver.NumConstraints()))
        {
            deadline.Token.ThrowIfCancellationRequested();
            Constraint constraint = _solver.MakeConstraint(
                row.Relation == Relation.AtMost ? double.NegativeInfinity : row.Limit,
                row.Relation == Relation.AtLeast ? double.PositiveInfinity : row.Limit,
                row.Name);
            Array.ForEach(row.Terms, term => constraint.SetCoefficient(_columns[term.Variable.Index], term.Coefficient));
        }

        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        if (deadline.Left is { } left)
        {
            // SCIP's own limit also stops it within a long linear program. It comes just after the deadline, which names the reason.
            _solver.SetTimeLimit((long)Math.Max(0, left.TotalMilliseconds) + 50);
        }

        return NativeSolvers.Interruptibly(_solver, () => _solver.Solve(parameters), deadline.Token);
    }

    public void Dispose() => _solver.Dispose();
}
