using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>Gives a whole tour to a charger of another type, which no change to one route's escorts would do.</summary>
internal sealed class ChargerTypeChange(ChargingEditor editor)
{
    private readonly TourSet _tours = editor.Tours;
    private readonly List<Escort> _escorts = [];

    /// <summary>Hands a random tour to a random type, less the jobs that it cannot do. It returns all the jobs.</summary>
    public List<Escort> Apply()
    {
        Charger[] types = _tours.Routes.Problem.Chargers;
        int charger = editor.Random.Next(_tours.Count);
        Tour tour = _tours[charger];
        _escorts.Clear();
        while (tour.Count > 0)
        {
            _escorts.Add(tour[tour.Count].Escort);
            _tours.RemoveAt(charger, tour.Count);
        }

        _escorts.Reverse();
        int successor = _tours.IdleCharger(types[editor.Random.Next(types.Length)]);
        foreach (Escort escort in _escorts)
        {
            if (successor < 0 || !editor.TryAdd(successor, escort.Route, escort.Leg))
            {
                _tours.Refresh(escort.Route);
            }
        }

        return _escorts;
    }
}
