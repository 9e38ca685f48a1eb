using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>
/// Covers a route in one pass over its legs. A charger joins the vehicle at the last leg that keeps it going, and stays while the battery
/// has room. It then drives straight to where it is needed next, and another charger takes over once it is spent.
/// </summary>
internal sealed class RouteSweep(TourSet tours, ChargerChoice choice)
{
    private readonly Problem _problem = tours.Routes.Problem;

    // Tours that stay empty, to ask whether a new charger could do a job.
    private readonly Tour[] _unused = [.. tours.Routes.Problem.Chargers.Select(type => new Tour(tours.Routes.Problem, type))];

    // For each leg, how far below full the battery may be at its end: if every later leg that can be is escorted, and if no more are.
    private double[] _mostSpent = [];
    private double[] _mostSpentAlone = [];

    /// <summary>Adds escorts to a route that is short, and keeps those that it has.</summary>
    public void Cover(int route)
    {
        if (tours.ShortfallOf(route) == 0)
        {
            return;
        }

        FillBounds(route);
        choice.SelectCandidates(route);
        RouteState state = tours.Routes[route];
        NodeTimes[] legs = state.Timetable.Nodes;
        int[] escorts = tours.EscortsOf(route);
        int charger = -1;
        double spent = 0;
        for (int leg = 0; leg <= state.Count; leg++)
        {
            double gain = _problem.HighestChargeRate * legs[leg].Duration;
            spent += legs[leg].Use;
            if (escorts[leg] == 0 && gain > 0 && spent > _mostSpentAlone[leg])
            {
                bool isNeeded = spent > _mostSpent[leg];
                bool mayStay = leg > 0 && escorts[leg - 1] != 0 && spent >= gain;
                if ((isNeeded || mayStay) && !TryEscort(charger, route, leg) && isNeeded)
                {
                    choice.TrimCandidates();
                    choice.TryEscort(route, leg);
                }
            }

            if (escorts[leg] != 0)
            {
                charger = escorts[leg] - 1;
                spent -= tours.RateOf(escorts[leg]) * legs[leg].Duration;
            }

            spent = Math.Clamp(spent, 0, state.Vehicle.Battery);
        }

        tours.Refresh(route);
    }

    private void FillBounds(int route)
    {
        RouteState state = tours.Routes[route];
        if (_mostSpent.Length <= state.Count)
        {
            _mostSpent = new double[2 * (state.Count + 1)];
            _mostSpentAlone = new double[2 * (state.Count + 1)];
        }

        NodeTimes[] legs = state.Timetable.Nodes;
        int[] escorts = tours.EscortsOf(route);
        double most = state.Vehicle.Battery;
        double mostAlone = state.Vehicle.Battery;
        for (int leg = state.Count; leg >= 0; leg--)
        {
            _mostSpent[leg] = most;
            _mostSpentAlone[leg] = mostAlone;
            double use = legs[leg].Use;
            double gain = _problem.HighestChargeRate * legs[leg].Duration;
            bool isEscorted = escorts[leg] != 0;
            bool canBeEscorted = isEscorted || (gain > 0 && FitsANewCharger(Job.Of(tours.Routes, route, leg)));
            most = Math.Clamp(most - use + (canBeEscorted ? gain : 0), 0, state.Vehicle.Battery);
            mostAlone = Math.Clamp(mostAlone - use + (isEscorted ? gain : 0), 0, state.Vehicle.Battery);
        }
    }

    private bool FitsANewCharger(in Job job)
    {
        bool fits = false;
        foreach (Tour tour in _unused)
        {
            fits |= double.IsFinite(tour.Detour(job, 1));
        }

        return fits;
    }

    private bool TryEscort(int charger, int route, int leg)
    {
        if (charger < 0)
        {
            return false;
        }

        Job job = Job.Of(tours.Routes, route, leg);
        int place = tours[charger].PlaceOf(job);
        if (!double.IsFinite(tours[charger].Detour(job, place)))
        {
            return false;
        }

        tours.Add(charger, place, job);
        return true;
    }
}
