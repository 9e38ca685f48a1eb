namespace WmcEvrp.Charging;

/// <summary>Turns routes into chargers' tours. Each search thread has its own planner, so it may keep buffers without locks.</summary>
public interface IChargingPlanner
{
    /// <summary>
    /// Adds escorts to the routes that are short of energy. It may also rearrange any other escort. What it leaves uncovered is priced by
    /// the search, and the search undoes its changes with a rejected move.
    /// </summary>
    void Plan(ChargingEditor editor);
}
