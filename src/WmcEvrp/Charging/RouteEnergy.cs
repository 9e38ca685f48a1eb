using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>
/// A route's battery and legs, for a planner's inner loops. It follows changes of escorts, and is good until the planner returns or a
/// departure changes. Leg e leads to stop e, and one more follows the last stop, with no length on a route that does not return.
/// </summary>
public readonly struct RouteEnergy
{
    private readonly double[] _rates;
    private readonly NodeTimes[] _legs;
    private readonly int[] _escorts;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal RouteEnergy(RouteState route, int[] escorts, double[] rates)
    {
        _rates = rates;
        _legs = route.Timetable.Nodes;
        _escorts = escorts;
        LastLeg = route.Count;
        Battery = route.Vehicle.Battery;
    }

    /// <summary>The number of the leg that follows the last stop.</summary>
    public int LastLeg { get; }

    /// <summary>How far below full the battery may be, which allows for its reserve. It is infinite where there is no limit.</summary>
    public double Battery { get; }

    /// <summary>The energy that the vehicle uses on a leg. On leg 0 it includes what the battery lacks at the departure.</summary>
    public double Use(int leg) => _legs[leg].Use;

    /// <summary>How long a leg's drive takes.</summary>
    public double Duration(int leg) => _legs[leg].Duration;

    /// <summary>The length of a leg.</summary>
    public double Distance(int leg) => _legs[leg].Distance;

    /// <summary>The charger that escorts a leg, or -1 for none.</summary>
    public int Charger(int leg) => _escorts[leg] - 1;

    /// <summary>The energy that a leg's escort hands over, or 0 for none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Gain(int leg) => _rates[_escorts[leg]] * _legs[leg].Duration;
}
