using WmcEvrp.Exact.Milp;
using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact;

/// <summary>Writes an instance's mixed-integer linear program for another solver. Its objective is the plan's cost.</summary>
public static class MilpExport
{
    /// <summary>Writes the model in the LP format, or nothing where it throws.</summary>
    /// <exception cref="InputException">The instance is not valid, or too large for <see cref="ExactSolver.Milp"/>.</exception>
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
        ExactSolver.Milp.Admit(instance);
        var model = new LinearModel(CancellationToken.None);
        _ = new PlanModel(model, new Network(instance));
        return model;
    }
}
