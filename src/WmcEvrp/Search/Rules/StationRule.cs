using System.Runtime.InteropServices;
using WmcEvrp.Charging;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Takes the place of <see cref="EnergyRule"/> where there are stations. Each changed route gets its stations first, and the planner then
/// covers what they leave. In most moves, insertions pay what the <see cref="StationForecast"/> says.
/// </summary>
internal sealed class StationRule : EnergyRule
{
    private readonly SearchState _state;
    private readonly RouteSet _routes;
    private readonly TourSet _tours;
    private readonly DrivenRoutes _driven;
    private readonly StationForecast _forecast;
    private readonly StationPlacement _placement;
    private readonly ChargingClock? _clock;
    private readonly List<int> _sites = [];

    // Whether this move's insertions are priced by the forecast, and not by a flat price for energy beyond the battery.
    private bool _followsForecast;

    // Whether the forecast may reject this move before its stations are placed.
    private bool _trustsForecast;

    // Whether this move may use random prices and random means of charging.
    private bool _guesses;

    // What this move's insertions pay for each unit of energy that a forecast lacks.
    private double _shortfallPrice;

    // What stations cost for each unit of energy that routes use beyond their batteries, when the prices last took a step.
    private double _meanPrice;

    // The share of that energy that was used on routes with stations.
    private double _stationShare = 1;

    public StationRule(SearchState state, DrivenRoutes driven)
        : base(state)
    {
        Problem problem = state.Problem;
        var shortlist = new StationShortlist(problem);
        _state = state;
        _routes = state.Routes;
        _tours = state.Tours;
        _driven = driven;
        _forecast = new StationForecast(_routes, shortlist);
        _placement = new StationPlacement(problem, shortlist, isExact: problem.Size <= StationParameters.MostSitesPlacedExactly)
        {
            MostLabels = StationParameters.MostSearchLabels,
        };
        _clock = problem.HasWindows ? new ChargingClock(problem) : null;
    }

    public override double Cost => base.Cost + _driven.Cost;

    public override bool Forecasts => true;

    public override int PlacesToCheck => _followsForecast ? Parameters.PlacesToCheck : 0;

    public override double ExpectedCost
    {
        get
        {
            double price = HasChargers ? 0 : Penalty.Price;
            double cost = _driven.Cost + (price * _tours.Shortfall);
            foreach (int route in _routes.Touched.Members)
            {
                cost -= PlannedCostOf(route, price);
                cost += _followsForecast && _trustsForecast ? CostOf(_forecast.Of(_routes[route]), price) : 0;
            }

            return cost;
        }
    }

    private bool HasChargers => _tours.Limit > 0;

    public override void BeginMove(bool guesses)
    {
        base.BeginMove(guesses);
        SearchRandom random = _state.Random;
        double share = _clock is null ? Parameters.ForecastShareWithoutWindows : Parameters.ForecastShare;
        share *= HasChargers ? _stationShare * _stationShare : 1;
        _guesses = guesses;
        _followsForecast = guesses ? random.NextDouble() < share : !HasChargers;
        _trustsForecast = guesses && !HasChargers && random.NextDouble() < Parameters.TrustedShare;
        _shortfallPrice = DeficitPrice;
        if (!HasChargers || _followsForecast || (guesses && random.NextDouble() < _stationShare * _stationShare))
        {
            // The mean price is too low for a route with no station in reach, so some moves guess a higher one.
            bool isWary = !guesses || random.NextDouble() < Parameters.WaryShare;
            double highest = Math.Max(_meanPrice, isWary ? Math.Min(Penalty.Price, Parameters.HighestGuess * Penalty.Unit) : 0);
            DeficitPrice = 2 * random.NextDouble() * highest;
        }
    }

    public override double InsertionCost(RouteState route, in Visit visit, ref bool breaksRule) =>
        _followsForecast
            ? AddedCost(route, _forecast.With(route, visit.Leg, 0, [visit.Site], visit.Detour), ref breaksRule)
            : base.InsertionCost(route, visit, ref breaksRule);

    public override double InsertionCost(RouteState route, in PairVisit visit, ref bool breaksRule)
    {
        if (!_followsForecast)
        {
            return base.InsertionCost(route, visit, ref breaksRule);
        }

        _sites.Clear();
        _sites.Add(visit.Pickup.Site);
        _sites.AddRange(route.Stops[visit.Pickup.Leg..visit.Delivery.Leg]);
        _sites.Add(visit.Delivery.Site);
        Forecast after = _forecast.With(route, visit.Pickup.Leg, _sites.Count - 2, CollectionsMarshal.AsSpan(_sites), visit.Detour);
        return AddedCost(route, after, ref breaksRule);
    }

    public override void PriceLegs(int site, InsertionPlaces places)
    {
        if (!_followsForecast)
        {
            base.PriceLegs(site, places);
        }

        if (_followsForecast || !HasChargers)
        {
            _clock?.PriceLegs(site, places, _shortfallPrice / _state.Problem.Costs.DistanceWeight);
        }
    }

    public override bool TryPlan(double allowedCost)
    {
        if (_trustsForecast && double.IsFinite(allowedCost) && IsForecastAbove(allowedCost))
        {
            return false;
        }

        foreach (int route in _routes.Changed.Members)
        {
            Place(route, isRandom: _guesses);
        }

        if (_routes.Changed.Count == 0 && _routes.Used > 0 && _state.Random.NextDouble() < Parameters.ReplacedShare)
        {
            int route = _state.Random.Next(_routes.Count);
            Place(route, isRandom: true);
        }

        if (_driven.Cost > allowedCost)
        {
            return false;
        }

        base.TryPlan(allowedCost - _driven.Cost);
        if (HasChargers && (!_guesses || _state.Random.NextDouble() < Parameters.FallbackShare))
        {
            FallBackOnStations();
        }

        return true;
    }

    public override void AdaptPrice(in PriceStep step)
    {
        double deficit = 0;
        double withStations = 0;
        for (int route = 0; route < _routes.Count; route++)
        {
            deficit += _routes[route].Deficit;
            withStations += _driven.HasStations(route) ? _routes[route].Deficit : 0;
        }

        _meanPrice = withStations > 0 ? Problem.Above(_driven.Cost) / withStations : _meanPrice;
        _stationShare = deficit > 0 ? withStations / deficit : _stationShare;
        if (HasChargers)
        {
            base.AdaptPrice(step);
        }
        else
        {
            LatenessRule.AdaptToLateShare(this, _routes, step);
        }
    }

    private static double CostOf(in Forecast forecast, double shortfallPrice) => forecast.Cost + (shortfallPrice * forecast.Shortfall);

    private double PlannedCostOf(int route, double shortfallPrice) => _driven.CostOf(route) + (shortfallPrice * _tours.ShortfallOf(route));

    private double AddedCost(RouteState route, in Forecast after, ref bool breaksRule)
    {
        Forecast before = _forecast.Of(route);
        breaksRule |= !HasChargers && after.Shortfall > before.Shortfall;
        return CostOf(after, _shortfallPrice) - CostOf(before, _shortfallPrice);
    }

    private bool IsForecastAbove(double allowedCost)
    {
        double cost = _driven.Cost + (Penalty.Price * _tours.Shortfall);
        foreach (int route in _routes.Changed.Members)
        {
            cost -= PlannedCostOf(route, Penalty.Price);
        }

        foreach (int route in _routes.Changed.Members)
        {
            cost += cost <= allowedCost ? CostOf(_forecast.Of(_routes[route]), Penalty.Price) : 0;
        }

        return cost > allowedCost;
    }

    /// <summary>
    /// Places a route's stations. With chargers it can be charged by stations, by escorts or by both. It most often keeps the means that it
    /// had, and otherwise draws them at random.
    /// </summary>
    private void Place(int route, bool isRandom)
    {
        RouteState stops = _routes[route];
        SearchRandom random = _state.Random;
        double rate = HasChargers ? _state.Problem.HighestChargeRate : 0;
        var escorts = new EscortOffer(rate, StationParameters.LastResortPrice * Penalty.Unit);
        bool usesStations = stops.Deficit > 0;
        if (usesStations && HasChargers && isRandom)
        {
            bool keepsMeans = random.NextDouble() < (_routes.Changed.Count == 0 ? 0 : Parameters.SameMeansShare);
            bool hadStations = _driven.HasStations(route);
            bool hadEscorts = route < _driven.Routes.Count && _tours.HasEscorts(route);
            usesStations = !keepsMeans ? random.Next(2) == 0 : hadStations || (!hadEscorts && random.NextDouble() < _stationShare);
            if (keepsMeans ? hadEscorts : random.Next(2) == 0)
            {
                escorts = new EscortOffer(rate, random.NextDouble() * Penalty.Unit, random.NextDouble(), random.Next(int.MaxValue));
            }
        }

        _driven.Assign(route, usesStations ? _placement.Place(stops.Vehicle, stops.Stops, escorts) : []);
    }

    /// <summary>Lets each changed route that the planner left short use only stations, if that lowers its penalised cost.</summary>
    private void FallBackOnStations()
    {
        foreach (int route in _driven.Routes.Changed.Members)
        {
            if (_tours.ShortfallOf(route) == 0)
            {
                continue;
            }

            ReadOnlySpan<ChargeCall> calls = _placement.Place(_routes[route].Vehicle, _routes[route].Stops, EscortOffer.None);
            double before = PlannedCostOf(route, Penalty.Price);
            if (_placement.Cost + (Penalty.Price * _placement.Shortfall) < before && !calls.IsEmpty)
            {
                _driven.Assign(route, calls);
                DropEscorts(route);
            }
        }
    }

    private static class Parameters
    {
        /// <summary>Under windows, the share of moves whose insertions pay the forecast. The others pay a quick guess.</summary>
        public const double ForecastShare = 0.9;

        /// <summary>The same with no windows, where a guess is seldom far out.</summary>
        public const double ForecastShareWithoutWindows = 0.05;

        /// <summary>Of the moves that change no stop, the share that give one route other means of charging.</summary>
        public const double ReplacedShare = 0.2;

        /// <summary>The share of moves in which a route that no charger covers tries stations alone.</summary>
        public const double FallbackShare = 0.05;

        /// <summary>The share of moves that a forecast may reject. The others get their stations placed in any case.</summary>
        public const double TrustedShare = 0.97;

        /// <summary>Up to this many of the scan's cheapest places get a forecast.</summary>
        public const int PlacesToCheck = 4;

        /// <summary>The share of moves that guess a high price for energy beyond the battery, and not the mean so far.</summary>
        public const double WaryShare = 0.1;

        /// <summary>That high price, as a multiple of the penalty's unit.</summary>
        public const double HighestGuess = 2;

        /// <summary>The share of changed routes that keep their stations, escorts or mix of both.</summary>
        public const double SameMeansShare = 0.92;
    }
}
