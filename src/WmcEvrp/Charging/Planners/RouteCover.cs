using System.Numerics;
using WmcEvrp.Compact;
using static WmcEvrp.Charging.PlannerParameters;

namespace WmcEvrp.Charging;

/// <summary>
/// Adds escorts to one route. The kernel picks among the best few legs that some charger can fit in. Where those are not enough, a greedy
/// pass covers what it can, since a smaller shortfall still guides the search. That takes quadratic time, so a long route is
/// left to <see cref="RouteSweep"/>.
/// </summary>
internal sealed class RouteCover(TourSet tours, ChargerChoice choice, RouteSweep sweep, SearchRandom random)
{
    private readonly Problem _problem = tours.Routes.Problem;
    private readonly MaskLister _lister = new(ShortlistLegs, MaxShortlistMasks);

    // For each leg: the price of an escort, that price if the leg is on the shortlist, the benefit of an escort, and how far below full
    // the battery is at its end.
    private double[] _prices = [];
    private double[] _shortlist = [];
    private double[] _benefits = [];
    private double[] _spent = [];

    /// <summary>Adds escorts to a route that is short, and keeps those that it has unless they become redundant.</summary>
    public void Cover(int route, bool hasNoEscorts)
    {
        if (tours.ShortfallOf(route) == 0)
        {
            return;
        }

        if (tours.IsLong(route))
        {
            sweep.Cover(route);
            return;
        }

        RouteState state = tours.Routes[route];
        choice.SelectCandidates(route);
        ComputeBenefits(route);

        double noise = random.Next(HighNoiseOneIn) == 0 ? HighPriceNoise : PriceNoise;
        bool isAnyFeasible = false;
        for (int leg = 0; leg <= state.Count; leg++)
        {
            double price = _benefits[leg] > 0 ? choice.Price(Job.Of(tours.Routes, route, leg), out _) : double.PositiveInfinity;
            _prices[leg] = price * (1 + (noise * random.NextDouble()));
            isAnyFeasible |= double.IsFinite(price);
        }

        if (!isAnyFeasible)
        {
            return;
        }

        if (hasNoEscorts && EscortCheapestMask(route) && tours.ShortfallOf(route) > 0)
        {
            ComputeBenefits(route);
        }

        if (tours.ShortfallOf(route) > 0 && EscortGreedily(route))
        {
            DropRedundant(route);
        }
    }

    /// <summary>A random leg, with odds that follow its benefit; -1 where no escort would help.</summary>
    public int DrawUsefulLeg(int route)
    {
        ReadOnlySpan<double> benefits = ComputeBenefits(route);
        int best = -1;
        double most = 0;
        for (int leg = 0; leg < benefits.Length; leg++)
        {
            double draw = benefits[leg] * random.NextDouble();
            if (draw > most)
            {
                best = leg;
                most = draw;
            }
        }

        return best;
    }

    /// <summary>For each leg, by how much an escort would lower the route's shortfall.</summary>
    private ReadOnlySpan<double> ComputeBenefits(int route)
    {
        RouteState state = tours.Routes[route];
        if (_benefits.Length <= state.Count)
        {
            int length = (2 * state.Count) + 8;
            _prices = new double[length];
            _shortlist = new double[length];
            _benefits = new double[length];
            _spent = new double[length];
        }

        int[] escorts = tours.EscortsOf(route);
        NodeTimes[] legs = state.Timetable.Nodes;
        double rate = _problem.HighestChargeRate;
        double battery = state.Vehicle.Battery;
        double spent = 0;
        for (int leg = 0; leg <= state.Count; leg++)
        {
            spent = Problem.Above(spent + legs[leg].Use - (tours.RateOf(escorts[leg]) * legs[leg].Duration));
            _benefits[leg] = Problem.Above(spent - battery);
            spent = Math.Min(spent, battery);
            _spent[leg] = spent;
        }

        // Energy handed over on a leg covers that leg's shortfall, and then as much of later legs' as the battery has room for.
        double wanted = 0;
        for (int leg = state.Count; leg >= 0; leg--)
        {
            wanted = _benefits[leg] + Math.Min(wanted, _spent[leg]);
            _benefits[leg] = escorts[leg] == 0 ? Math.Min(wanted, rate * legs[leg].Duration) : 0;
        }

        return _benefits.AsSpan(0, state.Count + 1);
    }

    private bool EscortCheapestMask(int route)
    {
        if (!Shortlist(route) || !_lister.TryList(_problem, tours.Routes[route], _shortlist, out Span<ulong> masks))
        {
            return false;
        }

        ulong cheapest = 0;
        double least = double.PositiveInfinity;
        foreach (ulong mask in masks)
        {
            double price = 0;
            for (ulong rest = mask; rest != 0; rest &= rest - 1)
            {
                price += _prices[_lister.LegOf(BitOperations.TrailingZeroCount(rest))];
            }

            if (price < least)
            {
                cheapest = mask;
                least = price;
            }
        }

        for (; cheapest != 0; cheapest &= cheapest - 1)
        {
            int leg = _lister.LegOf(BitOperations.TrailingZeroCount(cheapest));
            choice.TryEscort(route, leg);
            _prices[leg] = double.PositiveInfinity;
        }

        tours.Refresh(route);
        return true;
    }

    /// <summary>Keeps the prices of the few legs with the most benefit for their price, and says whether those could be enough.</summary>
    private bool Shortlist(int route)
    {
        // The highest ratios of benefit to price in falling order, sorted with no branches.
        Span<double> yields = stackalloc double[ShortlistLegs];
        int legs = tours.Routes[route].Count + 1;
        for (int leg = 0; leg < legs; leg++)
        {
            double yield = _benefits[leg] > 0 ? _benefits[leg] / _prices[leg] : 0;
            _shortlist[leg] = yield;
            foreach (ref double kept in yields)
            {
                double excess = Problem.Above(yield - kept);
                kept += excess;
                yield -= excess;
            }
        }

        // The sort rounds the ratios, so the lowest one that it kept needs a margin.
        double lowest = yields[^1] * (1 - 1e-9);
        double benefit = 0;
        int listed = 0;
        for (int leg = 0; leg < legs; leg++)
        {
            if (_shortlist[leg] > 0 && _shortlist[leg] >= lowest && listed < ShortlistLegs)
            {
                _shortlist[leg] = _prices[leg];
                benefit += _benefits[leg];
                listed++;
            }
            else
            {
                _shortlist[leg] = double.PositiveInfinity;
            }
        }

        return benefit >= tours.ShortfallOf(route);
    }

    private bool EscortGreedily(int route)
    {
        bool added = false;
        ReadOnlySpan<double> benefits = _benefits.AsSpan(0, tours.Routes[route].Count + 1);
        while (true)
        {
            int best = -1;
            double most = 0;
            for (int leg = 0; leg < benefits.Length; leg++)
            {
                double yield = benefits[leg] / _prices[leg];
                if (yield > most)
                {
                    best = leg;
                    most = yield;
                }
            }

            if (best < 0)
            {
                tours.Refresh(route);
                return added;
            }

            _prices[best] = double.PositiveInfinity;
            if (choice.TryEscort(route, best))
            {
                added = true;
                benefits = ComputeBenefits(route);
            }
        }
    }

    /// <summary>Drops each escort whose removal adds no shortfall.</summary>
    private void DropRedundant(int route)
    {
        RouteState state = tours.Routes[route];
        int[] escorts = tours.EscortsOf(route);
        NodeTimes[] legs = state.Timetable.Nodes;
        double battery = state.Vehicle.Battery;

        // Going backwards, the most that may be spent at the end of each leg.
        double allowed = battery;
        for (int leg = state.Count; leg >= 0; leg--)
        {
            double use = legs[leg].Use;
            double before = leg == 0 ? 0 : _spent[leg - 1];
            if (escorts[leg] != 0 && before + use <= allowed)
            {
                int mark = tours.Mark;
                double shortfall = tours.Shortfall;
                tours.Drop(route, leg, leg);
                if (tours.Shortfall > shortfall)
                {
                    tours.Undo(mark);
                }
            }

            allowed = Math.Clamp(allowed - use + (tours.RateOf(escorts[leg]) * legs[leg].Duration), before, battery);
        }
    }
}
