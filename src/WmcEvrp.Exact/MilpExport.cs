using WmcEvrp.Exact.Bounds;
using WmcEvrp.Exact.Milp;
using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact;

/// <summary>Writes an instance's mixed-integer linear program for another solver. Its objective is the plan's cost.</summary>
/// <remarks>A short search runs first, and roads that only a far dearer plan than its own could use are left out.</remarks>
public static class MilpExport
{
    /// <summary>Solvers take larger figures for infinity.</summary>
    private const double LargestFigure = 1e15;

    private const int IterationsPerSite = 100;

    /// <summary>The ceiling is this many times the search's cost, so that ordinary roads stay for a user who adds rows.</summary>
    private const double CeilingOverCost = 10;

    /// <summary>Writes the model in the LP format, or nothing where it throws.</summary>
    /// <exception cref="InputException">The instance is not valid, or <see cref="ExactSolver.Milp"/> would refuse it.</exception>
    public static void WriteLp(TextWriter writer, Instance instance)
    {
        ArgumentNullException.ThrowIfNull(writer);
        LpWriter.Write(Build(instance), writer);
    }

    /// <summary>Writes the model in the free MPS format, or nothing where it throws.</summary>
    /// <inheritdoc cref="WriteLp" path="/exception"/>
    public static void WriteMps(TextWriter writer, Instance instance)
    {
        ArgumentNullException.ThrowIfNull(writer);
        MpsWriter.Write(Build(instance), writer);
    }

    private static LinearModel Build(Instance instance)
    {
        ArgumentNullException.ThrowIfNull(instance);
        instance.Validate();
        ExactSolver.Milp.RequireRules(instance);
        ExactSolver.Milp.RequireSize(instance);
        var network = new Network(instance);
        var rules = new RouteRules(network, hasChargers: network.MostChargers > 0);
        Plan known = LnsSolver.Default.Solve(instance, new SolveOptions { Iterations = IterationsPerSite * instance.Sites.Count }).Plan;
        var model = new LinearModel(CancellationToken.None);
        _ = new PlanModel(model, rules, new CostCeiling(rules, (CeilingOverCost * known.Cost) ?? double.PositiveInfinity));
        foreach (Variable variable in model.Variables)
        {
            RequireFinite(variable.Name, [variable.Cost, variable.Most]);
        }

        foreach (Row row in model.Rows)
        {
            RequireFinite(row.Name, [row.Limit, .. row.Terms.Select(term => term.Coefficient)]);
        }

        return model;
    }

    private static void RequireFinite(string name, double[] figures)
    {
        double largest = figures.Max(Math.Abs);
        if (largest >= LargestFigure)
        {
            throw new InputException(
                "instance",
                FormattableString.Invariant($"the MILP would need the figure {largest:G3} in {name}, which solvers take for infinity. ")
                + "Write null for a missing road, or use larger units");
        }
    }
}
