namespace WmcEvrp.Charging;

/// <summary>Makes room for a route that no charger has time for, by taking escorts from other routes and covering those again.</summary>
internal sealed class Ejection(ChargingEditor editor, ChargerChoice choice, RouteCover cover)
{
    private readonly Escort[] _ejected = new Escort[PlannerParameters.MaxEjected];
    private readonly List<int> _coveredRoutes = [];

    /// <summary>Tries one ejection, and keeps it unless it raises the shortfall.</summary>
    public void Try(int route)
    {
        int mark = editor.Mark;
        double before = editor.TotalShortfall;
        choice.SelectCandidates(route);
        ReadOnlySpan<int> chargers = choice.Candidates;
        int leg = chargers.IsEmpty ? -1 : cover.DrawUsefulLeg(route);
        int count = leg < 0 ? -1 : editor.AddByEjecting(chargers[editor.Random.Next(chargers.Length)], route, leg, _ejected);
        if (count < 0)
        {
            return;
        }

        cover.Cover(route, hasNoEscorts: false);
        _coveredRoutes.Clear();
        foreach (Escort escort in _ejected.AsSpan(0, count))
        {
            if (!_coveredRoutes.Contains(escort.Route))
            {
                _coveredRoutes.Add(escort.Route);
                cover.Cover(escort.Route, hasNoEscorts: false);
            }
        }

        if (editor.TotalShortfall > before)
        {
            editor.Undo(mark);
        }
    }
}
