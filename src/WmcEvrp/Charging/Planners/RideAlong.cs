using System.Runtime.InteropServices;
using WmcEvrp.Compact;
using static WmcEvrp.Charging.PlannerParameters;

namespace WmcEvrp.Charging;

/// <summary>
/// Covers a route by letting one charger stay with it for a run of legs. Where roads are missing or one-way, an escort is cheaper than
/// driving alone, or staying waives a margin, that can work although no single one of those escorts fits.
/// </summary>
internal sealed class RideAlong(ChargingEditor editor)
{
    private readonly TourSet _tours = editor.Tours;
    private readonly List<Escort> _run = [];
    private readonly bool _hasMargins = Array.Exists(editor.Tours.Routes.Problem.Chargers, type => type.Margin > 0);
    private readonly bool _paysForDistance = Array.Exists(editor.Tours.Routes.Problem.Chargers, type => type.Type.DistanceCost > 0);

    public void Try(int route)
    {
        // Rounded straight lines break the triangle inequality too, but by too little to be worth a ride.
        Problem problem = _tours.Routes.Problem;
        bool mayHelp = problem.Roads.HasMatrix || problem.EscortsSaveEnergy || _hasMargins;
        if (!mayHelp || problem.MinimalMasksSuffice || editor.LegCount(route) == 0)
        {
            return;
        }

        // A ride can also be shorter than the charger's own way.
        bool seeksShortcut = _paysForDistance && _tours.Used > 0 && editor.Random.Next(ShortcutOneIn) == 0;
        for (int tries = 0; tries < RideAlongTries && (seeksShortcut || _tours.ShortfallOf(route) > 0); tries++)
        {
            int mark = _tours.Mark;
            double shortfall = _tours.Shortfall;
            double cost = _tours.Cost;
            if (!TryRandomRun(route) || _tours.Shortfall > shortfall || (_tours.Shortfall == shortfall && _tours.Cost >= cost))
            {
                _tours.Undo(mark);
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

        _tours.Drop(route, first, last);
        int drawn = random.Next(_tours.Count + 1);
        int charger = drawn < _tours.Count ? drawn : editor.IdleCharger;
        return charger >= 0 && editor.TryAppend(charger, CollectionsMarshal.AsSpan(_run));
    }
}
