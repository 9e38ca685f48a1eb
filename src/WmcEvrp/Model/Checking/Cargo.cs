using System.Collections.ObjectModel;

namespace WmcEvrp;

/// <summary>What a vehicle has on board along one route. Each state names every load that the route carries at some time.</summary>
internal sealed class Cargo
{
    private readonly Instance _instance;
    private readonly HashSet<int> _collectedAt = [];
    private double _load;

    /// <summary>A change makes a new dictionary, since the earlier states keep theirs.</summary>
    private IReadOnlyDictionary<string, double> _loads = ReadOnlyDictionary<string, double>.Empty;

    private Cargo(Instance instance, IReadOnlyList<int> stops)
    {
        _instance = instance;
        _load = stops.Sum(stop => instance.Sites[stop].Demand);
        foreach (int stop in stops)
        {
            Change(0, instance.Sites[stop].Demands, 1);
            Change(0, instance.Sites[stop].Pickups, 0);
            if (instance.ShipmentAt(stop) is { } shipment)
            {
                Change(0, shipment.Amounts, 0);
            }
        }
    }

    /// <summary>The loads at the departure, after each stop, and once the vehicle has been emptied at its end depot.</summary>
    public static OnBoard[] Along(Instance instance, IReadOnlyList<int> stops)
    {
        var cargo = new Cargo(instance, stops);
        var states = new OnBoard[stops.Count + 2];
        states[0] = new OnBoard(null, cargo._load, cargo._loads);
        for (int position = 0; position < stops.Count; position++)
        {
            cargo.Serve(stops[position]);
            states[position + 1] = new OnBoard(stops[position], cargo._load, cargo._loads);
        }

        cargo.Change(cargo._load, cargo._loads, -1);
        states[^1] = new OnBoard(null, cargo._load, cargo._loads);
        return states;
    }

    /// <summary>A shipment that was never collected is not handed over.</summary>
    private void Serve(int stop)
    {
        Site site = _instance.Sites[stop];
        Change(site.Demand, site.Demands, -1);
        Change(site.Pickup, site.Pickups, 1);
        if (_instance.ShipmentAt(stop) is { } shipment)
        {
            bool collects = stop == shipment.Pickup;
            if (collects ? _collectedAt.Add(stop) : _collectedAt.Remove(shipment.Pickup))
            {
                Change(shipment.Amount, shipment.Amounts, collects ? 1 : -1);
            }
        }
    }

    private void Change(double amount, IReadOnlyDictionary<string, double> amounts, int sign)
    {
        _load = Math.Max(0, _load + (sign * amount));
        if (amounts.Count == 0)
        {
            return;
        }

        var loads = new Dictionary<string, double>(_loads);
        foreach ((string name, double named) in amounts)
        {
            loads[name] = Math.Max(0, loads.GetValueOrDefault(name) + (sign * named));
        }

        _loads = loads;
    }
}

/// <summary>The loads on board after a stop, or with no stop at a depot.</summary>
internal readonly record struct OnBoard(int? After, double Load, IReadOnlyDictionary<string, double> Loads);
