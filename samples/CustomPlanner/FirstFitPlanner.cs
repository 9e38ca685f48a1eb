using WmcEvrp.Charging;

namespace CustomPlanner;

/// <summary>On each route that is short of energy, escorts a leg whenever the battery has room for half of the charge.</summary>
internal sealed class FirstFitPlanner : IChargingPlanner
{
    public void Plan(ChargingEditor editor)
    {
        // A copy, since covering a route takes it off the list.
        foreach (int route in editor.ShortRoutes.ToArray())
        {
            double spent = 0;
            for (int leg = 0; leg < editor.LegCount(route) && editor.Shortfall(route) > 0; leg++)
            {
                RouteLeg drive = editor.Leg(route, leg);
                spent += drive.Use;
                if (drive.Charger >= 0 || (spent >= drive.Gain / 2 && TryEscort(editor, route, leg)))
                {
                    spent = Math.Max(0, spent - drive.Gain);
                }
            }
        }
    }

    private static bool TryEscort(ChargingEditor editor, int route, int leg)
    {
        int idle = editor.IdleCharger;
        for (int charger = 0; charger < editor.ChargerCount; charger++)
        {
            if (charger != idle && editor.TryAdd(charger, route, leg))
            {
                return true;
            }
        }

        return idle >= 0 && editor.TryAdd(idle, route, leg);
    }
}
