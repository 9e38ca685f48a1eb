namespace WmcEvrp.Charging;

/// <summary>
/// Covers a route in one pass over its legs. A charger joins the vehicle at the last leg that keeps it going, and stays while the battery
/// has room. It then drives straight to where it is needed next, and another charger takes over once it is spent.
/// </summary>
internal sealed class RouteSweep(ChargingEditor editor, ChargerChoice choice)
{
    // For each leg, how far below full the battery may be at its end: if every later leg that can be is escorted, and if no more are.
    private double[] _mostSpent = [];
    private double[] _mostSpentAlone = [];

    /// <summary>Adds escorts to a route that is short, and keeps those that it has.</summary>
    public void Cover(int route)
    {
        if (editor.Shortfall(route) == 0)
        {
            return;
        }

        FillBounds(route);
        choice.SelectCandidates(route);
        RouteEnergy legs = editor.EnergyOf(route);
        int charger = -1;
        double spent = 0;
        for (int leg = 0; leg <= legs.LastLeg; leg++)
        {
            double gain = editor.HighestChargeRate * legs.Duration(leg);
            spent += legs.Use(leg);
            if (legs.Charger(leg) < 0 && gain > 0 && spent > _mostSpentAlone[leg])
            {
                bool isNeeded = spent > _mostSpent[leg];
                bool mayStay = leg > 0 && legs.Charger(leg - 1) >= 0 && spent >= gain;
                if ((isNeeded || mayStay) && !TryEscort(charger, route, leg) && isNeeded)
                {
                    choice.TrimCandidates();
                    choice.TryEscort(route, leg);
                }
            }

            if (legs.Charger(leg) >= 0)
            {
                charger = legs.Charger(leg);
                spent -= legs.Gain(leg);
            }

            spent = Math.Clamp(spent, 0, legs.Battery);
        }
    }

    private void FillBounds(int route)
    {
        RouteEnergy legs = editor.EnergyOf(route);
        if (_mostSpent.Length <= legs.LastLeg)
        {
            _mostSpent = new double[2 * (legs.LastLeg + 1)];
            _mostSpentAlone = new double[2 * (legs.LastLeg + 1)];
        }

        double most = legs.Battery;
        double mostAlone = legs.Battery;
        for (int leg = legs.LastLeg; leg >= 0; leg--)
        {
            _mostSpent[leg] = most;
            _mostSpentAlone[leg] = mostAlone;
            double use = legs.Use(leg);
            double gain = editor.HighestChargeRate * legs.Duration(leg);
            bool isEscorted = legs.Charger(leg) >= 0;
            bool canBeEscorted = isEscorted || (gain > 0 && editor.CanBeEscorted(route, leg));
            most = Math.Clamp(most - use + (canBeEscorted ? gain : 0), 0, legs.Battery);
            mostAlone = Math.Clamp(mostAlone - use + (isEscorted ? gain : 0), 0, legs.Battery);
        }
    }

    private bool TryEscort(int charger, int route, int leg) => charger >= 0 && editor.TryAdd(charger, route, leg);
}
