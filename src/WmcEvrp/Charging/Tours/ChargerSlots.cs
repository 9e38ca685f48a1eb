using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>The numbered tours of one search. A slot keeps its charger type, and is idle while its tour has no jobs.</summary>
internal sealed class ChargerSlots(Problem problem)
{
    private readonly List<Tour> _tours = [];
    private readonly IndexSet[] _idle = [.. problem.Chargers.Select(_ => new IndexSet(problem.ChargerSlots))];
    private readonly int[] _ofType = new int[problem.Chargers.Length];

    public int Count => _tours.Count;

    public int Used { get; private set; }

    /// <summary>The rate at which each entry of <see cref="TourSet.EscortsOf"/> charges: 0 for no escort.</summary>
    public double[] Rates { get; } = new double[problem.ChargerSlots + 1];

    public Tour this[int charger] => _tours[charger];

    public bool IsAvailable(Charger type) => _ofType[type.Index] - _idle[type.Index].Count < type.Available;

    /// <summary>An idle slot of the type, or -1 where all of that type are in use.</summary>
    public int Idle(Charger type) => !IsAvailable(type) ? -1 : _idle[type.Index].Count > 0 ? _idle[type.Index].Members[^1] : Add(type);

    /// <summary>Follows a change of a tour's jobs.</summary>
    public void Update(int charger)
    {
        Tour tour = _tours[charger];
        IndexSet idle = _idle[tour.Type.Index];
        Used += idle.Count;
        idle.Set(charger, tour.Count == 0);
        Used -= idle.Count;
    }

    public void Clear()
    {
        _tours.Clear();
        Array.ForEach(_idle, idle => idle.Clear());
        Array.Clear(_ofType);
        Used = 0;
    }

    private int Add(Charger type)
    {
        _idle[type.Index].Add(Count);
        _ofType[type.Index]++;
        _tours.Add(new Tour(problem, type));
        Rates[Count] = problem.GainRate(type);
        return Count - 1;
    }
}
