namespace WmcEvrp.Charging;

/// <summary>Gives a whole tour to a charger of another type, which no change to one route's escorts would do.</summary>
internal sealed class ChargerTypeChange(ChargingEditor editor)
{
    private readonly List<Escort> _escorts = [];

    /// <summary>Hands a random tour to a random type, less the jobs that it cannot do. It returns all the jobs.</summary>
    public List<Escort> Apply()
    {
        int charger = editor.Random.Next(editor.ChargerCount);
        _escorts.Clear();
        for (int index = 0; index < editor.EscortCount(charger); index++)
        {
            _escorts.Add(editor.EscortAt(charger, index));
        }

        editor.ClearCharger(charger);
        int successor = editor.IdleChargerOfType(editor.Random.Next(editor.Instance.Chargers.Count));
        for (int index = 0; index < _escorts.Count && successor >= 0; index++)
        {
            editor.TryAdd(successor, _escorts[index].Route, _escorts[index].Leg);
        }

        return _escorts;
    }
}
