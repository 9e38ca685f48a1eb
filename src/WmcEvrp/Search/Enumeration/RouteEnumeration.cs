using WmcEvrp.Charging;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Offers the planner every set of routes in a band of costs that chargers could cover. On a handful of sites the best routes can have
/// nothing good near them, as when they are long to save a charger, and no local move finds those.
/// </summary>
/// <param name="state">The state to build the routes in.</param>
/// <param name="band">The costs to list.</param>
/// <param name="takeIteration">Counts one iteration, or says that there may be no more.</param>
/// <param name="offer">Records the state if it is a new best plan, and gives the cost to beat.</param>
internal sealed class RouteEnumeration(SearchState state, CostBand band, Func<bool> takeIteration, Func<double> offer)
{
    private readonly Problem _problem = state.Problem;
    private readonly Vehicle _vehicle = state.Problem.Vehicles[0];
    private readonly RouteRule[] _rules = state.Rules.OfRoutes;
    private readonly SubsetBounds _bounds = band.Bounds;
    private readonly AssignmentSearch _cover = new(state.Planner.Editor, lister: null);

    // The stops of all routes so far, one after another, and each rule's resource at each.
    private readonly int[] _stops = new int[state.Problem.Size];
    private readonly Resource[,] _resources = new Resource[state.Problem.Size, state.Rules.OfRoutes.Length];
    private double _ceiling = band.Ceiling;
    private double _costToBeat = CostMargin.Below(band.CostToBeat);
    private long _steps;
    private bool _isCut;
    private bool _awaitsRides;

    public void Run()
    {
        // A user's planner may have rules of its own, so only the built-in one gives way to a search that misses no tours.
        IChargingPlanner own = state.Planner.Planner;
        if (own is IncrementalChargingPlanner)
        {
            state.Planner.Planner = new ExactChargingPlanner { WorkLimit = EnumerationParameters.ExactWork };
        }

        bool isVerySmall = _problem.Size - 1 <= EnumerationParameters.MostSitesListedWidely;
        if (isVerySmall && band.Floor == 0)
        {
            ListWithoutChargers();
        }

        ListForEachFleet();

        // Where a ride can be a charger's short cut, a later route may be what lets it reach an earlier one. That takes a wider search.
        if (isVerySmall && _problem.MaxChargers > 0 && !_problem.MinimalMasksSuffice)
        {
            _awaitsRides = true;
            ListForEachFleet();
        }

        state.Planner.Planner = own;
    }

    // Such plans are quick to list at any cost, and the best of them cuts the slow listing with chargers short.
    private void ListWithoutChargers()
    {
        _ceiling = _costToBeat;
        state.Load(Solution.Empty, Fleet.Open(_problem) with { Chargers = 0, PrepaidChargers = 0 });
        StartRoute(_bounds.All, 0, 0);
        _ceiling = Math.Min(band.Ceiling, _costToBeat);
    }

    private void ListForEachFleet()
    {
        Fleet open = Fleet.Open(_problem);
        double price = _problem.Costs.Charger;
        for (int chargers = price > 0 ? 0 : open.Chargers; chargers <= open.Chargers && !_isCut; chargers++)
        {
            if ((price * chargers) + _bounds.Routes(_bounds.All) < _ceiling)
            {
                state.Load(Solution.Empty, open with { Chargers = chargers, PrepaidChargers = chargers });
                StartRoute(_bounds.All, price * chargers, 0);
            }
        }
    }

    // Each route takes the first site that is left, so that no set of routes comes twice.
    private void StartRoute(int left, double cost, int placed)
    {
        if (left == 0)
        {
            Offer();
            return;
        }

        int others = left & (left - 1);
        for (int later = others; !_isCut; later = (later - 1) & others)
        {
            bool hasVehicles = state.Routes.Used + (later == 0 ? 1 : 2) <= _problem.MaxRoutes;
            if (hasVehicles && cost + _bounds.Route(left ^ later) + _bounds.Routes(later) < _ceiling)
            {
                Extend(new PartRoute(placed, placed, left ^ later, later, cost + _problem.Costs.Vehicle));
            }

            if (later == 0)
            {
                return;
            }
        }
    }

    private void Extend(in PartRoute route)
    {
        int from = route.End == route.Start ? 0 : _stops[route.End - 1];
        if (route.Left == 0 && KeepsRules(route, from, 0))
        {
            Close(route, route.Cost + _bounds.Drive(from, 0));
        }

        for (int rest = route.Left; rest != 0 && !_isCut; rest &= rest - 1)
        {
            int site = SubsetBounds.FirstSite(rest);
            int left = route.Left & ~SubsetBounds.Bit(site);
            double cost = route.Cost + _bounds.Drive(from, site);
            double bound = cost + _bounds.Path(site, left) + _bounds.Routes(route.Later);
            if (bound < _ceiling && KeepsRules(route, from, site) && TryCountSteps())
            {
                _stops[route.End] = site;
                Extend(route with { End = route.End + 1, Left = left, Cost = cost });
            }
        }
    }

    private bool KeepsRules(in PartRoute route, int from, int to)
    {
        for (int rule = 0; rule < _rules.Length; rule++)
        {
            Resource resource = route.End == route.Start ? default : _resources[route.End - 1, rule];
            _rules[rule].Extend(ref resource, _vehicle, from, to);
            _resources[route.End, rule] = resource;
            if (resource.Violation > 0)
            {
                return false;
            }
        }

        return true;
    }

    // Routes that the chargers cannot keep going are dropped with all that would follow them.
    private void Close(in PartRoute route, double cost)
    {
        ReadOnlySpan<int> stops = _stops.AsSpan(route.Start..route.End);
        if (state.Rules.Plugged is { } plugged)
        {
            cost += plugged.CostOf(_vehicle, stops);
            if (cost + _bounds.Routes(route.Later) >= _ceiling || plugged.ViolationOf(_vehicle, stops) > 0)
            {
                return;
            }
        }

        if (route.Later == 0 && cost < band.Floor)
        {
            return;
        }

        int slot = state.Routes.EmptyRoute;
        state.Assign(slot, _vehicle, stops);
        if (TryCountSteps(EnumerationParameters.StepsPerCoverTest) && MightBeCovered(state.Routes[slot], route.Later, cost))
        {
            StartRoute(route.Later, cost, route.End);
        }

        state.Assign(slot, _vehicle, []);
    }

    private bool MightBeCovered(RouteState route, int later, double cost)
    {
        if (_awaitsRides && later != 0 && state.Tours.Limit > 0)
        {
            return LastsIfAlwaysEscorted(route);
        }

        double routingCost = cost + _bounds.Routes(later) - (_problem.Costs.Charger * state.Tours.Prepaid);
        return _cover.MightCover(EnumerationParameters.CoverWork, _costToBeat - routingCost);
    }

    private bool LastsIfAlwaysEscorted(RouteState route)
    {
        double spent = 0;
        for (int leg = 0; leg <= route.Count && spent <= _vehicle.Battery; leg++)
        {
            NodeTimes times = route.Timetable.Nodes[leg];
            spent = Problem.Above(spent + times.Use - (_problem.HighestChargeRate * times.Duration));
        }

        return spent <= _vehicle.Battery;
    }

    private bool TryCountSteps(int steps = 1)
    {
        _steps += steps;
        if (_steps >= EnumerationParameters.StepsPerIteration)
        {
            _steps = 0;
            _isCut |= !takeIteration();
        }

        return !_isCut;
    }

    private void Offer()
    {
        for (int tries = 0; tries < EnumerationParameters.PlannerTries && !_isCut; tries++)
        {
            _isCut = !takeIteration();
            if (_isCut)
            {
                return;
            }

            state.Replan();
            double before = _costToBeat;
            _costToBeat = CostMargin.Below(offer());
            _ceiling = Math.Min(_ceiling, _costToBeat);
            bool isSettled = state.IsFeasible && (_costToBeat < before || state.Tours.Used == 0 || state.Tours.Cost == 0);
            if (isSettled || state.Planner.Planner is ExactChargingPlanner)
            {
                return;
            }
        }
    }

    /// <summary>A route under way: its range of stops so far, the sites left for it and for later routes, and the cost so far.</summary>
    private readonly record struct PartRoute(int Start, int End, int Left, int Later, double Cost);
}
