namespace WmcEvrp.Exact.Escorts;

/// <summary>
/// A charger after its last escort: where it is, from when it is free, and what it has spent. The default has not left the depot.
/// </summary>
internal readonly record struct ChargerState(int Place, double Free, double Spent, ChargerState.Trail? Escorts)
{
    public ChargerTour ToTour()
    {
        var escorts = new Stack<Escort>();
        for (Trail? trail = Escorts; trail is not null; trail = trail.Earlier)
        {
            escorts.Push(trail.Last);
        }

        return new ChargerTour { Escorts = [.. escorts] };
    }

    internal sealed record Trail(Escort Last, Trail? Earlier);
}
