namespace WmcEvrp.Exact.Milp;

/// <summary>A column of the model, with its bounds and its coefficient in the objective.</summary>
internal sealed record Variable(int Index, string Name, double Least, double Most, double Cost, bool IsBinary)
{
    public override int GetHashCode() => Index;
}

/// <summary>A variable times a coefficient.</summary>
internal readonly record struct Term(double Coefficient, Variable Variable)
{
    public static Term operator -(Term term) => term with { Coefficient = -term.Coefficient };
}

internal enum Relation
{
    AtMost,
    AtLeast,
    Exactly,
}

/// <summary>A constraint. It has at least one term, and no variable twice.</summary>
internal sealed record Row(string Name, Term[] Terms, Relation Relation, double Limit);

/// <summary>A minimisation over named variables and rows, apart from any solver.</summary>
internal sealed class LinearModel(CancellationToken cancellationToken)
{
    private readonly List<Variable> _variables = [];
    private readonly List<Row> _rows = [];
    private Variable? _zero;

    public IReadOnlyList<Variable> Variables => _variables;

    public IReadOnlyList<Row> Rows => _rows;

    /// <summary>A term for where a file format allows no empty sum, such as the visit to a site that no road reaches.</summary>
    private Term Nothing => new(1, _zero ??= Continuous("zero", 0, 0));

    public Variable Binary(string name, double cost = 0) =>
        Add(new Variable(_variables.Count, name, 0, 1, cost, IsBinary: true));

    public Variable Continuous(string name, double least, double most) =>
        Add(new Variable(_variables.Count, name, least, most, 0, IsBinary: false));

    /// <summary>An amount that is 0 unless <paramref name="carrier"/> is chosen, and then at most <paramref name="most"/>.</summary>
    public Variable Carried(string name, Variable carrier, double most)
    {
        Variable amount = Continuous(name, 0, Math.Max(0, most));
        AtMost($"{name}_most", 0, [new(1, amount), new(-most, carrier)]);
        return amount;
    }

    public void AtMost(string name, double limit, IEnumerable<Term> terms) => Add(name, terms, Relation.AtMost, limit);

    public void AtLeast(string name, double limit, IEnumerable<Term> terms) => Add(name, terms, Relation.AtLeast, limit);

    public void Exactly(string name, double value, IEnumerable<Term> terms) => Add(name, terms, Relation.Exactly, value);

    private Variable Add(Variable variable)
    {
        _variables.Add(variable);
        return variable;
    }

    private void Add(string name, IEnumerable<Term> terms, Relation relation, double limit)
    {
        cancellationToken.ThrowIfCancellationRequested();
        Term[] merged = [.. terms.GroupBy(term => term.Variable)
            .Select(alike => new Term(alike.Sum(term => term.Coefficient), alike.Key))
            .Where(term => term.Coefficient != 0)];
        _rows.Add(new Row(name, merged.Length > 0 ? merged : [Nothing], relation, limit));
    }
}
