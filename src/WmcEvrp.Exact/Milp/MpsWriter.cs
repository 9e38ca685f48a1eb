using static System.FormattableString;

namespace WmcEvrp.Exact.Milp;

/// <summary>Writes the free MPS format with every digit.</summary>
internal static class MpsWriter
{
    public static void Write(LinearModel model, TextWriter writer)
    {
        writer.Write("NAME wmc_evrp\nROWS\n N cost\n");
        foreach (Row row in model.Rows)
        {
            writer.Write($" {row.Relation switch { Relation.AtMost => 'L', Relation.AtLeast => 'G', _ => 'E' }} {row.Name}\n");
        }

        ILookup<int, (string Row, double Coefficient)> columns = model.Rows
            .SelectMany(row => row.Terms.Select(term => (row.Name, Term: term)))
            .ToLookup(cell => cell.Term.Variable.Index, cell => (cell.Name, cell.Term.Coefficient));
        writer.Write("COLUMNS\n    MARKER 'MARKER' 'INTORG'\n");
        WriteColumns(isBinary: true);
        writer.Write("    MARKER 'MARKER' 'INTEND'\n");
        WriteColumns(isBinary: false);
        writer.Write("RHS\n");
        foreach (Row row in model.Rows.Where(row => row.Limit != 0))
        {
            writer.Write(Invariant($"    RHS {row.Name} {row.Limit}\n"));
        }

        writer.Write("BOUNDS\n");
        foreach (Variable variable in model.Variables)
        {
            writer.Write(variable.Least == 0 ? "" : Invariant($" LO BOUND {variable.Name} {variable.Least}\n"));
            writer.Write(Invariant($" UP BOUND {variable.Name} {variable.Most}\n"));
        }

        writer.Write("ENDATA\n");

        void WriteColumns(bool isBinary)
        {
            foreach (Variable variable in model.Variables.Where(variable => variable.IsBinary == isBinary))
            {
                // The cost is written even where it is 0, since it declares a variable that no row has.
                foreach ((string row, double coefficient) in columns[variable.Index].Prepend(("cost", variable.Cost)))
                {
                    writer.Write(Invariant($"    {variable.Name} {row} {coefficient}\n"));
                }
            }
        }
    }
}
