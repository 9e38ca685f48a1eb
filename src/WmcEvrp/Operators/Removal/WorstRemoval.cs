using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>Removes the sites that add most to the whole cost: distance, a vehicle of their own, and their share of the charging.</summary>
internal sealed class WorstRemoval : IRouteOperator
{
    private readonly List<(double Score, int Site)> _scored = [];

    public string Name => "worst-removal";

    public OperatorKind Kind => OperatorKind.Removal;

    public void Apply(RouteEditor editor)
    {
        double deficit = 0;
        for (int route = 0; route < editor.RouteCount; route++)
        {
            deficit += editor.Deficit(route);
        }

        IReadOnlyList<VehicleType> types = editor.Instance.Vehicles;
        double energyPrice = deficit > 0 ? editor.ChargingCost / deficit : 0;
        _scored.Clear();
        for (int route = 0; route < editor.RouteCount; route++)
        {
            ReadOnlySpan<int> stops = editor.Stops(route);
            for (int index = 0; index < stops.Length; index++)
            {
                VehicleType vehicle = types[editor.TypeOf(route)];
                double detour = Removals.Detour(editor, route, index);
                double charging = energyPrice * (editor.Deficit(route) - editor.Deficit(route, -detour));
                _scored.Add(((vehicle.DistanceCost * detour) + (stops.Length == 1 ? vehicle.FixedCost : 0) + charging, stops[index]));
            }
        }

        Removals.RemoveHighest(editor, _scored, Removals.Count(editor));
    }
}
