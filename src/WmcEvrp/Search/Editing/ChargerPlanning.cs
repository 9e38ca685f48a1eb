using WmcEvrp.Charging;

namespace WmcEvrp.Search;

/// <summary>The search's way to its plugged-in charging planner.</summary>
internal sealed class ChargerPlanning(IChargingPlanner planner, ChargingEditor editor)
{
    public IChargingPlanner Planner { get; set; } = planner;

    public ChargingEditor Editor => editor;

    /// <summary>Whether the planner is running, so that its faults are not blamed on an operator.</summary>
    public bool IsRunning { get; private set; }

    /// <summary>Plans the changed routes. The planner may give up once more energy than the given shortfall is uncovered.</summary>
    public void Run(double acceptableShortfall)
    {
        editor.AcceptableShortfall = acceptableShortfall;
        int types = editor.Tours.Routes.Problem.Chargers.Length;
        editor.OfferedType = types > 1 ? editor.Random.Next(types) : 0;
        IsRunning = true;
        editor.Run(Planner);
        IsRunning = false;
    }
}
