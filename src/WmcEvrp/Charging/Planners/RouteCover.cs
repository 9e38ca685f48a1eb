using System.Numerics;
using static WmcEvrp.Charging.PlannerParameters;

namespace WmcEvrp.Charging;

/// <summary>
/// Adds escorts to one route. The kernel picks among the best few legs that some charger can fit in. Where those are not enough, a greedy
/// pass covers what it can, since a smaller shortfall still guides the search. That takes quadratic time, so a long route is
/// left to <see cref="RouteSweep"/>.
/// </summary>
internal sealed class RouteCover(ChargingEditor editor, ChargerChoice choice, RouteSweep sweep)
{
    private readonly SearchRandom _random = editor.Random;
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
        if (editor.Shortfall(route) == 0)
        {
            return;
        }

        RouteEnergy legs = editor.EnergyOf(route);
        if (legs.LastLeg >= LongRouteStops)
        {
            sweep.Cover(route);
            return;
        }

        choice.SelectCandidates(route);
        ComputeBenefits(legs);

        double noise = _random.Next(HighNoiseOneIn) == 0 ? HighPriceNoise : PriceNoise;
        bool isAnyFeasible = false;
        for (int leg = 0; leg <= legs.LastLeg; leg++)
        {
            double price = _benefits[leg] > 0 ? choice.Price(route, leg, legs.Distance(leg)) : double.PositiveInfinity;
            _prices[leg] = price * (1 + (noise * _random.NextDouble()));
            isAnyFeasible |= double.IsFinite(price);
        }

        if (!isAnyFeasible)
        {
            return;
        }

        if (hasNoEscorts && EscortCheapestMask(route, legs) && editor.Shortfall(route) > 0)
        {
            ComputeBenefits(legs);
        }

        if (editor.Shortfall(route) > 0 && EscortGreedily(route, legs))
        {
            DropRedundant(route, legs);
        }
    }

    /// <summary>A random leg, with odds that follow its benefit; -1 where no escort would help.</summary>
    public int DrawUsefulLeg(int route)
    {
        ReadOnlySpan<double> benefits = ComputeBenefits(editor.EnergyOf(route));
        int best = -1;
        double most = 0;
        for (int leg = 0; leg < benefits.Length; leg++)
        {
            double draw = benefits[leg] * _random.NextDouble();
            if (draw > most)
            {
                best = leg;
                most = draw;
            }
        }

        return best;
    }

    /// <summary>For each leg, by how much an escort would lower the route's shortfall.</summary>
    private ReadOnlySpan<double> ComputeBenefits(RouteEnergy legs)
    {
        if (_benefits.Length <= legs.LastLeg)
        {
            int length = (2 * legs.LastLeg) + 8;
            _prices = new double[length];
            _shortlist = new double[length];
            _benefits = new double[length];
            _spent = new double[length];
        }

        Span<double> benefits = _benefits.AsSpan(0, legs.LastLeg + 1);
        Span<double> spentAfter = _spent.AsSpan(0, benefits.Length);
        double rate = editor.HighestChargeRate;
        double battery = legs.Battery;
        double spent = 0;
        for (int leg = 0; leg < benefits.Length; leg++)
        {
            spent = Amount.Above(spent + legs.Use(leg) - legs.Gain(leg));
            benefits[leg] = Amount.Above(spent - battery);
            spent = Amount.Least(spent, battery);
            spentAfter[leg] = spent;
        }

        // Energy handed over on a leg covers that leg's shortfall, and then as much of later legs' as the battery has room for.
        double wanted = 0;
        for (int leg = benefits.Length - 1; leg >= 0; leg--)
        {
            wanted = benefits[leg] + Amount.Least(wanted, spentAfter[leg]);
            benefits[leg] = legs.Charger(leg) < 0 ? Amount.Least(wanted, rate * legs.Duration(leg)) : 0;
        }

        return benefits;
    }

    private bool EscortCheapestMask(int route, in RouteEnergy legs)
    {
        if (!Shortlist(route, legs.LastLeg + 1)
            || !_lister.TryList(legs, editor.LegCount(route), editor.HighestChargeRate, _shortlist, out Span<ulong> masks))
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

        return true;
    }

    /// <summary>Keeps the prices of the few legs with the most benefit for their price, and says whether those could be enough.</summary>
    private bool Shortlist(int route, int legs)
    {
        // The highest ratios of benefit to price in falling order, sorted with no branches.
        Span<double> yields = stackalloc double[ShortlistLegs];
        for (int leg = 0; leg < legs; leg++)
        {
            double yield = _benefits[leg] > 0 ? _benefits[leg] / _prices[leg] : 0;
            _shortlist[leg] = yield;
            foreach (ref double kept in yield > 0 ? yields : [])
            {
                double excess = Amount.Above(yield - kept);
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

        return benefit >= editor.Shortfall(route);
    }

    private bool EscortGreedily(int route, in RouteEnergy legs)
    {
        bool added = false;
        ReadOnlySpan<double> benefits = _benefits.AsSpan(0, legs.LastLeg + 1);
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
                return added;
            }

            _prices[best] = double.PositiveInfinity;
            if (choice.TryEscort(route, best))
            {
                added = true;
                benefits = ComputeBenefits(legs);
            }
        }
    }

    /// <summary>Drops each escort whose removal adds no shortfall.</summary>
    private void DropRedundant(int route, in RouteEnergy legs)
    {
        double battery = legs.Battery;

        // Going backwards, the most that may be spent at the end of each leg.
        double allowed = battery;
        for (int leg = legs.LastLeg; leg >= 0; leg--)
        {
            double use = legs.Use(leg);
            double before = leg == 0 ? 0 : _spent[leg - 1];
            if (legs.Charger(leg) >= 0 && before + use <= allowed)
            {
                int mark = editor.Mark;
                double shortfall = editor.TotalShortfall;
                editor.Remove(route, leg);
                if (editor.TotalShortfall > shortfall)
                {
                    editor.Undo(mark);
                }
            }

            allowed = Math.Clamp(allowed - use + legs.Gain(leg), before, battery);
        }
    }
}
