using static WmcEvrp.Charging.PlannerParameters;

namespace WmcEvrp.Charging;

/// <summary>Tries other departures for a route. A shift moves all its escorts, which can let a busy charger fit them in.</summary>
internal sealed class DepartureChoice(ChargingEditor editor, ChargerChoice choice, RouteCover cover)
{
    private readonly Instance _instance = editor.Instance;
    private readonly SearchRandom _random = editor.Random;
    private readonly bool _hasRideLimits =
        editor.Instance.Sites.Any(site => site.MaxRide is not null) || editor.Instance.Shipments.Any(goods => goods.MaxRide is not null);

    /// <summary>Covers a route that has no escorts, at its own departure or at a better one of a few others.</summary>
    public void Cover(int route, in DepartureRange range)
    {
        if (_random.Next(FreshDepartureOneIn) == 0)
        {
            TryDepart(route, range);
        }

        int chargers = Math.Max(editor.ChargersUsed, editor.PrepaidChargers);
        cover.Cover(route, hasNoEscorts: true);
        for (int tries = 0; tries < DepartureTries && (editor.Shortfall(route) > 0 || editor.ChargersUsed > chargers); tries++)
        {
            int mark = editor.Mark;
            (double Shortfall, int Used) before = (editor.TotalShortfall, editor.ChargersUsed);
            editor.ClearRoute(route);
            if (TryDepart(route, range))
            {
                cover.Cover(route, hasNoEscorts: true);
            }

            if ((editor.TotalShortfall, editor.ChargersUsed).CompareTo(before) >= 0)
            {
                editor.Undo(mark);
            }
        }
    }

    private bool TryDepart(int route, in DepartureRange range)
    {
        // Leaving before the shortest departure adds waiting, which a limit or a cost may not allow.
        bool avoidsWaiting = _instance.Vehicles[editor.TypeOfRoute(route)].TimeCost > 0 && _random.Next(PaidWaitingOneIn) != 0;
        avoidsWaiting |= _hasRideLimits && _random.Next(2) == 0;
        double earliest = avoidsWaiting ? range.LeastWaiting : range.Earliest;
        double aligned = _random.Next(2) == 0 ? Aligned(route) : double.NaN;
        double time = double.IsNaN(aligned) ? double.Lerp(earliest, range.Latest, _random.NextDouble()) : aligned;
        return editor.TryDepart(route, Math.Clamp(time, earliest, range.Latest));
    }

    /// <summary>The departure at which a useful leg starts just as a charger could be there from one of its jobs; NaN for none.</summary>
    private double Aligned(int route)
    {
        choice.SelectCandidates(route);
        int leg = choice.Candidates.IsEmpty ? -1 : cover.DrawUsefulLeg(route);
        if (leg < 0)
        {
            return double.NaN;
        }

        int charger = choice.Candidates[_random.Next(choice.Candidates.Length)];
        double departure = ReadyAt(charger, _random.Next(editor.EscortCount(charger) + 1), editor.Leg(route, leg).From);
        RouteEnergy legs = editor.EnergyOf(route);
        for (int earlier = 0; earlier < leg; earlier++)
        {
            departure -= legs.Duration(earlier) + _instance.Sites[editor.Stops(route)[earlier]].Service;
        }

        return departure;
    }

    /// <summary>When a charger could join a vehicle at a site, after so many of its escorts of other routes.</summary>
    private double ReadyAt(int charger, int escortsDone, int site)
    {
        ChargerType type = _instance.Chargers[editor.TypeOfCharger(charger)];
        if (escortsDone == 0)
        {
            double opens = Math.Max(type.Earliest, _instance.Sites[type.Start].Earliest);
            return opens + _instance.Duration(type.Start, site) + (type.Start == site ? 0 : type.Margin);
        }

        Escort escort = editor.EscortAt(charger, escortsDone - 1);
        RouteLeg last = editor.Leg(escort.Route, escort.Leg);
        return last.Arrival + _instance.Duration(last.To, site) + type.Margin;
    }
}
