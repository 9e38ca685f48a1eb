using System.Runtime.InteropServices;
using static WmcEvrp.Charging.PlannerParameters;

namespace WmcEvrp.Charging;

/// <summary>
/// Covers a route by letting one charger stay with it for a run of legs. Where roads are missing or one-way, an escort is cheaper than
/// driving alone, or staying waives a margin, that can work although no single one of those escorts fits.
/// </summary>
internal sealed class RideAlong(ChargingEditor editor)
{
    private readonly List<Escort> _run = [];
    private readonly bool _paysForDistance = editor.Instance.Chargers.Any(type => type.DistanceCost > 0);

    public void Try(int route)
    {
        if (!editor.SpareEscortsCanHelp || editor.LegCount(route) == 0)
        {
            return;
        }

        // A ride can also be shorter than the charger's own way.
        bool seeksShortcut = _paysForDistance && editor.ChargersUsed > 0 && editor.Random.Next(ShortcutOneIn) == 0;
        for (int tries = 0; tries < RideAlongTries && (seeksShortcut || editor.Shortfall(route) > 0); tries++)
        {
            int mark = editor.Mark;
            double shortfall = editor.TotalShortfall;
            double cost = editor.TourCost;
            if (!TryRandomRun(route) || editor.TotalShortfall > shortfall
                || (editor.TotalShortfall == shortfall && editor.TourCost >= cost))
            {
                editor.Undo(mark);
            }
        }
    }

    private bool TryRandomRun(int route)
    {
        SearchRandom random = editor.Random;
        int legs = editor.LegCount(route);

        // Half of the runs start with the route, and half end with it.
        int first = random.Next(2) * random.Next(legs);
        int last = legs - 1 - (random.Next(2) * random.Next(legs - first));
        _run.Clear();
        for (int leg = first; leg <= last; leg++)
        {
            _run.Add(new Escort(route, leg));
        }

        editor.Remove(route, first, last);
        int drawn = random.Next(editor.ChargerCount + 1);
        int charger = drawn < editor.ChargerCount ? drawn : editor.IdleCharger;
        return charger >= 0 && editor.TryAppend(charger, CollectionsMarshal.AsSpan(_run));
    }
}
