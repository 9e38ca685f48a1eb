using WmcEvrp.Charging;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Offers the planner every set of routes in a band of costs that chargers could cover. On a handful of sites, the routes that save a
/// charger can be long ones
/// with nothing good near them, which no local move finds.
/// </summary>
/// <param name="state">The state to build the routes in.</param>
/// <param name="band">The costs to list.</param>
/// <param name="takeIteration">Counts one iteration, or says that there may be no more.</param>
/// <param name="offer">Records the state if it is a new best plan, and gives the cost to beat.</param>
internal sealed class RouteEnumeration(SearchState state, CostBand band, Func<bool> takeIteration, Func<double> offer)
{
    private const int PlannerTries = 24;
    private const int CoverWork = 2000;

    // About what an iteration of the search takes.
    private const int TestsPerIteration = 4;

    private readonly Problem _problem = state.Problem;
    private readonly int[] _stops = new int[state.Problem.Size];
    private readonly SubsetBounds _bounds = band.Bounds;
    private readonly AssignmentSearch _cover = new(state.Charging, lister: null);
    private double _ceiling = band.Ceiling;
    private long _tests;
    private bool _isCut;

    public void Run()
    {
        (double price, Fleet open) = (_problem.Charger.FixedCost, Fleet.Open(_problem));
        for (int chargers = price > 0 ? 1 : open.Chargers; chargers <= open.Chargers && !_isCut; chargers++)
        {
            if ((price * chargers) + _bounds.Routes(_bounds.All) < _ceiling)
            {
                state.Load(new Solution([], []), open with { Chargers = chargers, PrepaidChargers = chargers });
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

        for (int others = left & (left - 1), later = others; !_isCut; later = (later - 1) & others)
        {
            bool hasVehicles = state.Routes.Totals.Routes + (later == 0 ? 1 : 2) <= _problem.MaxRoutes;
            if (hasVehicles && cost + _bounds.Route(left ^ later) + _bounds.Routes(later) < _ceiling)
            {
                Extend(new PartRoute(placed, placed, left ^ later, later, cost + _problem.VehicleCost, 0));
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
        if (route.Left == 0)
        {
            Close(route, route.Cost + _bounds.Path(from, 0));
        }

        for (int rest = route.Left; rest != 0 && !_isCut; rest &= rest - 1)
        {
            int site = _stops[route.End] = SubsetBounds.FirstSite(rest), left = route.Left & ~SubsetBounds.Bit(site);
            double distance = _problem.Roads.Distance(from, site), cost = route.Cost + (_problem.DistanceWeight * distance), lateness = 0;
            double clock = Timetable.Serve(_problem, site, route.Clock + _problem.Roads.Duration(from, site, distance), ref lateness);
            if (lateness == 0 && distance < _problem.Roads.Far && cost + _bounds.Path(site, left) + _bounds.Routes(route.Later) < _ceiling)
            {
                Extend(route with { End = route.End + 1, Left = left, Cost = cost, Clock = clock });
            }
        }
    }

    // Routes that the chargers cannot keep going are dropped with all that would follow them.
    private void Close(in PartRoute route, double cost)
    {
        if (route.Later == 0 && cost < band.Floor)
        {
            return;
        }

        int slot = state.Routes.EmptyRoute;
        state.Routes.Assign(slot, _stops.AsSpan(route.Start..route.End));
        if (!(_isCut = _tests++ % TestsPerIteration == 0 && !takeIteration()) && _cover.MightCover(CoverWork))
        {
            StartRoute(route.Later, cost, route.End);
        }

        state.Routes.Assign(slot, []);
    }

    // The tours still come from the solver's own planner, which may have rules of its own.
    private void Offer()
    {
        for (int tries = 0; tries < PlannerTries && !(_isCut = !takeIteration()); tries++)
        {
            state.Replan();
            double before = _ceiling;
            _ceiling = Math.Min(_ceiling, CostMargin.Below(offer()));
            if (state.IsFeasible && (_ceiling < before || _problem.Charger.DistanceCost == 0))
            {
                return;
            }
        }
    }

    /// <summary>A route under way: its stops so far, the sites left for it and for later routes, and the cost and time so far.</summary>
    private readonly record struct PartRoute(int Start, int End, int Left, int Later, double Cost, double Clock);
}
