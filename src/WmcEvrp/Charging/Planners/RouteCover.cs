using System.Numerics;
using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>
/// Escorts one route. The kernel picks among the best few legs that some charger can fit in. Where those
/// are not enough, a greedy pass covers what it can, since a partial cover still shows the search the way.
/// </summary>
internal sealed class RouteCover(TourSet tours, SearchRandom random)
{
    private const int KernelLegs = 6;

    private readonly Problem _problem = tours.Routes.Problem;
    private readonly MaskLister _lister = new(KernelLegs, mostMasks: 256);
    private double[] _prices = [];
    private double[] _shortlist = [];
    private double[] _benefits = [];
    private double[] _spent = [];

    public ChargerChoice Choice { get; } = new(tours, random);

    /// <summary>Adds escorts to a route that is short, and keeps those that it has unless they become needless.</summary>
    public void Cover(int route, bool hasNoEscorts)
    {
        if (tours.ShortfallOf(route) == 0)
        {
            return;
        }

        RouteState state = tours.Routes[route];
        Choice.SelectCandidates(route);
        ComputeBenefits(route);

        // Now and then the noise is loud, since the cheapest legs for one route can be the ruin of another.
        double noise = random.Next(16) == 0 ? 3 : 0.2;
        bool isAnyFeasible = false;
        for (int leg = 0; leg <= state.Count; leg++)
        {
            double price = _benefits[leg] > 0 ? Choice.Price(Job.Of(tours.Routes, route, leg), out _) : double.PositiveInfinity;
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

    /// <summary>For each leg, by how much an escort would lower the route's shortfall.</summary>
    public ReadOnlySpan<double> ComputeBenefits(int route)
    {
        RouteState state = tours.Routes[route];
        if (_benefits.Length <= state.Count)
        {
            int length = (2 * state.Count) + 8;
            (_prices, _shortlist, _benefits, _spent) = (new double[length], new double[length], new double[length], new double[length]);
        }

        (int[] escorts, NodeTimes[] legs, double rate) = (tours.EscortsOf(route), state.Timetable.Nodes, _problem.Charger.ChargeRate);
        double spent = 0, wanted = 0;
        for (int leg = 0; leg <= state.Count; leg++)
        {
            spent = Problem.Above(
                spent + (_problem.Consumption * legs[leg].Distance) - (escorts[leg] == 0 ? 0 : rate * legs[leg].Duration));
            _benefits[leg] = Problem.Above(spent - _problem.Battery);
            _spent[leg] = spent = Math.Min(spent, _problem.Battery);
        }

        // Energy handed over on a leg serves that leg's lack, and then as much of the later ones' as the battery has room for.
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

        (ulong cheapest, double least) = (0, double.PositiveInfinity);
        foreach (ulong mask in masks)
        {
            double price = 0;
            for (ulong rest = mask; rest != 0; rest &= rest - 1)
            {
                price += _prices[_lister.LegOf(BitOperations.TrailingZeroCount(rest))];
            }

            (cheapest, least) = price < least ? (mask, price) : (cheapest, least);
        }

        for (; cheapest != 0; cheapest &= cheapest - 1)
        {
            int leg = _lister.LegOf(BitOperations.TrailingZeroCount(cheapest));
            Choice.TryEscort(route, leg);
            _prices[leg] = double.PositiveInfinity;
        }

        tours.Refresh(route);
        return true;
    }

    /// <summary>Keeps the prices of the few legs that give most for them, and says whether those could be enough.</summary>
    private bool Shortlist(int route)
    {
        Span<double> yields = stackalloc double[KernelLegs];
        int legs = tours.Routes[route].Count + 1;
        for (int leg = 0; leg < legs; leg++)
        {
            double yield = _shortlist[leg] = _benefits[leg] > 0 ? _benefits[leg] / _prices[leg] : 0;
            foreach (ref double kept in yields)
            {
                double excess = Problem.Above(yield - kept);
                (kept, yield) = (kept + excess, yield - excess);
            }
        }

        double benefits = 0;
        for (int leg = 0, left = KernelLegs; leg < legs; leg++)
        {
            bool isKept = _shortlist[leg] > 0 && _shortlist[leg] >= yields[^1] * (1 - 1e-9) && left-- > 0;
            (_shortlist[leg], benefits) = isKept ? (_prices[leg], benefits + _benefits[leg]) : (double.PositiveInfinity, benefits);
        }

        return benefits >= tours.ShortfallOf(route);
    }

    private bool EscortGreedily(int route)
    {
        bool added = false;
        for (ReadOnlySpan<double> benefits = _benefits.AsSpan(0, tours.Routes[route].Count + 1); ;)
        {
            (int best, double most) = (-1, 0);
            for (int leg = 0; leg < benefits.Length; leg++)
            {
                double yield = benefits[leg] / _prices[leg];
                (best, most) = yield > most ? (leg, yield) : (best, most);
            }

            if (best < 0)
            {
                tours.Refresh(route);
                return added;
            }

            _prices[best] = double.PositiveInfinity;
            if (Choice.TryEscort(route, best))
            {
                added = true;
                benefits = ComputeBenefits(route);
            }
        }
    }

    /// <summary>Drops each escort without which the battery would be no lower than 0 wherever it is not already.</summary>
    private void DropRedundant(int route)
    {
        RouteState state = tours.Routes[route];
        (int[] escorts, NodeTimes[] legs, double rate) = (tours.EscortsOf(route), state.Timetable.Nodes, _problem.Charger.ChargeRate);

        // Going backwards, the most that may be spent at the end of each leg.
        double allowed = _problem.Battery;
        for (int leg = state.Count; leg >= 0; leg--)
        {
            double use = _problem.Consumption * legs[leg].Distance, before = leg == 0 ? 0 : _spent[leg - 1];
            if (escorts[leg] != 0 && before + use <= allowed)
            {
                (int mark, double others) = (tours.Mark, tours.Shortfall);
                tours.Drop(route, leg, leg);
                if (tours.Shortfall > others)
                {
                    tours.Undo(mark);
                }
            }

            allowed = Math.Clamp(allowed - use + (escorts[leg] == 0 ? 0 : rate * legs[leg].Duration), before, _problem.Battery);
        }
    }
}
