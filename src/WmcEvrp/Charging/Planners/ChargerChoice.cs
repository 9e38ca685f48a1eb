using static WmcEvrp.Charging.PlannerParameters;

namespace WmcEvrp.Charging;

/// <summary>Finds the charger that fits a job in with the least detour, among a bounded set of candidates.</summary>
internal sealed class ChargerChoice(ChargingEditor editor)
{
    private readonly SearchRandom _random = editor.Random;
    private readonly int _types = editor.Instance.Chargers.Count;
    private readonly double _leastPrice = MinPrice * editor.TypicalDistance;
    private int[] _candidates = new int[2 * MaxCandidates];
    private int _count;

    // The type of which a new charger may be brought in, or -1 for any.
    private int _newType = -1;

    public ReadOnlySpan<int> Candidates => _candidates.AsSpan(0, _count);

    /// <summary>Picks the chargers to ask about a route.</summary>
    public void SelectCandidates(int route)
    {
        // The type that is cheapest for one job may be too small or too slow for the next.
        _newType = _types > 1 && _random.Next(2) == 0 ? _random.Next(_types) : -1;
        _count = 0;
        if (editor.ChargerCount > MaxCandidates)
        {
            ConsiderNearby(route);
            return;
        }

        for (int charger = 0; charger < editor.ChargerCount; charger++)
        {
            _candidates[_count] = charger;
            _count += editor.EscortCount(charger) > 0 ? 1 : 0;
        }
    }

    /// <summary>Drops the candidates with the least energy left, so that they do not pile up along a long route.</summary>
    public void TrimCandidates()
    {
        while (_count > MaxCandidates)
        {
            int emptiest = 0;
            for (int index = 1; index < _count; index++)
            {
                emptiest = editor.EnergySpent(_candidates[index]) > editor.EnergySpent(_candidates[emptiest]) ? index : emptiest;
            }

            _candidates[emptiest] = _candidates[--_count];
        }
    }

    /// <summary>The price of a leg of this length for the best charger, in distance and above 0; infinity where none fits it in.</summary>
    public double Price(int route, int leg, double distance)
    {
        double detour = editor.LeastDetour(route, leg, Candidates, _newType);
        return (EscortWeight * distance) + Amount.Above(detour) + _leastPrice;
    }

    /// <summary>Gives a leg to the best charger, if one fits it in.</summary>
    public bool TryEscort(int route, int leg)
    {
        int charger = editor.AddWithLeastDetour(route, leg, Candidates, _newType);

        // A charger that already had work came from the candidates.
        if (charger >= 0 && editor.EscortCount(charger) == 1)
        {
            Consider(charger);
        }

        return charger >= 0;
    }

    private void ConsiderNearby(int route)
    {
        Consider(_random.Next(editor.ChargerCount));
        ReadOnlySpan<int> freed = editor.ChangedChargers;
        foreach (int charger in freed[Math.Max(0, freed.Length - MaxRecentCandidates)..])
        {
            Consider(charger);
        }

        ReadOnlySpan<int> stops = editor.Stops(route);
        int site = stops.IsEmpty ? editor.Instance.Vehicles[editor.TypeOfRoute(route)].Start : stops[_random.Next(stops.Length)];
        ReadOnlySpan<int> neighbours = editor.Neighbours(site);
        for (int index = 0; index < neighbours.Length && _count < MaxCandidates; index += NeighbourStride)
        {
            int near = editor.RouteOf(neighbours[index]);

            // Few of a long route's chargers come near this one, and there can be thousands.
            if (near < 0 || editor.Stops(near).Length >= LongRouteStops)
            {
                continue;
            }

            RouteEnergy legs = editor.EnergyOf(near);
            for (int leg = 0; leg <= legs.LastLeg; leg++)
            {
                if (legs.Charger(leg) >= 0)
                {
                    Consider(legs.Charger(leg));
                }
            }
        }
    }

    private void Consider(int charger)
    {
        if (editor.EscortCount(charger) > 0 && !Candidates.Contains(charger))
        {
            if (_count == _candidates.Length)
            {
                Array.Resize(ref _candidates, 2 * _count);
            }

            _candidates[_count++] = charger;
        }
    }
}
