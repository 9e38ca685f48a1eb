using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>Changes routes' types, and so their depots: to the cheapest after a move, and now and then to any other.</summary>
internal sealed class TypeMoves(SearchState state, VehicleChoice choice, RouteEditor editor) : DriverMoves
{
    private readonly RouteSet _routes = state.Routes;
    private readonly SearchRandom _random = state.Random;
    private readonly double _emphasis = state.Problem.Costs.HasSurcharges ? 1 : Parameters.EmphasisAtEqualCosts;
    private bool _keepsTypes;

    public override void BeginMove(bool guesses)
    {
        choice.Substitutes = !guesses || _random.NextDouble() < _emphasis * Parameters.SubstituteChance;
        _keepsTypes = guesses && _random.NextDouble() < Parameters.KeepChance;
    }

    public override bool TryOpen()
    {
        if (editor.Sites.IsEmpty || _random.NextDouble() >= Parameters.ChangeChance)
        {
            return false;
        }

        ChangeAtRandom(_routes.RouteOf[editor.DrawSite()]);
        return true;
    }

    public override void AfterRemoval()
    {
        double draw = _random.NextDouble() / _emphasis;
        if (draw < Parameters.ShrinkChance)
        {
            ChooseCheapest();
        }
        else if (draw < Parameters.ShrinkChance + Parameters.RuinedChangeChance && _routes.Touched.Count > 0)
        {
            ChangeAtRandom(_routes.Touched.Members[_random.Next(_routes.Touched.Count)]);
        }
    }

    public override void AfterInsertion()
    {
        if (!_keepsTypes)
        {
            ChooseCheapest();
        }
    }

    private void ChooseCheapest()
    {
        foreach (int route in _routes.Touched.Members)
        {
            if (choice.Cheapest(_routes[route]) is var vehicle && vehicle != _routes[route].Vehicle)
            {
                state.ChangeType(route, vehicle);
            }
        }
    }

    /// <summary>Gives a route the cheaper of two random types. Where none of that type is left, one of its routes gives it up.</summary>
    private void ChangeAtRandom(int route)
    {
        RouteState changed = _routes[route];
        Vehicle own = changed.Vehicle;
        if (changed.Count == 0 || own.Type.Underway)
        {
            return;
        }

        Vehicle one = DrawOther(own);
        Vehicle other = DrawOther(own);
        double cost = choice.CostAs(changed, one, double.PositiveInfinity);
        Vehicle vehicle = choice.CostAs(changed, other, cost) < cost ? other : one;
        int giver = _routes.IsAvailable(vehicle) && _random.NextDouble() >= Parameters.ExchangeChance ? -1 : DrawRouteOf(vehicle);
        if (!vehicle.Type.Underway && (giver >= 0 || _routes.IsAvailable(vehicle)))
        {
            state.ChangeType(route, vehicle);
            if (giver >= 0)
            {
                state.ChangeType(giver, own);
            }
        }
    }

    private Vehicle DrawOther(Vehicle own)
    {
        Vehicle[] vehicles = state.Problem.Vehicles;
        return vehicles[(own.Index + 1 + _random.Next(vehicles.Length - 1)) % vehicles.Length];
    }

    /// <summary>A route with stops and the given type, or -1. Those that the move has changed come first.</summary>
    private int DrawRouteOf(Vehicle vehicle)
    {
        foreach (int route in _routes.Touched.Members)
        {
            if (_routes[route].Count > 0 && _routes[route].Vehicle == vehicle)
            {
                return route;
            }
        }

        int first = _random.Next(_routes.Count);
        for (int step = 0; step < _routes.Count && _routes.UsedOf(vehicle) > 0; step++)
        {
            int route = (first + step) % _routes.Count;
            if (_routes[route].Count > 0 && _routes[route].Vehicle == vehicle)
            {
                return route;
            }
        }

        return -1;
    }

    private static class Parameters
    {
        /// <summary>The share of moves in which an insertion may change a route's type.</summary>
        public const double SubstituteChance = 0.5;

        /// <summary>The share of moves after which routes keep their types, since a dearer one may save on charging.</summary>
        public const double KeepChance = 0.3;

        /// <summary>The share of iterations that only change a type.</summary>
        public const double ChangeChance = 0.03;

        /// <summary>The share of removals after which the ruined routes take the types that are now cheapest.</summary>
        public const double ShrinkChance = 0.5;

        /// <summary>The share of removals after which one ruined route takes another type at random.</summary>
        public const double RuinedChangeChance = 0.25;

        /// <summary>Where all types cost the same, changes during insertions and after removals are only this share as frequent.</summary>
        public const double EmphasisAtEqualCosts = 0.2;

        /// <summary>The share of random changes in which two routes exchange their types although one is left.</summary>
        public const double ExchangeChance = 0.3;
    }
}
