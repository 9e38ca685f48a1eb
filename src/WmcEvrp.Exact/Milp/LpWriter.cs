using static System.FormattableString;

namespace WmcEvrp.Exact.Milp;

/// <summary>Writes the LP format with every digit. OR-Tools' own writers round to six, which changes the optimum.</summary>
internal static class LpWriter
{
    /// <summary>Keeps lines under the 255 characters that the strictest readers allow.</summary>
    private const int TermsPerLine = 4;

    public static void Write(LinearModel model, TextWriter writer)
    {
        writer.Write("Minimize\n");
        Term[] costs = [.. model.Variables.Where(variable => variable.Cost != 0).Select(variable => new Term(variable.Cost, variable))];
        writer.Write($" cost: {Sum(costs.Length > 0 ? costs : [new(0, model.Variables[0])])}\nSubject To\n");
        foreach (Row row in model.Rows)
        {
            string relation = row.Relation switch { Relation.AtMost => "<=", Relation.AtLeast => ">=", _ => "=" };
            writer.Write(Invariant($" {row.Name}: {Sum(row.Terms)} {relation} {row.Limit}\n"));
        }

        writer.Write("Bounds\n");
        foreach (Variable variable in model.Variables.Where(variable => !variable.IsBinary))
        {
            writer.Write(Invariant($" {variable.Least} <= {variable.Name} <= {variable.Most}\n"));
        }

        writer.Write("Binaries\n");
        foreach (Variable variable in model.Variables.Where(variable => variable.IsBinary))
        {
            writer.Write($" {variable.Name}\n");
        }

        writer.Write("End\n");
    }

    private static string Sum(Term[] terms) => string.Join("\n   ", terms
        .Select(term => Invariant($"{(term.Coefficient < 0 ? '-' : '+')} {Math.Abs(term.Coefficient)} {term.Variable.Name}"))
        .Chunk(TermsPerLine)
        .Select(line => string.Join(' ', line)));
}
