namespace WmcEvrp.Exact.Milp;

/// <summary>A leg that a route may have, with its two choices. <c>Escorted</c> is null where no charger could do it.</summary>
internal sealed record Leg(int From, int To, Variable Driven, Variable? Escorted)
{
    public string Name => $"{From}_{To}";

    public LegEnd Start => LegEnd.Of(From, To);

    public LegEnd End => LegEnd.Of(To, From);
}

/// <summary>
/// Where a leg starts or ends. A site has one leg in and one out, so it names them. The depot has many, which are told apart by the
/// site at their other end.
/// </summary>
internal readonly record struct LegEnd(int Place, int Site)
{
    public static LegEnd Of(int place, int otherEnd) => new(place, place == 0 ? otherEnd : place);

    public override string ToString() => Place == 0 ? $"d{Site}" : $"{Site}";
}
