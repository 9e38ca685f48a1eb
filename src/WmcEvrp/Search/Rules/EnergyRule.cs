using System.Numerics;
using System.Runtime.CompilerServices;
using WmcEvrp.Charging;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// A vehicle's battery never runs out. The violation is the energy that no escort delivers, which is known only once the chargers are
/// planned. Until then, an insertion pays a guessed price for each unit that its route uses beyond the battery.
/// </summary>
internal class EnergyRule(SearchState state)
    : PlannedRule(new Penalty(UnitFor(state.Problem), state.Problem))
{
    private readonly Problem _problem = state.Problem;
    private readonly TourSet _tours = state.Tours;
    private readonly ShortfallWeights _weights = new(state.Tours);
    private double _strictness = 1;

    // Whether the round has had a plan, at a time when its routes had taken shape. It then only refines them.
    private bool _hasHadPlan;

    // The energy that a charger hands over in this round, and what a unit of it costs.
    private double _energyPerCharger = double.PositiveInfinity;
    private double _energyPrice;

    // The cost before the coming move, if the move assumes that the routes which it leaves alone stay short. Otherwise 0.
    private double _lastingCost;

    // Where more chargers do not help, only leaving stops out may mend a route, so energy must be able to cost as much as that does.
    private bool _mustChooseStops;
    private bool _wasShortWhenUrgent;

    public override double Violation => _tours.Shortfall;

    public override double Cost => Penalty.Price * _weights.Total;

    // A small shortfall often goes with more search, and one of a charger's whole work does not.
    public override double RepairCost =>
        Parameters.RepairFactor * _energyPrice * _tours.Shortfall * (1 + (_tours.Shortfall / _energyPerCharger));

    public override bool Forecasts => true;

    public override double ExpectedCost
    {
        get
        {
            double cost = _lastingCost;
            foreach (int route in _lastingCost > 0 ? _tours.Routes.Touched.Members : [])
            {
                cost -= Penalty.Price * _weights.Of(route);
            }

            return cost;
        }
    }

    public override ReadOnlySpan<int> BrokenRoutes => _tours.ShortRoutes.Members;

    public override InsertionPricing Pricing => InsertionPricing.ByLeg;

    // A route that one charger could not keep going is a poor start.
    public override double LongestFirstRoute => _problem.Vehicles.Max(
        vehicle => vehicle.Range + (_problem.MaxChargers == 0 ? 0 : _problem.Chargers.Max(type => type.Battery) / vehicle.Consumption));

    /// <summary>What the coming move's insertions pay for each unit that a route uses beyond its battery.</summary>
    protected double DeficitPrice { get; set; }

    public static EnergyRule? For(SearchState state) =>
        state.Driven is { } driven ? new StationRule(state, driven) : state.Problem.HasBattery ? new EnergyRule(state) : null;

    public override void BeginMove(bool guesses)
    {
        bool staysShort = guesses && !BrokenRoutes.IsEmpty && state.Random.NextDouble() < Parameters.StaysShortChance;
        _lastingCost = staysShort ? Penalty.Price * _weights.Total : 0;

        // Whether a charger could cover a longer route is not known until later, so half of the moves trust that one can.
        DeficitPrice = _tours.Limit == 0 ? Penalty.Price
            : guesses && _mustChooseStops ? Math.Pow(Penalty.Price / Penalty.Unit, 2 * state.Random.NextDouble()) * Penalty.Unit
            : guesses ? Math.Min(Penalty.Price, Parameters.HighestGuess * Penalty.Unit) * Problem.Above((2 * state.Random.NextDouble()) - 1)
            : 0;
    }

    public override double InsertionCost(RouteState route, in Visit visit, ref bool breaksRule) =>
        DeficitPrice * (route.Vehicle.Deficit(route.Distance + visit.Detour) - route.Deficit);

    public override double InsertionCost(RouteState route, in PairVisit visit, ref bool breaksRule) =>
        InsertionCost(route, visit.Pickup with { Detour = visit.Detour }, ref breaksRule);

    public override double GuessedCost(Vehicle vehicle, double distance) => DeficitPrice * vehicle.Deficit(distance);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void PriceLegs(int site, InsertionPlaces places)
    {
        if (DeficitPrice == 0)
        {
            return;
        }

        double energyPrice = DeficitPrice / _problem.Costs.DistanceWeight;
        places.BeginLegPrices();
        for (int block = 0; block < places.Cells.Length; block++)
        {
            RouteState route = places.RouteOf(block);
            if (double.IsFinite(route.Vehicle.Range))
            {
                float price = (float)(energyPrice * route.Vehicle.Consumption);
                Vector<float> beyondRange = new((float)(route.Distance - route.Vehicle.Range));
                places.AddPrices(block, price * (Lanes.Above(beyondRange + places.Detours(block)) - Lanes.Above(beyondRange)));
            }
        }
    }

    public override bool TryPlan(double allowedCost)
    {
        IndexSet changed = _tours.Routes.Changed;
        foreach (int route in changed.Members)
        {
            DropEscorts(route);
        }

        if (_tours.Limit > 0 && (_tours.ShortRoutes.Count > 0 || changed.Count == 0))
        {
            state.Planner.Run(acceptableShortfall: allowedCost / Penalty.Price);
        }

        return true;
    }

    // The fewer the sites, the further a plan can lie from the cheapest routes, so there each round draws its own strictness.
    public override void BeginRound(double costScale)
    {
        _strictness = Math.Pow(Math.Max(1, Parameters.StrictnessSites / _problem.Size), 2 * state.Random.NextDouble());
        double surcharge = Math.Min(1, Parameters.SurchargeSites / _problem.Size) * state.Random.NextDouble() * costScale;
        _weights.Surcharge = surcharge / Penalty.Unit;
        _weights.Reset();
        _hasHadPlan = false;

        double deficit = 0;
        for (int route = 0; route < state.Routes.Count; route++)
        {
            deficit += state.Routes[route].Deficit;
        }

        double handedOver = deficit - _tours.Shortfall;
        int chargers = state.Fleet.PrepaidChargers;
        _energyPerCharger = handedOver > 0 && chargers > 0 ? handedOver / chargers : double.PositiveInfinity;
        _energyPrice = Math.Max(Penalty.Unit, _problem.Costs.Charger / _energyPerCharger);
    }

    public override void AdaptPrice(in PriceStep step)
    {
        _wasShortWhenUrgent |= step.IsUrgent && !BrokenRoutes.IsEmpty;
        _mustChooseStops = _problem.HasOptionalStops && (_wasShortWhenUrgent || _tours.Used >= _problem.MaxChargers);

        _hasHadPlan |= step.Progress > Parameters.RefiningFrom && state.IsFeasible;
        bool sharesChargers = _tours.Limit > 0 && !state.Fleet.ReducesChargers && !_mustChooseStops;
        if (_hasHadPlan || !sharesChargers)
        {
            _weights.Reset();
        }
        else
        {
            _weights.Adapt();
        }

        // Energy that suffices only because another rule is broken is no reason to lower its price.
        if (BrokenRoutes.IsEmpty && !state.IsFeasible)
        {
            return;
        }

        double ceiling = step.IsUrgent || _mustChooseStops ? double.PositiveInfinity
            : state.Fleet.ReducesChargers ? Parameters.ReductionCeiling * _energyPrice
            : _strictness * CeilingAt(step.Progress) * Penalty.Unit;
        Penalty.Adapt(!BrokenRoutes.IsEmpty, step.Size, Parameters.KeptShare, ceiling: ceiling);
    }

    /// <summary>Takes its escorts from a route that has changed, and its departure unless that is worth keeping.</summary>
    protected void DropEscorts(int route)
    {
        _tours.Drop(route);
        if (_tours.Routes[route].Departure is { } departure && !MayKeep(route, departure))
        {
            _tours.Depart(route, null);
        }
    }

    private static double UnitFor(Problem problem)
    {
        double consumption = problem.Vehicles.Max(vehicle => vehicle.CanRunOut ? vehicle.Consumption : 0);
        return problem.Costs.TypicalWeight / (consumption > 0 ? consumption : 1);
    }

    /// <summary>The highest price in units. It starts at 1, which lets routes take shape before the chargers pin them down.</summary>
    private double CeilingAt(double progress) => _tours.Limit == 0
        ? Math.Pow(Parameters.LastCeilingWithoutChargers, progress)
        : Math.Pow(Parameters.LastCeiling, Math.Pow(progress, Parameters.CeilingDelay)) * (_hasHadPlan ? Parameters.RefiningFactor : 1);

    /// <summary>A changed route keeps its departure where that is free, since its escorts then fit where its old ones were.</summary>
    private bool MayKeep(int route, double departure)
    {
        RouteState changed = _tours.Routes[route];
        Vehicle vehicle = changed.Vehicle;
        return changed is { Deficit: > 0, Itinerary: null } && _tours.WaitingCostOf(route) == 0
            && Departures.Allow(departure, _problem, vehicle, changed.Stops)
            && _tours.Routes.DepartureCheck?.Invoke(changed, departure) is not false
            && (vehicle.Type.TimeCost == 0 || Departures.AddedDuration(departure, _problem, vehicle, changed.Stops) == 0);
    }

    private static class Parameters
    {
        /// <summary>The share of the time for which no route should be short.</summary>
        public const double KeptShare = 0.3;

        /// <summary>The price's ceiling as a round ends, in units.</summary>
        public const double LastCeiling = 10;

        /// <summary>The same with no chargers, where a shortfall must come to cost more than another vehicle.</summary>
        public const double LastCeilingWithoutChargers = 1000;

        /// <summary>With chargers, it rises with this power of the progress, and so mostly late. A high price freezes tours.</summary>
        public const double CeilingDelay = 4;

        /// <summary>The ceiling is this many times higher once the round has had a plan, so that it stays near there.</summary>
        public const double RefiningFactor = 4;

        /// <summary>That counts from this progress on, when the routes have taken shape.</summary>
        public const double RefiningFrom = 0.5;

        /// <summary>The share of moves that do not hope to help a short route which they leave alone, and so can end early.</summary>
        public const double StaysShortChance = 0.85;

        /// <summary>Repairing a small shortfall is expected to cost this many times what chargers take for that energy.</summary>
        public const double RepairFactor = 1.2;

        /// <summary>The ceiling while chargers are given up, in what they take for a unit. It keeps detours cheaper than one.</summary>
        public const double ReductionCeiling = 16;

        /// <summary>The highest price that an insertion guesses, in units.</summary>
        public const double HighestGuess = 4;

        /// <summary>A round raises its ceilings by a random factor of up to the square of this number over the number of sites.</summary>
        public const double StrictnessSites = 100;

        /// <summary>Up to this many sites, a short route's surcharge is up to a typical leg. Above, it shrinks in proportion.</summary>
        public const double SurchargeSites = 150;
    }
}
