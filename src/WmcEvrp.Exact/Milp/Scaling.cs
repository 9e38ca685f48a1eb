namespace WmcEvrp.Exact.Milp;

/// <summary>A row as a solver takes it: a sum between two limits, which may be infinite.</summary>
internal sealed record ScaledRow(Term[] Terms, double Least, double Most);

/// <summary>
/// Restates a model in figures that suit a solver's fixed tolerances, whatever the instance's units: each variable reaches about 1, and so
/// does each row's largest coefficient. Rows only ever get looser, so no plan is lost, and a bound stays true.
/// </summary>
internal static class Scaling
{
    /// <summary>
    /// A scaled coefficient below this is taken out of its row, and scaled limits give way by as much. It is a hundred times SCIP's
    /// feasibility tolerance, so that whether a valid plan is kept never turns on SCIP's rounding.
    /// </summary>
    private const double Margin = 1e-5;

    /// <summary>What the dearest plan of interest costs once scaled. A billionth of it is still far above SCIP's tolerances.</summary>
    private const double ScaledCeiling = 1e6;

    /// <summary>The cost that counts as 1 in the objective.</summary>
    public static double CostUnit(double ceiling) => UnitOf(ceiling / ScaledCeiling);

    /// <summary>A variable's bounds in its own unit.</summary>
    public static (double Least, double Most) Bounds(Variable variable)
    {
        if (variable.IsBinary || variable.Most == 0)
        {
            return (variable.Least, variable.Most);
        }

        double unit = UnitOf(variable.Most);
        return (Math.Max(0, (variable.Least / unit) - Margin), (variable.Most / unit) + Margin);
    }

    public static ScaledRow Scale(Row row)
    {
        double least = row.Relation == Relation.AtMost ? double.NegativeInfinity : row.Limit;
        double most = row.Relation == Relation.AtLeast ? double.PositiveInfinity : row.Limit;
        if (double.IsInteger(row.Limit) && row.Terms.All(term => term.Variable.IsBinary && Math.Abs(term.Coefficient) == 1))
        {
            // A count of choices is exact as it is.
            return new ScaledRow(row.Terms, least, most);
        }

        double unit = UnitOf(row.Terms.Select(term => Math.Abs(term.Coefficient) * term.Variable.Most).Append(Math.Abs(row.Limit)).Max());
        double loosening = row.Relation switch { Relation.AtMost => -Margin, Relation.AtLeast => Margin, _ => 0 };
        bool needsMargin = row.Relation != Relation.Exactly && row.Limit != 0;
        least /= unit;
        most /= unit;
        var kept = new List<Term>(row.Terms.Length);
        foreach ((double unscaled, Variable variable) in row.Terms.Where(term => term.Variable.Most > 0))
        {
            // Where the limit is 0, the margin goes on the choices, so that a flow along a leg that is not driven stays exactly 0.
            double coefficient = (unscaled * UnitOf(variable.Most) / unit) + (variable.IsBinary && row.Limit == 0 ? loosening : 0);
            if (Math.Abs(coefficient) >= Margin)
            {
                kept.Add(new Term(coefficient, variable));
                continue;
            }

            // The scaled variable is between 0 and 1, and the limits allow for either.
            least -= Math.Max(0, coefficient);
            most -= Math.Min(0, coefficient);
            needsMargin = true;
        }

        return needsMargin ? new ScaledRow([.. kept], least - Margin, most + Margin) : new ScaledRow([.. kept], least, most);
    }

    /// <summary>The least power of two that is not below a size. Dividing by it rounds nothing.</summary>
    private static double UnitOf(double size)
    {
        if (size == 0)
        {
            return 1;
        }

        double power = Math.ScaleB(1, Math.ILogB(size));
        return power < size ? 2 * power : power;
    }
}
