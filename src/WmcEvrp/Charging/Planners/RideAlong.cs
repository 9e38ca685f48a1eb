using System.Runtime.InteropServices;

namespace WmcEvrp.Charging;

/// <summary>
/// Covers a route by letting one charger stay with it for a run of legs. Where roads are missing or one-way, or an escort is cheaper than
/// driving alone, that can work although no single one of those escorts fits.
/// </summary>
internal sealed class RideAlong(ChargingEditor editor)
{
    private const int Tries = 3;

    private readonly TourSet _tours = editor.Tours;
    private readonly List<Escort> _run = [];

    public void Try(int route)
    {
        // Rounded straight lines break the triangle inequality too, but by too little to be worth a ride.
        Compact.Problem problem = _tours.Routes.Problem;
        if (_tours.ShortfallOf(route) == 0 || !(problem.Roads.HasMatrix || problem.EscortsSaveEnergy) || problem.MinimalMasksSuffice)
        {
            return;
        }

        SearchRandom random = editor.Random;
        for (int tries = 0; tries < Tries && _tours.ShortfallOf(route) > 0; tries++)
        {
            (int mark, double before, int legs) = (_tours.Mark, _tours.Shortfall, editor.LegCount(route));
            int first = random.Next(2) * random.Next(legs), last = legs - 1 - (random.Next(2) * random.Next(legs - first));
            _run.Clear();
            for (int leg = first; leg <= last; leg++)
            {
                _run.Add(new Escort(route, leg));
            }

            _tours.Drop(route, first, last);
            int charger = random.Next(_tours.Count + 1) is int drawn && drawn < _tours.Count ? drawn : editor.IdleCharger;
            if (charger < 0 || !editor.TryAppend(charger, CollectionsMarshal.AsSpan(_run)) || _tours.Shortfall >= before)
            {
                _tours.Undo(mark);
            }
        }
    }
}
